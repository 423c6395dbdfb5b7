// Terms under construction: first-order unification, with an occurs check and undo.
//
// A cell is an unknown, a given term, or a constructor over other cells. A given term is opened
// lazily, with a scope that has a name for each binder around it, so going under a binder costs
// nothing. No unknown may come to mention a name that is newer than it is, and so no variable
// escapes. No binder is ever built around an unknown: judgments/abstraction does that later.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "core/judgments/names.h"
#include "core/judgments/scopes.h"

namespace certcheck {

using Cells = Stack<Cell, 6>;

class Unifier {
 public:
  // A cell that got a value, or a narrower choice of names.
  struct Change {
    Cell cell;
    Name horizon_before;
  };
  struct Mark {
    Cell cells;
    size_t children;
    size_t changes;
    Name names;
    Scope scopes;
  };

  Unifier(Store& store, const Grammar& terms) : store_(store), names_(store, terms) {}

  Store& store() { return store_; }
  Names& names() { return names_; }
  Scopes& scopes() { return scopes_; }

  Cell unknown();
  // Its free variables are rigid. Each binder that it reaches past has a name, outermost first.
  Cell given(Term term, const NameList& around = {});
  // The constructor must bind nothing.
  Cell built(const Constructor& constructor, const Cells& children);

  // After a failure, the caller undoes.
  bool unify(Cell a, Cell b);

  // The cell that stands for all that have been unified with this one.
  Cell find(Cell cell);
  bool is_unknown(Cell cell);
  // Null for an unknown or a leaf.
  const Constructor* constructor_of(Cell cell);
  // Null unless it is a given term. Its variables may be loose.
  Term as_given(Cell cell);
  // `binders` has a name for each binder of its constructor.
  Cell child_of(Cell whole, size_t child, const NameList& binders = {});
  // No cell if it has none.
  Cell first_unknown(Cell cell);

  // Names are free variables in it. Unknowns become α1, α2, and so on, the same in every call.
  Term to_term(Cell cell);

  Mark mark() const;
  void undo(const Mark& mark);
  // In their order, since the search began.
  std::span<const Change> changes() const { return trail_; }

 private:
  struct Node {
    bool is_unknown() const { return !given && constructor == nullptr; }
    bool is_built() const { return !given && constructor != nullptr; }

    const Constructor* constructor = nullptr;
    Term given = {};
    Scope around = Scope::empty;  // a given term
    uint32_t first_child = 0;     // of a built one
    Name horizon = {};            // the first name that an unknown may not mention
    Cell link = kNoCell;          // to what it has been unified with
    uint32_t visit = 0;           // the last walk that has seen it
  };
  using KnownTerms = std::unordered_map<Cell, Term>;

  Cell add(const Node& node);
  Cell given_under(Scope outer, Term term, const NameList& inner);
  void link(Cell from, Cell to);
  bool assign(Cell unknown, Cell value);
  bool are_equal_terms(Cell a, Cell b);
  bool unify_children(Cell a, Cell b);
  bool any_leaf(Cell cell, FunctionRef<bool(Cell)> test);
  bool any_unvisited_leaf(Cell cell, FunctionRef<bool(Cell)> test);
  Term to_term(Cell cell, KnownTerms& known);
  Term symbol_for(Cell unknown);
  Term with_names(Cell given);
  Term name_for(Scope around, uint32_t index, VariableSort sort);

  Store& store_;
  Names names_;
  Scopes scopes_;
  Table<Cell, Node> nodes_;
  std::vector<Cell> children_;  // of the built cells
  std::vector<Change> trail_;
  uint32_t walks_ = 0;
  KnownTerms symbols_;  // of unknowns
};

}  // namespace certcheck
