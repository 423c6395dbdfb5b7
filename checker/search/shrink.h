// Making a failing term small.
#pragma once

#include <functional>
#include <vector>

#include "search/term_space.h"

namespace certcheck {

// A member of the space that still fails, and does not once a subterm is made smaller.
Term shrink(Store& store, const TermSpace& space, Term term,
            const std::function<bool(Term)>& fails);

}  // namespace certcheck
