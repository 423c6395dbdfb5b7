// How two vertices of a graph may have to be related: the images of an edge's ends, or a term and
// what a round trip makes of it.
#pragma once

#include <array>
#include <string_view>

#include "core/claims/reduction_graph.h"

namespace certcheck {

enum class Strength {
  weak,      // zero or more edges lead from the first to the second
  strict,    // one or more
  lockstep,  // exactly one
  join,      // they reach a common vertex
};
inline constexpr std::array<std::string_view, 4> kStrengthNames{"weak", "strict", "lockstep",
                                                                "join"};

enum class RoundTrip { is_the_same, is_reached, reaches_back };

bool related(const ReductionGraph& graph, Strength strength, Vertex from, Vertex to);
bool comes_back(const ReductionGraph& graph, RoundTrip needed, Vertex start, Vertex result);

}  // namespace certcheck
