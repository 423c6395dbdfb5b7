#include "core/claims/strength.h"

#include <algorithm>

#include "core/basics/impossible.h"

namespace certcheck {
namespace {

bool is_on_a_cycle(const ReductionGraph& graph, Vertex vertex) {
  return std::ranges::any_of(graph[vertex].successors,
                             [&](Vertex next) { return graph.reaches(next, vertex); });
}

}  // namespace

bool related(const ReductionGraph& graph, Strength strength, Vertex from, Vertex to) {
  if (graph.has_edge(from, to)) return true;
  switch (strength) {
    case Strength::weak:
      return graph.reaches(from, to);
    case Strength::strict:
      return from == to ? is_on_a_cycle(graph, from) : graph.reaches(from, to);
    case Strength::lockstep:
      return false;
    case Strength::join:
      return graph.meeting(from, to).has_value();
  }
  impossible("a simulation has no strength");
}

bool comes_back(const ReductionGraph& graph, RoundTrip needed, Vertex start, Vertex result) {
  switch (needed) {
    case RoundTrip::is_the_same:
      return start == result;
    case RoundTrip::is_reached:
      return graph.reaches(start, result);
    case RoundTrip::reaches_back:
      return graph.reaches(result, start);
  }
  impossible("nothing is asked of a round trip");
}

}  // namespace certcheck
