// Terms and the steps between them. Terms that are equal up to renaming are one vertex.
#pragma once

#include <functional>
#include <unordered_map>

#include "core/rules/calculus.h"

namespace certcheck {

using Vertex = std::size_t;

struct ReductionGraph {
  struct Node {
    std::string_view name;  // the first that the term has
    Term term;
    std::uint32_t where = 0;
  };
  struct Edge {
    Vertex from, to;
    const Rule* rule;
  };

  Vertex add_node(const Node& node);
  void add_edge(const Edge& edge);
  [[nodiscard]] std::optional<Vertex> find(Term term) const;
  [[nodiscard]] bool has_edge(Vertex from, Vertex to) const {
    return std::ranges::count(successors[from], to) > 0;
  }
  // The nearest vertex that passes the test, of those that `from` reaches in zero or more steps.
  [[nodiscard]] std::optional<Vertex> search(Vertex from,
                                             const std::function<bool(Vertex)>& test) const;
  [[nodiscard]] bool reaches(Vertex from, Vertex to) const {
    return search(from, std::bind_front(std::equal_to(), to)).has_value();
  }
  [[nodiscard]] std::optional<Vertex> meeting(Vertex a, Vertex b) const;
  // Each is empty if there is none: the ends of an edge on a cycle, and a vertex with two that it
  // reaches and that reach nothing in common.
  [[nodiscard]] std::vector<Vertex> cycle() const;
  [[nodiscard]] std::vector<Vertex> divergence() const;

  const Calculus* calculus = nullptr;  // null if its claim could not be read
  bool complete = false;
  std::string name = {};
  bool is_verified = false;
  std::string limit = {};  // that left its claim undecided
  std::unordered_map<std::string_view, Vertex> by_name = {};
  std::unordered_map<Term, Vertex> by_term = {};
  std::vector<Node> nodes = {};
  std::vector<Edge> edges = {};
  std::vector<std::vector<Vertex>> successors = {};
};

}  // namespace certcheck
