// Where types have a grammar of their own, a term may still hold one, as in `λx:A. M`. That part of
// the term spells the type whose constructors have the same names.
#pragma once

#include "core/judgments/unifier.h"

namespace certcheck {

// No cell if it spells none.
Cell type_spelt_by(Unifier& unifier, Term annotation, const Grammar& types);

}  // namespace certcheck
