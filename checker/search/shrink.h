// Making a failing term small.
#pragma once

#include <functional>
#include <vector>

#include "search/term_space.h"

namespace certcheck {

// The members of the space that come from replacing one subterm by something smaller, smallest
// first.
std::vector<Term> smaller_terms(Store& store, const TermSpace& space, Term term);

// A term that still fails, none of whose `smaller_terms` does.
Term shrink(Store& store, const TermSpace& space, Term term,
            const std::function<bool(Term)>& fails);

}  // namespace certcheck
