// Seeded closed terms that are made by running the typing rules backwards from an unknown term.
// Left sides of reduction rules are planted on the way, and the rules fill them in.
#pragma once

#include <cstddef>

#include "search/dice.h"
#include "search/term_space.h"

namespace certcheck {

// A member of the space whose derivation has about this many rules; null if none turned up. The
// space's calculus has types. With an outline, only its `kGap` is made up, and has that size.
Term typed_term(Store& store, const TermSpace& space, Dice& dice, std::size_t size,
                Term outline = {});

}  // namespace certcheck
