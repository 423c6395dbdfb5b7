// graph: every edge is a step. With `complete`, every step is an edge, and then the graph's
// properties are those of its terms.
#pragma once

#include "core/claims/trace.h"

namespace certcheck {

inline constexpr std::array kProperties{"deterministic", "terminating", "confluent", "progress"};

// The graph gets its nodes. Its edges have yet to be checked.
inline auto read_graph(const Claim& claim, ReductionGraph& graph) {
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
    edges.push_back({graph.vertex(edge.required("from")), graph.vertex(edge.required("to")),
                     read_rule_and_path(edge, calculus), node.offset()});
  }
  for (const Yaml& name : claim.items_of("properties")) name.choice("property", kProperties);
  graph.complete = claim.flag("complete");
  if (auto all = claim.optional("properties"); all && !graph.complete) all->fail("needs-complete");
  graph.calculus = &calculus;
  return edges;
}

inline void require_complete(Store& store, const ReductionGraph& graph, const auto& node,
                             const Environment& environment) {
  store.refuel();
  any_redex(
      store, *graph.calculus, node.term, {},
      [&](const Redex& redex) {
        const Term reduct = redex.cursor.plug(store, redex.contractum);
        const std::optional<Vertex> to = graph.find(reduct);
        if (to && graph.has_edge(graph.by_term.at(node.term), *to)) return false;
        const Step missing{&redex.rule, redex.cursor.path(), reduct};
        throw Rejection(Code::missing_edge, node.where, {graph.calculus, node.term, missing});
      },
      environment);
}

// A vertex where the property fails, and then others that show it. Empty if it holds.
inline Vertices violation(Store& store, const ReductionGraph& graph, std::string_view property) {
  if (property == "terminating") return graph.cycle();
  if (property == "confluent") return graph.divergence();
  for (Vertex own = 0; own < graph.nodes.size(); ++own) {
    const std::set<Vertex> next(graph.successors[own].begin(), graph.successors[own].end());
    Vertices shown(next.begin(), next.end());
    shown.insert(shown.begin(), own);
    store.refuel();
    const auto is_stuck = [&] { return !is_final(store, *graph.calculus, graph.nodes[own].term); };
    if (property == "progress" ? next.empty() && is_stuck() : next.size() > 1) return shown;
  }
  return {};
}

inline void check_graph(Claim& claim) {
  Store& store = claim.store;
  ReductionGraph& graph = claim.graphs.at(claim.required("name").string());
  const StatedTyping typing = claim.typing();
  const Environment environment = environment_of(typing);
  auto edges = read_graph(claim, graph);
  const Calculus& own = *graph.calculus;
  const auto at_each_node = [&](const auto& require) {
    for (const auto& node : graph.nodes) claim.part = {"node", 0, node.name}, require(node);
    claim.part = {};
  };

  at_each_node([&](const auto& node) { require_well_formed(own, {node.term, node.where}); });
  for (auto& [from, to, step, at] : edges) {
    claim.part = {"edge", graph.edges.size() + 1};
    step.to = graph.nodes[to].term;
    graph.add_edge(
        {from, to, require_step(store, own, graph.nodes[from].term, step, at, environment).rule});
  }
  if (graph.complete)
    at_each_node([&](const auto& node) { require_complete(store, graph, node, environment); });
  for (const Yaml& property : claim.items_of("properties")) {
    Facts facts{.graph = &graph, .lacks = property.text()};
    facts.vertices = violation(store, graph, property.text());
    if (!facts.vertices.empty()) throw Rejection(Code::property, property.offset(), facts);
  }
  if (!typing.type.term) return;
  at_each_node([&](auto& node) { require_type(store, own, typing, {node.term, node.where}); });
}

}  // namespace certcheck
