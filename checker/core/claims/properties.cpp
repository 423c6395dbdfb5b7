#include "core/claims/properties.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <set>

#include "core/basics/impossible.h"
#include "core/rules/reduction.h"

namespace certcheck {
namespace {

// Tarjan's algorithm numbers a component after all that it reaches.
enum class Component : size_t {};

Table<Vertex, Component> components_of(const ReductionGraph& graph) {
  boost::adjacency_list<> arrows(graph.nodes().size());
  for (const ReductionGraph::Edge& edge : graph.edges())
    boost::add_edge(number_of(edge.from), number_of(edge.to), arrows);
  std::vector<size_t> numbers(graph.nodes().size());
  boost::strong_components(arrows, numbers.data());
  Table<Vertex, Component> components;
  for (const size_t number : numbers) components.add(Component{number});
  return components;
}

// The ends of an edge on a cycle.
Vertices cycle_in(const ReductionGraph& graph) {
  const Table<Vertex, Component> component = components_of(graph);
  for (const ReductionGraph::Edge& edge : graph.edges()) {
    if (component[edge.from] == component[edge.to]) return {edge.from, edge.to};
  }
  return {};
}

// A vertex, and two that it reaches and that reach nothing in common. A finite graph is confluent
// exactly if each vertex reaches only one component that no edge leaves.
Vertices divergence_in(const ReductionGraph& graph) {
  const Table<Vertex, Component> component = components_of(graph);
  std::vector<ReductionGraph::Edge> upwards = graph.edges();
  std::ranges::stable_sort(upwards, {},
                           [&](const ReductionGraph::Edge& edge) { return component[edge.from]; });
  // A vertex of that last component; none for one that is last itself.
  Table<Component, std::optional<Vertex>> last(graph.nodes().size());
  for (const ReductionGraph::Edge& edge : upwards) {
    if (component[edge.from] == component[edge.to]) continue;
    const Vertex reached = last[component[edge.to]].value_or(edge.to);
    std::optional<Vertex>& known = last[component[edge.from]];
    if (known && component[*known] != component[reached]) return {edge.from, *known, reached};
    known = reached;
  }
  return {};
}

// A vertex, and its several successors.
Vertices fork_in(const ReductionGraph& graph) {
  for (const Vertex vertex : graph.nodes().indices()) {
    const Vertices& successors = graph[vertex].successors;
    const std::set<Vertex> different(successors.begin(), successors.end());
    if (different.size() <= 1) continue;
    Vertices shown{vertex};
    shown.insert(shown.end(), different.begin(), different.end());
    return shown;
  }
  return {};
}

Vertices stuck_term_in(Store& store, const ReductionGraph& graph) {
  for (const Vertex vertex : graph.nodes().indices()) {
    if (!graph[vertex].successors.empty()) continue;
    store.refuel();
    if (!is_final(store, *graph.calculus, graph[vertex].term)) return {vertex};
  }
  return {};
}

}  // namespace

Vertices violation(Store& store, const ReductionGraph& graph, Property property) {
  switch (property) {
    case Property::deterministic:
      return fork_in(graph);
    case Property::terminating:
      return cycle_in(graph);
    case Property::confluent:
      return divergence_in(graph);
    case Property::progress:
      return stuck_term_in(store, graph);
  }
  impossible("a property is none of graphs");
}

}  // namespace certcheck
