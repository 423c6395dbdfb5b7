// Terms under construction: first-order unification with an occurs check and undo.
//
// A binder is opened with a new name, and no unknown that is older than a name may come to mention
// it. A given term is opened lazily, so going under a binder costs nothing. No binder is ever built
// around an unknown: that is left to an `Abstraction`.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/judgment.h"
#include "kernel/scopes.h"
#include "kernel/store.h"

namespace certcheck {

using Cell = std::uint32_t;
using Cells = boost::container::small_vector<Cell, 6>;
inline constexpr Cell kNoCell = std::numeric_limits<Cell>::max();

class Unifier {
 public:
  using Name = std::uint32_t;

  // The whole, and then each of the constructor's slots.
  struct Abstraction {
    const Constructor* constructor;
    Cells parts;
  };
  // What the unknowns and names of one use of a rule stand for.
  struct Instance {
    Name first_name = 0;
    Stack<Cell> cells;
    std::vector<Abstraction> abstractions;  // that building has left to be done
  };
  struct Mark {
    std::size_t nodes;
    std::size_t arguments;
    std::size_t trail;
    std::size_t names;
    std::size_t frames;
  };

  Unifier(Store& store, const Grammar& terms) : store_(store), terms_(terms) {}

  Cell unknown();
  // Its free variables are rigid. `frame` has a name for each binder that it reaches past.
  Cell given(Term term, Scopes::Scope frame = Scopes::kEmpty);
  Scopes::Scope under(Scopes::Scope frame, Name name) { return frames_.extend(frame, name); }
  Name new_name(const InferenceRule::Name* declared = nullptr);
  Cell variable(Name name);
  // A type that is written in a term, read in `grammar` by its constructors' names. No cell if it
  // is none of that grammar's.
  Cell written(Term annotation, const Grammar& grammar);
  void begin(const InferenceRule& rule, Instance& instance);
  Cell build(const Skeleton& skeleton, Instance& instance);

  // After a failure, the caller undoes.
  bool unify(Cell a, Cell b);
  bool unify(const Skeleton& skeleton, Cell cell, Instance& instance);
  // For an abstraction whose whole is known, and for one whose slots all are.
  bool open(const Abstraction& abstraction);
  bool close(const Abstraction& abstraction);

  Cell find(Cell cell);
  bool is_open(Cell cell) { return is_unknown(find(cell)); }
  // Null unless it is a given term. Its variables may be loose.
  Term as_given(Cell cell) { return nodes_[find(cell)].given; }
  const Constructor* constructor_of(Cell cell) { return nodes_[find(cell)].constructor; }
  // No cell if it has none.
  Cell first_unknown(Cell cell);
  [[nodiscard]] std::optional<Name> name_of(Term leaf) const;
  [[nodiscard]] const InferenceRule::Name* declared(Name name) const {
    return names_[name].declared;
  }

  // Unknowns become the symbols α1, α2, and so on, the same in every call.
  Term to_term(Cell cell);
  // The same, with the names as loose variables, the last being innermost. Null if it mentions
  // another name.
  Term to_term_under(Cell cell, std::span<const Name> names);
  // The same, with each name as its binder has it.
  Term to_readable(Cell cell);

  [[nodiscard]] Mark mark() const {
    return {nodes_.size(), arguments_.size(), trail_.size(), names_.size(), frames_.size()};
  }
  void undo(const Mark& mark);
  // The cell of each change in turn, up to a mark's `trail`.
  [[nodiscard]] Cell changed(std::size_t change) const { return trail_[change].cell; }

 private:
  struct Node {
    const Constructor* constructor = nullptr;
    Term given = {};
    // A given term's frame, a built one's first argument, or the first name that an unknown may
    // not mention.
    std::uint32_t detail = 0;
    Cell link = kNoCell;
    std::uint32_t visit = 0;
  };
  struct Change {
    Cell cell;
    std::uint32_t detail;
  };
  struct NameEntry {
    const InferenceRule::Name* declared;
    Term spelling;  // of the first binder that it has opened
  };

  Cell add(const Node& node);
  Cell argument(Cell cell, std::size_t i);
  Cell child_under(Cell whole, std::size_t child, std::span<const Name> names);
  [[nodiscard]] bool is_unknown(Cell cell) const;
  template <class Visit>
  bool any_leaf(Cell cell, const Visit& visit);
  bool can_become(Cell unknown, Cell value);
  bool are_the_same(Cell a, Cell b);
  void link(Cell from, Cell to);
  Term leaf_for(Name name, VariableSort sort);
  Term spelling_of(Name name);
  Term closed_term(Cell given);
  std::size_t names_needed(Term term);

  Store& store_;
  const Grammar& terms_;
  std::vector<Node> nodes_;
  std::vector<Cell> arguments_;
  std::vector<Change> trail_;
  std::vector<NameEntry> names_;
  Scopes frames_;
  std::uint32_t visit_ = 0;
  std::unordered_map<Cell, Term> symbols_;
  std::unordered_map<Term, Name> name_of_leaf_;
};

}  // namespace certcheck
