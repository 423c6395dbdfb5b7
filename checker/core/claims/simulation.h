// In a simulation, every source node's image is a target node, and the images of each source edge
// are related in the target graph. In a connection, both directions are simulations, and
//
//                 source node M    target node N
//   galois        M →* M*#         N#* →* N
//   reflection    M →* M*#         N#* = N
//   isomorphism   M*# = M          N#* = N
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

void check_simulation(Claim& claim);
void check_connection(Claim& claim);

// The claim's, which is weak unless it says otherwise.
Strength strength_of(const Claim& claim);

}  // namespace certcheck
