// The conjectures about a term's image alone, which take no step.
#pragma once

#include "search/conjecture.h"

namespace certcheck {

Trial try_commutation(Store& store, const Conjecture& conjecture, Term term, Term value);
Trial try_equality(Store& store, const Conjecture& conjecture, Term term);
// Whether the image has the term's type.
Trial try_typed_image(Store& store, const Conjecture& conjecture, Term term, Term type);

}  // namespace certcheck
