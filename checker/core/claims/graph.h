// Every edge is a step. With `complete`, every step is an edge, and then the graph's properties are
// those of its terms. With `type`, every node has that type.
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

// Fills the claim's graph, which must be among the document's. That gets all its nodes, and each
// edge when it has been checked.
void check_graph(Claim& claim);

}  // namespace certcheck
