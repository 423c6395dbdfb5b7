// The claims that compute one term, and compare it with another.
#pragma once

#include <string_view>

#include "core/claims/claim.h"

namespace certcheck {

// The image of each row's `from` is its `to`.
void check_translation(Claim& claim);

// term[value/variable] is the result.
void check_substitution(Claim& claim);

// T(M[V/x]) = T(M)[T'(V)/x].
void check_commutation(Claim& claim);

// Partial evaluation of the term at the type gives the residual.
void check_residual(Claim& claim);

// Each strategy of partial evaluation is a translation whose one argument is the type.
const Translation& residual_translation(const Definitions& definitions, std::string_view strategy,
                                        const Place& where);

}  // namespace certcheck
