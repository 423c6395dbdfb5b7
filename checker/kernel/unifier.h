// Types under construction: first-order unification with an occurs check and undo.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <unordered_map>
#include <vector>

#include "kernel/calculus.h"
#include "kernel/store.h"

namespace certcheck {

class Unifier {
 public:
  using Type = std::uint32_t;
  static constexpr Type kUnset = std::numeric_limits<Type>::max();
  // What the unknowns of one use of a typing rule stand for.
  using Instance = Stack<Type>;

  struct Mark {
    std::size_t cells;
    std::size_t arguments;
    std::size_t trail;
  };

  explicit Unifier(Store& store) : store_(store) {}

  Type unknown();
  // A type from a certificate. Its symbols are rigid.
  Type given(Term type);
  // A type that is written in a term, read in `grammar` by its constructors' names. Unset if it is
  // none of that grammar's.
  Type written(Term annotation, const Grammar& grammar);
  Type build(const TypePattern& pattern, Instance& instance);

  // After a failure, the caller undoes.
  bool unify(Type a, Type b);
  bool unify(const TypePattern& pattern, Type type, Instance& instance);

  bool is_open(Type type) { return is_unknown(find(type)); }
  bool is_constructed(Type type) { return cells_[find(type)].constructor != nullptr; }

  [[nodiscard]] Mark mark() const { return {cells_.size(), arguments_.size(), trail_.size()}; }
  void undo(const Mark& mark);

  // Unknowns become the symbols α1, α2, and so on, the same in every call.
  Term to_term(Type type);

 private:
  struct Cell {
    const Constructor* constructor = nullptr;
    Term given = {};
    std::uint32_t first_argument = 0;
    Type link = kUnset;
    std::uint32_t visit = 0;
  };

  Type add(const Cell& cell);
  Type find(Type type);
  Type argument(Type type, std::size_t i);
  [[nodiscard]] bool is_unknown(Type type) const;
  bool contains(Type type, Type unknown);
  void link(Type from, Type to);

  Store& store_;
  std::vector<Cell> cells_;
  std::vector<Type> arguments_;
  std::vector<Type> trail_;
  std::uint32_t visit_ = 0;
  std::unordered_map<Type, Term> names_;
};

}  // namespace certcheck
