// Substitution, renaming and scopes. Each skips the subterms that hold no variable it could change.
#pragma once

#include <functional>

#include "core/terms/store.h"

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
// body[value/variable], for a variable that is free or bound further out. No binder goes.
Term replace(Store& store, Term body, Term variable, Term value);

// Each variable that is free, or bound further out, becomes what `value` makes of it and of the
// number of binders above it.
using Replacement = std::function<Term(Term, std::uint32_t)>;
Term replace_free(Store& store, Term term, const Replacement& value);
Term replace_loose(Store& store, Term term, const Replacement& value);

// As `Store::make`, and the variables that it binds get their binders' sorts.
Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots);
VariableSort sort_of(const Grammar& grammar, ClassSet variable_class);

bool is_free_in(Store& store, Term variable, Term term);
// Whether the variable of the `index`th enclosing binder occurs in the term.
bool occurs(Store& store, Term term, std::uint32_t index);
// Where a bound variable is used outside its binder's class, if anywhere.
std::optional<Path> misplaced_variable(const Grammar& grammar, Term term);

}  // namespace certcheck
