// Whether a term is in a grammar. Its root knows that, but for one thing: where there are several
// classes of variable, a bound one must stand only where its binder's class may.
#pragma once

#include <optional>

#include "core/terms/term.h"

namespace certcheck {

// The term must have no loose variable.
bool well_formed(const Grammar& grammar, Term term);

// Where a bound variable is used outside its binder's class, if anywhere.
std::optional<Path> misplaced_variable(const Grammar& grammar, Term term);

}  // namespace certcheck
