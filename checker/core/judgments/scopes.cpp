#include "core/judgments/scopes.h"

namespace certcheck {

Scopes::Scopes() { entries_.add({}); }

// Two skips of one length are joined into one.
Scope Scopes::add(Scope outer, Name name, Cell type) {
  const Entry parent = entries_[outer];
  const Entry skipped_to = entries_[parent.skip];
  const uint32_t first_skip = parent.depth - skipped_to.depth;
  const uint32_t second_skip = skipped_to.depth - entries_[skipped_to.skip].depth;
  const Scope skip = first_skip == second_skip ? skipped_to.skip : outer;
  return entries_.add({outer, skip, parent.depth + 1, name, type});
}

// The keys must grow inwards. It gives the empty scope's entry if all are greater.
template <class Key>
const Scopes::Entry& Scopes::innermost_up_to(Scope scope, Key Entry::*key, Key most) const {
  while (scope != Scope::empty && entries_[scope].*key > most) {
    const Entry& entry = entries_[scope];
    scope = entries_[entry.skip].*key > most ? entry.skip : entry.outer;
  }
  return entries_[scope];
}

Scope Scopes::under(Scope outer, Name name) { return add(outer, name, kNoCell); }

Name Scopes::name_at(Scope scope, uint32_t index) const {
  assert(index < entries_[scope].depth);
  return innermost_up_to(scope, &Entry::depth, entries_[scope].depth - index).name;
}

Scope Scopes::assuming(Scope outer, Name name, Cell type) {
  assert(outer == Scope::empty || entries_[outer].name < name);
  return add(outer, name, type);
}

Cell Scopes::type_of(Scope scope, Name name) const {
  const Entry& found = innermost_up_to(scope, &Entry::name, name);
  return found.name == name ? found.type : kNoCell;
}

}  // namespace certcheck
