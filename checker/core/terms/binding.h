// Substitution and renaming. A variable is loose in a term if its binder is outside that term. Each
// node knows whether it has a loose or a free variable, so a subterm that cannot change is skipped.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/basics/function_ref.h"
#include "core/terms/store.h"

namespace certcheck {

// What a variable becomes. `depth` is the number of binders between it and the root.
using ImageOf = FunctionRef<Term(Term variable, uint32_t depth)>;

Term replace_free(Store& store, Term term, ImageOf image_of);
Term replace_loose(Store& store, Term term, ImageOf image_of);

// Moves a term from under one list of binders to under another. Those further out stay.
struct Renaming {
  // The new index for each old binder, innermost first. A binder that goes must not occur.
  std::vector<std::optional<uint32_t>> targets;
  uint32_t new_binders = 0;
};
Term rename(Store& store, Term term, const Renaming& renaming);

// body[value/x], where x is the innermost binder around `body`. That binder goes.
Term instantiate(Store& store, Term body, Term value);
// body[value/variable], for a variable that is free or loose. No binder goes.
Term replace(Store& store, Term body, Term variable, Term value);

// As `Store::make`, and the variables that it binds get their binders' sorts.
Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots);

bool any_free_variable(Store& store, Term term, FunctionRef<bool(Term)> test);
bool is_free_in(Store& store, Term variable, Term term);
// Whether the variable of the `index`th binder around the term occurs in it.
bool occurs(Store& store, Term term, uint32_t index);

}  // namespace certcheck
