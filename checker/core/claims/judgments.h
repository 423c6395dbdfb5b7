// The claims that the solver decides.
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

// The term has the type under the environment, or some type if none is given.
void check_typing(Claim& claim);

// The judgment holds of the terms, by the rules that are named, or by any.
void check_derivation(Claim& claim);

// The calculus must have types.
void require_type(Store& store, const Calculus& calculus, const StatedTyping& typing, Stated term);
// Each type must be one that a variable may have.
Environment require_environment(const Calculus& calculus, const StatedTyping& typing);
// For the premises of steps. Only a claim about types requires its types to be well formed.
Environment environment_of(const StatedTyping& typing);

}  // namespace certcheck
