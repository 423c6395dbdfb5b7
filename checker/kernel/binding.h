// Substitution and renaming. Each skips the subterms that hold no variable it could change.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/store.h"

namespace certcheck {

// Moves a term from under one list of binders to under another.
struct Renaming {
  // The new index for each old binder, innermost first. A binder that goes must not occur.
  std::vector<std::optional<std::uint32_t>> targets;
  std::uint32_t new_binders = 0;
};

Term rename(Store& store, Term term, const Renaming& renaming);

// body[value/x], where x is the innermost binder around `body`.
Term instantiate(Store& store, Term body, Term value);

// Replaces free variables, all at once. No value may have loose indices.
Term substitute(Store& store, Term term, const std::unordered_map<Term, Term>& values);

// Whether the variable of the `index`th enclosing binder occurs in the term.
bool occurs(Store& store, Term term, std::uint32_t index);

}  // namespace certcheck
