#include "core/claims/reduction_graph.h"

#include <unordered_set>

namespace certcheck {

void ReductionGraph::add_node(std::string_view node_name, Term term, Offset where) {
  const auto [entry, is_new] = by_term_.try_emplace(term, nodes_.next());
  if (is_new) nodes_.add({node_name, term, where});
  by_name_[node_name] = entry->second;
}

void ReductionGraph::add_edge(const Edge& edge) {
  assert(nodes_.has(edge.to));
  edges_.push_back(edge);
  nodes_[edge.from].successors.push_back(edge.to);
}

Vertex ReductionGraph::vertex(const Yaml& node_name) const {
  return node_name.look_up("node", by_name_);
}

std::optional<Vertex> ReductionGraph::find(Term term) const {
  const auto found = by_term_.find(term);
  if (found == by_term_.end()) return std::nullopt;
  return found->second;
}

bool ReductionGraph::has_edge(Vertex from, Vertex to) const {
  return is_among(to, nodes_[from].successors);
}

// Boost.Graph's searches first colour every vertex, and a simulation makes one for each edge.
std::optional<Vertex> ReductionGraph::search(Vertex from, FunctionRef<bool(Vertex)> test) const {
  if (test(from)) return from;
  std::unordered_set<Vertex> seen{from};
  Vertices queue{from};
  for (size_t front = 0; front < queue.size(); ++front) {
    for (const Vertex next : nodes_[queue[front]].successors) {
      if (!seen.insert(next).second) continue;
      if (test(next)) return next;
      queue.push_back(next);
    }
  }
  return std::nullopt;
}

bool ReductionGraph::reaches(Vertex from, Vertex to) const {
  return search(from, [&](Vertex vertex) { return vertex == to; }).has_value();
}

std::optional<Vertex> ReductionGraph::meeting(Vertex a, Vertex b) const {
  std::unordered_set<Vertex> reached_from_a;
  const auto note_until_b = [&](Vertex vertex) {
    reached_from_a.insert(vertex);
    return vertex == b;
  };
  if (search(a, note_until_b)) return b;
  return search(b, [&](Vertex vertex) { return reached_from_a.contains(vertex); });
}

}  // namespace certcheck
