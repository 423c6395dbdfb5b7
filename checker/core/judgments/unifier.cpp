#include "core/judgments/unifier.h"

#include <algorithm>
#include <string>

#include "core/basics/deep_recursion.h"

namespace certcheck {

Cell Unifier::add(const Node& node) {
  store_.spend();
  return nodes_.add(node);
}

Cell Unifier::unknown() { return add({.horizon = names_.next()}); }

Cell Unifier::given(Term term, const NameList& around) {
  return given_under(Scope::empty, term, around);
}

// A variable gets its name at once, so a given leaf is never loose.
Cell Unifier::given_under(Scope outer, Term term, const NameList& inner) {
  if (term.loose() == 0) return add({.constructor = term.constructor(), .given = term});
  Scope around = outer;
  for (const Name name : inner) around = scopes_.under(around, name);
  if (term.kind() == Kind::bound)
    return add({.given = name_for(around, term.index(), term.sort())});
  return add({.constructor = term.constructor(), .given = term, .around = around});
}

Cell Unifier::built(const Constructor& constructor, const Cells& children) {
  assert(constructor.binders.empty());
  assert(children.size() == constructor.arity());
  const auto first_child = static_cast<uint32_t>(children_.size());
  children_.insert(children_.end(), children.begin(), children.end());
  return add({.constructor = &constructor, .first_child = first_child});
}

// Where there is a choice, the newer cell points at the older, which keeps chains short.
bool Unifier::unify(Cell a, Cell b) {
  store_.spend();
  const Cell one = find(a);
  const Cell other = find(b);
  if (one == other) return true;
  const Cell older = std::min(one, other);
  const Cell newer = std::max(one, other);
  if (nodes_[newer].is_unknown()) return assign(newer, older);
  if (nodes_[older].is_unknown()) return assign(older, newer);
  if (nodes_[one].constructor != nodes_[other].constructor) return false;
  if (nodes_[one].given && nodes_[other].given) return are_equal_terms(one, other);
  if (!unify_children(one, other)) return false;
  // Merging them keeps shared parts from being compared again. A given term stays as it is.
  if (nodes_[newer].given) {
    link(older, newer);
  } else {
    link(newer, older);
  }
  return true;
}

bool Unifier::are_equal_terms(Cell a, Cell b) {
  if (nodes_[a].around == nodes_[b].around && nodes_[a].given == nodes_[b].given) return true;
  return with_names(a) == with_names(b);
}

// One of the two is built, so their constructor binds nothing.
bool Unifier::unify_children(Cell a, Cell b) {
  const size_t arity = nodes_[a].constructor->arity();
  for (size_t i = 0; i < arity; ++i) {
    const Cell one = child_of(a, i);
    const Cell other = child_of(b, i);
    if (!deeper([&] { return unify(one, other); })) return false;
  }
  return true;
}

// The value must hold neither the unknown nor a name beyond its horizon. The value's own unknowns
// inherit that horizon.
bool Unifier::assign(Cell unknown, Cell value) {
  const Name horizon = nodes_[unknown].horizon;
  const bool sees_all_names = horizon == names_.next();
  const auto is_forbidden = [&](Cell leaf) {
    if (nodes_[leaf].given)
      return !sees_all_names && names_.has_any_from(horizon, with_names(leaf));
    if (nodes_[leaf].horizon > horizon) {
      trail_.push_back({leaf, nodes_[leaf].horizon});
      nodes_[leaf].horizon = horizon;
    }
    return leaf == unknown;
  };
  if (any_leaf(value, is_forbidden)) return false;
  link(unknown, value);
  return true;
}

void Unifier::link(Cell from, Cell to) {
  assert(nodes_[from].link == kNoCell);
  trail_.push_back({from, nodes_[from].horizon});
  nodes_[from].link = to;
}

Cell Unifier::find(Cell cell) {
  while (nodes_[cell].link != kNoCell) {
    store_.spend();
    cell = nodes_[cell].link;
  }
  return cell;
}

bool Unifier::is_unknown(Cell cell) { return nodes_[find(cell)].is_unknown(); }

const Constructor* Unifier::constructor_of(Cell cell) { return nodes_[find(cell)].constructor; }

Term Unifier::as_given(Cell cell) { return nodes_[find(cell)].given; }

Cell Unifier::child_of(Cell whole, size_t child, const NameList& binders) {
  const Node node = nodes_[whole];
  assert(child < node.constructor->arity());
  if (node.is_built()) return children_[node.first_child + child];
  NameList inner;
  for (const size_t binder : node.constructor->children[child].binders) {
    inner.push_back(binders.at(binder));
    names_.offer_spelling(inner.back(), node.given.binder(binder));
  }
  return given_under(node.around, node.given.child(child), inner);
}

Cell Unifier::first_unknown(Cell cell) {
  Cell found = kNoCell;
  any_leaf(cell, [&](Cell leaf) {
    if (nodes_[leaf].is_unknown()) found = leaf;
    return found != kNoCell;
  });
  return found;
}

// Tests each unknown and each given term in the cell once, however often it is shared.
bool Unifier::any_leaf(Cell cell, FunctionRef<bool(Cell)> test) {
  ++walks_;
  return any_unvisited_leaf(cell, test);
}

bool Unifier::any_unvisited_leaf(Cell cell, FunctionRef<bool(Cell)> test) {
  store_.spend();
  const Cell own = find(cell);
  if (nodes_[own].visit == walks_) return false;
  nodes_[own].visit = walks_;
  if (!nodes_[own].is_built()) return test(own);
  for (size_t i = 0; i < nodes_[own].constructor->arity(); ++i) {
    if (deeper([&] { return any_unvisited_leaf(child_of(own, i), test); })) return true;
  }
  return false;
}

Term Unifier::to_term(Cell cell) {
  const Cell own = find(cell);
  if (nodes_[own].given) return with_names(own);
  KnownTerms known;
  return to_term(own, known);
}

Term Unifier::to_term(Cell cell, KnownTerms& known) {
  const Cell own = find(cell);
  const Node node = nodes_[own];
  if (node.is_unknown()) return symbol_for(own);
  Term& term = known[own];
  if (term) return term;
  if (node.given) {
    term = with_names(own);
    return term;
  }
  Terms children;
  for (size_t i = 0; i < node.constructor->arity(); ++i)
    children.push_back(deeper([&] { return to_term(child_of(own, i), known); }));
  term = store_.make(*node.constructor, children);
  return term;
}

Term Unifier::symbol_for(Cell unknown) {
  Term& symbol = symbols_[unknown];
  if (!symbol) symbol = store_.free("α" + std::to_string(symbols_.size()));
  return symbol;
}

// The given term, with its loose variables as names.
Term Unifier::with_names(Cell given) {
  const Node node = nodes_[given];
  if (node.given.loose() == 0) return node.given;
  return replace_loose(store_, node.given, [&](Term variable, uint32_t depth) {
    return name_for(node.around, variable.index() - depth, variable.sort());
  });
}

Term Unifier::name_for(Scope around, uint32_t index, VariableSort sort) {
  return names_.leaf_for(scopes_.name_at(around, index), sort);
}

Unifier::Mark Unifier::mark() const {
  return {nodes_.next(), children_.size(), trail_.size(), names_.next(), scopes_.next()};
}

// Only a cell without a link is ever changed.
void Unifier::undo(const Mark& mark) {
  while (trail_.size() > mark.changes) {
    const Change change = trail_.back();
    trail_.pop_back();
    nodes_[change.cell].link = kNoCell;
    nodes_[change.cell].horizon = change.horizon_before;
  }
  nodes_.resize(mark.cells);
  children_.resize(mark.children);
  names_.forget_from(mark.names);
  scopes_.forget_from(mark.scopes);
}

}  // namespace certcheck
