// Substitution, renaming and scopes. Each skips the subterms that hold no variable it could change.
#pragma once

#include <unordered_set>

#include "core/terms/term.h"

namespace certcheck {

// Each leaf becomes what `value` makes of it. Both callbacks also get the number of binders passed.
Term map_leaves(Store& store, Term root, const auto& unaffected, const auto& value) {
  // Sharing can make a term exponentially larger than its store, so large subterms are memoised.
  constexpr uint32_t kSizeWorthRemembering = 200;
  std::map<std::pair<const Term::Node*, uint32_t>, Term> known;
  const auto map = [&](const auto& again, Term term, uint32_t depth) -> Term {
    if (unaffected(term, depth)) return term;
    if (term.kind() != Kind::construct) return value(term, depth);
    Term unremembered;
    Term& result = term.size() < kSizeWorthRemembering ? unremembered : known[{term.node(), depth}];
    if (result) return result;
    Terms slots(term.slots().begin(), term.slots().end());
    for (size_t i = 0; i < term.arity(); ++i)
      slots[i] = deeper([&] { return again(again, slots[i], depth + term.binders_over(i)); });
    return result = store.make(*term.constructor(), slots);
  };
  return map(map, root, 0);
}

Term replace_free(Store& store, Term term, const auto& value) {
  const auto has_none = [](Term part, auto) { return !part.has_free_variable(); };
  return map_leaves(store, term, has_none, value);
}

// Replaces the variables that are bound further out, but for those of the `kept` nearest binders.
Term replace_loose(Store& store, Term term, uint32_t kept, const auto& value) {
  const auto has_none = [&](Term part, auto depth) { return part.loose() <= depth + kept; };
  return map_leaves(store, term, has_none, value);
}

// Moves a term from under one list of binders to under another.
struct Renaming {
  // The new index for each old binder, innermost first. A binder that goes must not occur.
  std::vector<std::optional<uint32_t>> targets;
  uint32_t new_binders = 0;
};

inline Term rename(Store& store, Term term, const Renaming& renaming) {
  const auto old_binders = static_cast<uint32_t>(renaming.targets.size());
  uint32_t kept = 0;
  while (kept < old_binders && renaming.targets[kept] == kept) ++kept;
  if (kept == old_binders && kept == renaming.new_binders) return term;
  return replace_loose(store, term, kept, [&](Term variable, uint32_t depth) {
    const uint32_t index = variable.index() - depth;
    const uint32_t target = index < old_binders ? renaming.targets[index].value()
                                                : index - old_binders + renaming.new_binders;
    return store.bound(depth + target, variable.sort());
  });
}

// body[value/x], where x is the innermost binder around `body`.
inline Term instantiate(Store& store, Term body, Term value) {
  return replace_loose(store, body, 0, [&](Term variable, uint32_t depth) {
    return variable.index() == depth ? rename(store, value, {{}, depth})
                                     : store.bound(variable.index() - 1, variable.sort());
  });
}

// body[value/variable], for a variable that is free or bound further out. No binder goes.
inline Term replace(Store& store, Term body, Term variable, Term value) {
  const bool is_bound = variable.kind() == Kind::bound;
  const auto image = [&](Term leaf, uint32_t depth) {
    const bool is_it = is_bound ? leaf.index() == variable.index() + depth : leaf == variable;
    return is_it ? rename(store, value, {{}, depth}) : leaf;
  };
  return is_bound ? replace_loose(store, body, 0, image) : replace_free(store, body, image);
}

inline VariableSort sort_of(const Grammar& grammar, ClassSet variable_class) {
  if (!grammar.has_several_sorts()) return 0;
  return static_cast<VariableSort>(std::countr_zero(variable_class) + 1);
}

// As `Store::make`, and the variables that it binds get their binders' sorts.
inline Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots) {
  const Grammar& grammar = *constructor.grammar;
  if (constructor.binders.empty() || !grammar.has_several_sorts())
    return store.make(constructor, slots);
  Terms sorted(slots.begin(), slots.end());
  for (size_t i = 0; i < constructor.arity(); ++i) {
    const std::vector<size_t>& binders = constructor.children[i].binders;
    sorted[i] = replace_loose(store, slots[i], 0, [&](Term variable, uint32_t depth) {
      const size_t index = variable.index() - depth;
      if (index >= binders.size()) return variable;
      const ClassSet own = constructor.binders[binders[binders.size() - 1 - index]];
      return store.bound(variable.index(), sort_of(grammar, own));
    });
  }
  return store.make(constructor, sorted);
}

// A path as the format defines it, in which each element of a sequence is a child of its own, as
// one through the sequence's cells. Nothing if it leaves the term.
inline std::optional<Path> through_cells(Term term, const Path& path) {
  Path cells;
  for (uint32_t child : path) {
    const bool has_a_sequence = term.constructor() && term.constructor()->ends_in_a_sequence;
    if (has_a_sequence && child + 1ULL >= term.arity()) {
      const auto sequence = static_cast<uint32_t>(term.arity() - 1);
      cells.push_back(sequence);
      term = term.child(sequence);
      for (child -= sequence; child > 0 && term.arity() > 0; --child) {
        cells.push_back(1);
        term = term.child(1);
      }
    }
    if (child >= term.arity()) return std::nullopt;
    cells.push_back(child);
    term = term.child(child);
  }
  return cells;
}

inline bool is_free_in(Store& store, Term variable, Term term) {
  bool found = false;
  replace_free(store, term, [&](Term leaf, auto) { return found |= leaf == variable, leaf; });
  return found;
}

// Whether the variable of the `index`th enclosing binder occurs in the term.
inline bool occurs(Store& store, Term term, uint32_t index) {
  store.spend();
  bool found = term.loose() == index + 1;
  for (size_t i = 0; !found && term.loose() > index && i < term.arity(); ++i)
    found = deeper([&] { return occurs(store, term.child(i), index + term.binders_over(i)); });
  return found;
}

// Where a bound variable is used outside its binder's class, if anywhere.
inline std::optional<Path> misplaced_variable(const Grammar& grammar, Term root) {
  if (!grammar.has_several_sorts()) return std::nullopt;
  Path path;
  std::vector<ClassSet> scope;
  std::unordered_set<Term> closed;  // that have been seen
  const auto fits = [&](const auto& again, Term term, ClassSet admitted) -> bool {
    if (term.kind() == Kind::bound) return (scope.at(scope.size() - term.loose()) & admitted) != 0;
    if (term.arity() == 0 || (term.loose() == 0 && !closed.insert(term).second)) return true;
    for (uint32_t i = 0; i < term.arity(); ++i, path.pop_back()) {
      const Constructor::Child& place = term.constructor()->children[path.emplace_back(i)];
      for (const size_t one : place.binders) scope.push_back(term.constructor()->binders[one]);
      if (!deeper([&] { return again(again, term.child(i), place.variable_class); })) return false;
      scope.resize(scope.size() - place.binders.size());
    }
    return true;
  };
  return fits(fits, root, 0) ? std::nullopt : std::optional(path);
}

}  // namespace certcheck
