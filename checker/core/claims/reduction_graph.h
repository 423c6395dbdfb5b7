// Terms and the steps between them. Terms that are equal up to renaming are one vertex.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/basics/function_ref.h"
#include "core/rules/calculus.h"
#include "core/text/yaml.h"

namespace certcheck {

enum class Vertex : uint32_t {};
using Vertices = std::vector<Vertex>;
using Offset = uint32_t;  // of a byte in the certificate's text

class ReductionGraph {
 public:
  struct Node {
    std::string_view name;  // the first that the term has
    Term term;
    Offset where = 0;
    Vertices successors = {};  // once for each edge
  };
  struct Edge {
    Vertex from;
    Vertex to;
    const Rule* rule;
  };

  void add_node(std::string_view node_name, Term term, Offset where);
  void add_edge(const Edge& edge);

  const Table<Vertex, Node>& nodes() const { return nodes_; }
  const Node& operator[](Vertex vertex) const { return nodes_[vertex]; }
  const std::vector<Edge>& edges() const { return edges_; }

  // Refuses a name that no node has.
  Vertex vertex(const Yaml& node_name) const;
  std::optional<Vertex> find(Term term) const;
  bool has_edge(Vertex from, Vertex to) const;

  // The nearest vertex that passes the test, of those that `from` reaches in zero or more steps. It
  // costs what it visits, and not the size of the graph.
  std::optional<Vertex> search(Vertex from, FunctionRef<bool(Vertex)> test) const;
  bool reaches(Vertex from, Vertex to) const;
  // A vertex that both reach.
  std::optional<Vertex> meeting(Vertex a, Vertex b) const;

  // Of its claim:
  std::string name;
  const Calculus* calculus = nullptr;  // null if that could not be read
  bool complete = false;
  bool is_verified = false;
  std::string limit;  // if one left it undecided

 private:
  Table<Vertex, Node> nodes_;
  std::vector<Edge> edges_;
  std::unordered_map<std::string_view, Vertex> by_name_;
  std::unordered_map<Term, Vertex> by_term_;
};

}  // namespace certcheck
