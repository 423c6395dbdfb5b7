// galois, reflection and isomorphism: both directions are simulations, and the round trips are
//
//                 source node M    target node N
//   galois        M →* M*#         N#* →* N
//   reflection    M →* M*#         N#* = N
//   isomorphism   M*# = M          N#* = N
#include "claims/check.h"
#include "claims/simulation.h"

namespace certcheck {
namespace {

using Vertex = ReductionGraph::Vertex;
using Needed = fault::NotInverse::Needed;

void require_round_trips(const fault::Between& graphs, const std::vector<Vertex>& there,
                         const std::vector<Vertex>& back, Needed needed, Offset where) {
  const ReductionGraph& home = *graphs.source->graph;
  for (Vertex vertex = 0; vertex < home.size(); ++vertex) {
    const Vertex returned = back[there[vertex]];
    if (returned == vertex) continue;
    if (needed == Needed::reaches_return && related(home, Strength::weak, vertex, returned))
      continue;
    if (needed == Needed::return_reaches && related(home, Strength::weak, returned, vertex))
      continue;
    throw Rejection(Code::not_inverse, where,
                    fault::NotInverse{graphs, needed, vertex, there[vertex], returned});
  }
}

}  // namespace

Coverage check(Store& store, const ConnectionClaim& claim) {
  const SimulationClaim& simulation = claim.simulation;
  const fault::Between out{&simulation.source, &simulation.target};
  const fault::Between in{&simulation.target, &simulation.source};
  const auto forward = require_simulation(store, out, simulation.forward, simulation.strength);
  const auto backward = require_simulation(store, in, claim.backward, simulation.strength);
  require_round_trips(out, forward, backward,
                      claim.source_returns ? Needed::equal : Needed::reaches_return,
                      simulation.source.where);
  require_round_trips(in, backward, forward,
                      claim.target_returns ? Needed::equal : Needed::return_reaches,
                      simulation.target.where);
  return {};
}

}  // namespace certcheck
