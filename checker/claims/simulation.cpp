// simulation: every source node's image is a target node, and the images of each source edge
// are related in the target graph.
#include "claims/simulation.h"

#include <algorithm>

#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {
namespace {

using Vertex = ReductionGraph::Vertex;

void require_table(const fault::Between& graphs, const Direction& direction,
                   const std::vector<Vertex>& images) {
  std::vector<bool> covered(images.size());
  for (const Direction::Row& row : direction.table.value()) {
    const Vertex from = graphs.source->graph->vertex_of_node(row.from);
    const Vertex stated = graphs.target->graph->vertex_of_node(row.to);
    if (stated != images[from]) {
      throw Rejection(Code::wrong_image, row.where,
                      fault::WrongRow{graphs, from, images[from], stated});
    }
    covered[from] = true;
  }
  for (Vertex vertex = 0; vertex < covered.size(); ++vertex) {
    if (covered[vertex]) continue;
    throw Rejection(Code::missing_node, direction.where, fault::MissingRow{graphs, vertex});
  }
}

}  // namespace

bool related(const ReductionGraph& graph, Strength strength, Vertex from, Vertex to) {
  if (graph.has_edge(from, to)) return true;
  switch (strength) {
    case Strength::weak:
      return from == to || !graph.path(from, to).empty();
    case Strength::strict:
      if (from != to) return !graph.path(from, to).empty();
      return std::ranges::any_of(graph.successors(from),
                                 [&](Vertex next) { return !graph.path(next, to).empty(); });
    case Strength::join:
      return graph.meeting(from, to).has_value();
    case Strength::lockstep:
      break;
  }
  return false;
}

std::vector<Vertex> require_simulation(Store& store, const fault::Between& graphs,
                                       const Direction& direction, Strength strength) {
  for (const GraphReference* reference : {graphs.source, graphs.target}) {
    if (!reference->graph)
      throw Rejection(Code::depends, reference->where, fault::Depends{reference->name});
  }
  require_well_formed(direction.chain);
  const ReductionGraph& source = *graphs.source->graph;
  const ReductionGraph& target = *graphs.target->graph;

  std::vector<Vertex> images;
  for (Vertex vertex = 0; vertex < source.size(); ++vertex) {
    const Term image = require_image(store, direction.chain, {source.term(vertex), direction.where},
                                     {Part::Sort::node, 0, source.name(vertex)});
    const std::optional<Vertex> found = target.find(image);
    if (!found) {
      throw Rejection(Code::missing_node, direction.where,
                      fault::NoSuchImage{graphs, vertex, image});
    }
    images.push_back(*found);
  }
  if (direction.table) require_table(graphs, direction, images);
  for (const auto& [from, to, rule] : source.edges()) {
    if (related(target, strength, images[from], images[to])) continue;
    throw Rejection(Code::no_path, direction.where,
                    fault::NoPath{graphs, strength, from, to, rule, images[from], images[to]});
  }
  return images;
}

Coverage check(Store& store, const SimulationClaim& claim) {
  require_simulation(store, {&claim.source, &claim.target}, claim.forward, claim.strength);
  return {};
}

}  // namespace certcheck
