#include "core/judgments/abstraction.h"

namespace certcheck {

// A term in which a name is free cannot also bind it.
bool open_abstraction(Unifier& unifier, const Constructor& constructor, Cell whole,
                      std::span<const Cell> slots) {
  if (unifier.constructor_of(whole) != &constructor) return false;
  NameList binders;
  for (const Cell binder : slots.subspan(constructor.arity())) {
    const Term leaf = unifier.as_given(binder);
    if (is_free_in(unifier.store(), leaf, unifier.to_term(whole))) return false;
    binders.push_back(unifier.names().name_of(leaf).value());
  }
  for (size_t i = 0; i < constructor.arity(); ++i) {
    const Cell child = unifier.child_of(unifier.find(whole), i, binders);
    if (!unifier.unify(slots[i], child)) return false;
  }
  return true;
}

// Nor can a name stand in a child that it does not bind in.
bool close_abstraction(Unifier& unifier, const Constructor& constructor, Cell whole, Terms slots) {
  Names& names = unifier.names();
  const size_t arity = constructor.arity();
  NameList binders;
  for (const Term leaf : slots.from(arity)) binders.push_back(names.name_of(leaf).value());
  for (size_t i = 0; i < arity; ++i) {
    NameList around;
    for (const size_t binder : constructor.children[i].binders) around.push_back(binders[binder]);
    slots[i] = names.bind(slots[i], around);
    for (const Term leaf : slots.from(arity)) {
      if (is_free_in(unifier.store(), leaf, slots[i])) return false;
    }
  }
  for (size_t i = 0; i < binders.size(); ++i) slots[arity + i] = names.spelling_of(binders[i]);
  return unifier.unify(whole, unifier.given(construct(unifier.store(), constructor, slots)));
}

}  // namespace certcheck
