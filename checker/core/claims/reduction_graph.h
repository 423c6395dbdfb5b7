// Terms and the steps between them. Terms that are equal up to renaming are one vertex.
#pragma once

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

#include "core/rules/calculus.h"

namespace certcheck {

using Vertex = size_t;
using Vertices = std::vector<Vertex>;
using Offset = uint32_t;  // into the certificate's text

struct ReductionGraph {
  struct Node {
    std::string_view name;  // the first that the term has
    Term term;
    Offset where = 0;
  };
  struct Edge {
    Vertex from, to;
    const Rule* rule;
  };

  Vertex add_node(const Node& node) {
    const auto [entry, is_new] = by_term.try_emplace(node.term, nodes.size());
    if (is_new) nodes.push_back(node), successors.emplace_back();
    return by_name[node.name] = entry->second;
  }
  void add_edge(const Edge& edge) { successors[edge.from].push_back(edges.emplace_back(edge).to); }
  bool has_edge(Vertex a, Vertex b) const { return std::ranges::count(successors[a], b) > 0; }
  Vertex vertex(const Yaml& node) const { return node.look_up("node", by_name); }
  std::optional<Vertex> find(Term term) const {
    return by_term.contains(term) ? std::optional(by_term.at(term)) : std::nullopt;
  }

  // The nearest vertex that passes the test, of those that `from` reaches in zero or more steps. It
  // costs what it visits, and not the size of the graph.
  std::optional<Vertex> search(Vertex from, const std::function<bool(Vertex)>& test) const {
    if (test(from)) return from;
    std::unordered_set<Vertex> seen{from};
    for (std::deque<Vertex> queue{from}; !queue.empty(); queue.pop_front())
      for (const Vertex next : successors[queue.front()])
        if (seen.insert(next).second && test(queue.emplace_back(next))) return next;
    return std::nullopt;
  }

  bool reaches(Vertex from, Vertex to) const {
    return search(from, [&](Vertex one) { return one == to; }).has_value();
  }

  std::optional<Vertex> meeting(Vertex a, Vertex b) const {
    std::unordered_set<Vertex> from_a;
    if (search(a, [&](Vertex one) { return *from_a.insert(one).first == b; })) return b;
    return search(b, [&](Vertex one) { return from_a.contains(one); });
  }

  // Tarjan's algorithm numbers a component after all that it reaches.
  std::vector<size_t> components() const {
    std::vector<size_t> component(nodes.size());
    boost::adjacency_list<> arrows(nodes.size());
    for (const Edge& edge : edges) boost::add_edge(edge.from, edge.to, arrows);
    boost::strong_components(arrows, component.data());
    return component;
  }

  // The ends of an edge on a cycle, if there is one.
  Vertices cycle() const {
    for (const std::vector<size_t> component = components(); const Edge& edge : edges)
      if (component[edge.from] == component[edge.to]) return {edge.from, edge.to};
    return {};
  }

  // A vertex with two that it reaches and that reach nothing in common, if there is one. A finite
  // graph is confluent exactly if each vertex reaches one bottom component.
  Vertices divergence() const {
    const std::vector<size_t> component = components();
    std::vector<Edge> upwards = edges;
    std::ranges::stable_sort(upwards, {}, [&](const Edge& edge) { return component[edge.from]; });
    std::vector<std::optional<Vertex>> bottom(nodes.size());  // by component; none if it is one
    for (const Edge& edge : upwards) {
      if (component[edge.from] == component[edge.to]) continue;
      const Vertex reached = bottom[component[edge.to]].value_or(edge.to);
      const std::optional<Vertex> known = std::exchange(bottom[component[edge.from]], reached);
      if (known && component[*known] != component[reached]) return {edge.from, *known, reached};
    }
    return {};
  }

  const Calculus* calculus = nullptr;  // null if its claim could not be read
  bool complete = false, is_verified = false;
  std::string name = {}, limit = {};  // the second, if one left its claim undecided
  std::unordered_map<std::string_view, Vertex> by_name = {};
  std::unordered_map<Term, Vertex> by_term = {};
  std::vector<Node> nodes = {};
  std::vector<Edge> edges = {};
  std::vector<Vertices> successors = {};
};

}  // namespace certcheck
