// Applying a translation to a term.
#pragma once

#include <span>

#include "kernel/calculus.h"

namespace certcheck {

// `arguments` fills the first parameters; a null or missing one takes its default.
// Throws NoClause where the translation is undefined.
Term translate(Store& store, const Translation& translation, Term term,
               std::span<const Term> arguments = {});

}  // namespace certcheck
