// graph: every edge is a step. With `complete`, every step is an edge, and then the graph's
// properties are those of its terms.
#include "claims/check.h"
#include "claims/reduction_graph.h"
#include "claims/requirements.h"

namespace certcheck {
namespace {

using Vertex = ReductionGraph::Vertex;
using Graph = std::shared_ptr<const ReductionGraph>;

Part part_of(const GraphClaim::Node& node) { return {Part::Sort::node, 0, node.name}; }

void require_complete(Store& store, const ReductionGraph& graph, const GraphClaim::Node& node) {
  const Term term = node.stated.term;
  const Vertex from = graph.find(term).value();
  store.refuel();
  any_redex(store, graph.calculus(), term, {}, [&](const Redex& redex) {
    const Term reduct = redex.cursor.plug(store, redex.contractum);
    const std::optional<Vertex> to = graph.find(reduct);
    if (to && graph.has_edge(from, *to)) return false;
    throw Rejection(
        Code::missing_edge, node.stated.where,
        fault::FurtherStep{&graph.calculus(), term, {&redex.rule, redex.cursor.path(), reduct}},
        part_of(node));
  });
}

void require_property(Store& store, const Graph& graph, Property property, Offset where) {
  const auto reject = [&](Vertex vertex, std::vector<Vertex> witnesses) {
    return Rejection(Code::property, where,
                     fault::LacksProperty{graph, property, vertex, std::move(witnesses)});
  };
  if (property == Property::terminating) {
    if (const auto edge = graph->edge_on_cycle()) throw reject(edge->from, {edge->to});
  } else if (property == Property::confluent) {
    if (const auto fork = graph->divergence()) throw reject(fork->from, {fork->one, fork->other});
  } else {
    for (Vertex vertex = 0; vertex < graph->size(); ++vertex) {
      const std::vector<Vertex> next = graph->successors(vertex);
      store.refuel();
      const bool holds =
          property == Property::deterministic
              ? next.size() <= 1
              : !next.empty() || is_final(store, graph->calculus(), graph->term(vertex));
      if (!holds) throw reject(vertex, next);
    }
  }
}

}  // namespace

Coverage check(Store& store, const GraphClaim& claim) {
  const Calculus& calculus = *claim.calculus;
  const auto graph = std::make_shared<ReductionGraph>(calculus, claim.complete);
  for (const GraphClaim::Node& node : claim.nodes) {
    require_well_formed(calculus, node.stated, part_of(node));
    graph->add_node(node.name, node.stated.term);
  }
  Part part{Part::Sort::edge};
  for (const GraphClaim::Edge& edge : claim.edges) {
    ++part.number;
    part.name = claim.nodes[edge.from].name + " → " + claim.nodes[edge.to].name;
    const StatedStep step{{edge.rule, edge.at, claim.nodes[edge.to].stated.term}, edge.where};
    const Replay replayed =
        require_step(store, calculus, claim.nodes[edge.from].stated.term, step, part);
    graph->add_edge(
        {graph->vertex_of_node(edge.from), graph->vertex_of_node(edge.to), replayed.rule});
  }
  if (claim.complete) {
    for (const GraphClaim::Node& node : claim.nodes) require_complete(store, *graph, node);
  }
  for (const auto& [property, where] : claim.properties)
    require_property(store, graph, property, where);
  if (claim.typing.type.term) {
    for (const GraphClaim::Node& node : claim.nodes) {
      require_type(store, calculus, claim.typing, node.stated, part_of(node));
    }
  }
  return {.graph = graph};
}

}  // namespace certcheck
