// The steps lead from `from` to `to`. With `normal`, `to` has no step. With `type`, every term on
// the way has that type.
//
// A trace may have millions of steps. So each is read when its turn comes, and the store keeps only
// the term at hand.
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

void check_trace(Claim& claim);

}  // namespace certcheck
