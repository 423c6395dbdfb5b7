// What a simulation and the claims made of two simulations share.
#pragma once

#include <vector>

#include "claims/reduction_graph.h"
#include "claims/rejection.h"

namespace certcheck {

// Each source vertex's image. Throws Rejection unless the direction is a simulation.
std::vector<ReductionGraph::Vertex> require_simulation(Store& store, const fault::Between& graphs,
                                                       const Direction& direction,
                                                       Strength strength);

bool related(const ReductionGraph& graph, Strength strength, ReductionGraph::Vertex from,
             ReductionGraph::Vertex to);

}  // namespace certcheck
