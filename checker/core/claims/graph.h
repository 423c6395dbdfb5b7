// graph: every edge is a step. With `complete`, every step is an edge, and then the graph's
// properties are those of its terms.
#pragma once

#include "core/claims/trace.h"

namespace certcheck {

inline constexpr std::array kProperties{"deterministic", "terminating", "confluent", "progress"};

// The graph gets its nodes. Its edges have yet to be checked.
inline std::vector<std::tuple<Vertex, Vertex, Step, Offset>> read_graph(const Claim& claim,
                                                                        ReductionGraph& graph) {
  const Calculus& calculus = claim.calculus();
  const Entries nodes = claim.required("nodes").entries();
  const std::vector<Yaml> listed = claim.required("edges").items();
  require_within(nodes.size() + listed.size(), claim.store.limits().graph_size, "graph-size");
  if (nodes.empty()) claim.required("nodes").fail("empty-graph");
  for (const auto& [name, term] : nodes)
    graph.add_node({name.text(), claim.stated(calculus.grammar, term).term, term.offset()});
  std::vector<std::tuple<Vertex, Vertex, Step, Offset>> edges;
  for (const Yaml& node : listed) {
    const Fields edge(node, {"from", "to", "rule", "at"});
    edges.push_back({edge.required("from").look_up("node", graph.by_name),
                     edge.required("to").look_up("node", graph.by_name),
                     read_rule_and_path(edge, calculus), node.offset()});
  }
  for (const Yaml& name : claim.items_of("properties")) name.choice("property", kProperties);
  graph.complete = claim.flag("complete");
  if (claim.optional("properties") && !graph.complete)
    claim.required("properties").fail("needs-complete");
  graph.calculus = &calculus;
  return edges;
}

inline void require_complete(Store& store, const ReductionGraph& graph,
                             const ReductionGraph::Node& node) {
  store.refuel();
  any_redex(store, *graph.calculus, node.term, {}, [&](const Redex& redex) {
    const Term reduct = redex.cursor.plug(store, redex.contractum);
    const std::optional<Vertex> to = graph.find(reduct);
    if (to && graph.has_edge(graph.by_term.at(node.term), *to)) return false;
    throw Rejection(Code::missing_edge, node.where,
                    {graph.calculus, node.term, Step{&redex.rule, redex.cursor.path(), reduct}});
  });
}

// A vertex where the property fails, and then others that show it. Empty if it holds.
inline std::vector<Vertex> counterexample(Store& store, const ReductionGraph& graph,
                                          std::string_view property) {
  if (property == "terminating") return graph.cycle();
  if (property == "confluent") return graph.divergence();
  for (Vertex vertex = 0; vertex < graph.nodes.size(); ++vertex) {
    const std::set<Vertex> next(graph.successors[vertex].begin(), graph.successors[vertex].end());
    store.refuel();
    if (property == "deterministic"
            ? next.size() <= 1
            : !next.empty() || is_final(store, *graph.calculus, graph.nodes[vertex].term))
      continue;
    std::vector<Vertex> found{vertex};
    found.insert(found.end(), next.begin(), next.end());
    return found;
  }
  return {};
}

inline void check_graph(Claim& claim) {
  Store& store = claim.store;
  ReductionGraph& graph = claim.graphs.at(claim.required("name").string());
  const StatedTyping typing = claim.typing();
  auto edges = read_graph(claim, graph);
  const Calculus& calculus = *graph.calculus;
  const auto at_each_node = [&](const auto& require) {
    for (const ReductionGraph::Node& node : graph.nodes)
      claim.part = {"node", 0, node.name}, require(node);
    claim.part = {};
  };

  at_each_node([&](const auto& node) { require_well_formed(calculus, {node.term, node.where}); });
  for (auto& [from, to, step, where] : edges) {
    claim.part = {"edge", graph.edges.size() + 1};
    step.to = graph.nodes[to].term;
    graph.add_edge(
        {from, to, require_step(store, calculus, graph.nodes[from].term, step, where).rule});
  }
  if (graph.complete) at_each_node([&](const auto& node) { require_complete(store, graph, node); });
  for (const Yaml& property : claim.items_of("properties")) {
    const std::vector<Vertex> found = counterexample(store, graph, property.text());
    if (!found.empty())
      throw Rejection(Code::property, property.offset(),
                      {.graph = &graph, .vertices = found, .lacks = property.text()});
  }
  if (!typing.type.term) return;
  at_each_node([&](auto& node) { require_type(store, calculus, typing, {node.term, node.where}); });
}

}  // namespace certcheck
