// Terms and the steps between them, on Boost.Graph. Terms that are equal up to renaming are one
// vertex.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "kernel/calculus.h"

namespace certcheck {

class ReductionGraph {
 public:
  using Vertex = std::size_t;
  struct Edge {
    Vertex from;
    Vertex to;
    const Rule* rule;
  };
  struct Divergence {
    Vertex from;
    Vertex one;
    Vertex other;
  };

  ReductionGraph(const Calculus& calculus, bool complete);
  ReductionGraph(const ReductionGraph&) = delete;
  ReductionGraph& operator=(const ReductionGraph&) = delete;
  ~ReductionGraph();

  // Nodes are numbered as they are added. A vertex has the name of its first node.
  Vertex add_node(const std::string& name, Term term);
  void add_edge(const Edge& edge);

  [[nodiscard]] const Calculus& calculus() const { return calculus_; }
  [[nodiscard]] bool complete() const { return complete_; }
  [[nodiscard]] std::size_t size() const { return terms_.size(); }
  [[nodiscard]] Term term(Vertex vertex) const { return terms_[vertex]; }
  [[nodiscard]] const std::string& name(Vertex vertex) const { return names_[vertex]; }
  [[nodiscard]] Vertex vertex_of_node(std::size_t node) const { return node_vertices_[node]; }
  [[nodiscard]] std::optional<Vertex> find(Term term) const;
  [[nodiscard]] const std::vector<Edge>& edges() const { return edges_; }
  // In order, without repeats.
  [[nodiscard]] std::vector<Vertex> successors(Vertex vertex) const;
  [[nodiscard]] bool has_edge(Vertex from, Vertex to) const;

  // A shortest path's vertices, both ends included; empty if there is none. The searches share
  // scratch space, so a graph belongs to one thread.
  [[nodiscard]] std::vector<Vertex> path(Vertex from, Vertex to) const;
  // A vertex that both reach.
  [[nodiscard]] std::optional<Vertex> meeting(Vertex a, Vertex b) const;
  [[nodiscard]] std::optional<Edge> edge_on_cycle() const;
  // A vertex that reaches two others which reach nothing in common.
  [[nodiscard]] std::optional<Divergence> divergence() const;

 private:
  struct Boost;

  const Calculus& calculus_;
  bool complete_;
  std::vector<Term> terms_;
  std::vector<std::string> names_;
  std::vector<Vertex> node_vertices_;
  std::unordered_map<Term, Vertex> vertices_;
  std::vector<Edge> edges_;
  std::unique_ptr<Boost> boost_;
};

}  // namespace certcheck
