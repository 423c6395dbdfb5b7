#include "core/claims/reduction_graph.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>
#include <unordered_set>

namespace certcheck {
namespace {

// Tarjan's algorithm numbers a component after all that it reaches.
std::vector<std::size_t> components_of(const ReductionGraph& graph) {
  std::vector<std::size_t> component(graph.nodes.size());
  boost::adjacency_list<> arrows(graph.nodes.size());
  for (const ReductionGraph::Edge& edge : graph.edges) add_edge(edge.from, edge.to, arrows);
  boost::strong_components(arrows, component.data());
  return component;
}

}  // namespace

Vertex ReductionGraph::add_node(const Node& node) {
  const auto [entry, is_new] = by_term.try_emplace(node.term, nodes.size());
  if (is_new) nodes.push_back(node);
  successors.resize(nodes.size());
  return by_name[node.name] = entry->second;
}

void ReductionGraph::add_edge(const Edge& edge) {
  successors[edge.from].push_back(edges.emplace_back(edge).to);
}

std::optional<Vertex> ReductionGraph::find(Term term) const {
  return by_term.contains(term) ? std::optional(by_term.at(term)) : std::nullopt;
}

// It costs what it visits, and not the size of the graph.
std::optional<Vertex> ReductionGraph::search(Vertex from,
                                             const std::function<bool(Vertex)>& test) const {
  if (test(from)) return from;
  std::unordered_set<Vertex> seen{from};
  for (std::deque<Vertex> queue{from}; !queue.empty(); queue.pop_front()) {
    for (const Vertex next : successors[queue.front()]) {
      if (seen.insert(next).second && test(queue.emplace_back(next))) return next;
    }
  }
  return std::nullopt;
}

std::optional<Vertex> ReductionGraph::meeting(Vertex a, Vertex b) const {
  std::unordered_set<Vertex> from_a;
  if (search(a, [&](Vertex vertex) { return *from_a.insert(vertex).first == b; })) return b;
  return search(b, [&](Vertex vertex) { return from_a.contains(vertex); });
}

std::vector<Vertex> ReductionGraph::cycle() const {
  const std::vector<std::size_t> component = components_of(*this);
  for (const Edge& edge : edges) {
    if (component[edge.from] == component[edge.to]) return {edge.from, edge.to};
  }
  return {};
}

// A finite graph is confluent exactly if each vertex reaches one bottom component.
std::vector<Vertex> ReductionGraph::divergence() const {
  const std::vector<std::size_t> component = components_of(*this);
  std::vector<Edge> upwards = edges;
  std::ranges::stable_sort(upwards, {}, [&](const Edge& edge) { return component[edge.from]; });
  std::vector<std::optional<Vertex>> bottom(nodes.size());  // for each component; none if it is one
  for (const Edge& edge : upwards) {
    if (component[edge.from] == component[edge.to]) continue;
    const Vertex reached = bottom[component[edge.to]].value_or(edge.to);
    std::optional<Vertex>& known = bottom[component[edge.from]];
    if (known && component[*known] != component[reached]) return {edge.from, *known, reached};
    known = reached;
  }
  return {};
}

}  // namespace certcheck
