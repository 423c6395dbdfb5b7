// Terms under construction: first-order unification with an occurs check and undo.
//
// A binder is opened with a new name, and no unknown that is older than a name may come to mention
// it. A given term is opened lazily, so going under a binder costs nothing. No binder is ever built
// around an unknown: that is left to an `Abstraction`.
#pragma once

#include <unordered_map>

#include "core/judgments/scopes.h"
#include "core/rules/calculus.h"

namespace certcheck {

using Cell = std::uint32_t;
using Cells = boost::container::small_vector<Cell, 6>;
inline constexpr Cell kNoCell = UINT32_MAX;

class Unifier {
 public:
  using Name = std::uint32_t;
  using Names = boost::container::small_vector<Name, 6>;
  struct Abstraction {
    const Constructor* constructor;
    Cells parts;  // the whole, and then each slot
  };
  // One use of a rule.
  struct Instance {
    Stack<std::uint32_t> values;            // by variable: a name, or a cell once it has one
    std::vector<Abstraction> abstractions;  // that building has left to be done
  };
  struct Mark {
    std::size_t nodes, arguments, trail, names, frames;
  };

  Unifier(Store& store, const Grammar& terms) : store_(store), terms_(terms) {}

  Cell unknown() { return add({.detail = static_cast<Name>(names_.size())}); }
  // Its free variables are rigid. It has a name for each binder that it reaches past, outermost
  // first.
  Cell given(Term term, const Names& names = {}, Scopes::Scope further_out = Scopes::kEmpty);
  // A type that is written in a term, read in `grammar` by its constructors' names. No cell if it
  // is none of that grammar's.
  Cell written(Term annotation, const Grammar& grammar);
  Name new_name(const Variable* declared = nullptr);
  void begin(const Rule& rule, Instance& instance);
  Cell build(const Schema& schema, Instance& instance);

  // After a failure, the caller undoes.
  bool unify(Cell a, Cell b);
  bool unify(const Schema& schema, Cell cell, Instance& instance);
  // For an abstraction whose whole is known, and for one whose slots all are.
  bool open(const Abstraction& abstraction);
  bool close(const Abstraction& abstraction);

  Cell find(Cell cell);
  bool is_open(Cell cell) { return nodes_[find(cell)].is_unknown(); }
  // Null unless it is a given term. Its variables may be loose.
  Term as_given(Cell cell) { return nodes_[find(cell)].given; }
  const Constructor* constructor_of(Cell cell) { return nodes_[find(cell)].constructor; }
  Cell first_unknown(Cell cell);  // no cell if it has none

  // Unknowns become the symbols α1, α2, and so on, the same in every call. A name becomes a free
  // variable that no text can spell.
  Term to_term(Cell cell);
  [[nodiscard]] std::optional<Name> name_of(Term leaf) const;
  Term spelling_of(Name name);
  // The names become loose variables, the last being innermost.
  Term bind(Term term, const Names& names);
  std::size_t names_needed(Term term);  // one more than the newest in it

  [[nodiscard]] Mark mark() const {
    return {nodes_.size(), arguments_.size(), trail_.size(), names_.size(), frames_.entries.size()};
  }
  void undo(const Mark& mark);
  // The cell of each change in turn, up to a mark's `trail`.
  [[nodiscard]] Cell changed(std::size_t change) const { return trail_[change].first; }

 private:
  struct Node {
    [[nodiscard]] bool is_unknown() const { return constructor == nullptr && !given; }

    const Constructor* constructor = nullptr;
    Term given = {};
    // A given term's frame, a built one's first argument, or the first name that an unknown may
    // not mention.
    std::uint32_t detail = 0;
    Cell link = kNoCell;
    std::uint32_t visit = 0;
  };

  Cell add(const Node& node);
  Cell child_of(Cell whole, std::size_t child, const Names& binders = {});
  bool any_leaf(Cell cell, const auto& visit);
  bool can_become(Cell unknown, Cell value);
  Term leaf_for(Name name, VariableSort sort);
  Term leaf_at(Scopes::Scope frame, std::uint32_t index, VariableSort sort);
  Term closed_term(Cell given);

  Store& store_;
  const Grammar& terms_;
  std::vector<Node> nodes_;
  std::vector<Cell> arguments_;
  std::vector<std::pair<Cell, std::uint32_t>> trail_;    // each with its detail before
  std::vector<std::pair<const Variable*, Term>> names_;  // with what its first binder calls it
  Scopes frames_;
  std::uint32_t visit_ = 0;
  std::unordered_map<Cell, Term> symbols_;
  std::unordered_map<Term, Name> name_of_leaf_;
};

}  // namespace certcheck
