#include "claims/reduction_graph.h"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/strong_components.hpp>
#include <functional>
#include <numeric>

namespace certcheck {

using Vertex = ReductionGraph::Vertex;

struct ReductionGraph::Boost {
  // Keeps what it has held, and runs dry once the goal is in it, which ends the search.
  struct Queue {
    using value_type = Vertex;
    using size_type = std::size_t;

    void push(Vertex vertex) {
      seen.push_back(vertex);
      if (!found && is_goal(vertex)) found = vertex;
    }
    void pop() { ++next; }
    Vertex& top() { return seen[next]; }
    [[nodiscard]] const Vertex& top() const { return seen[next]; }
    [[nodiscard]] size_type size() const { return found ? 0 : seen.size() - next; }
    [[nodiscard]] bool empty() const { return size() == 0; }

    std::function<bool(Vertex)> is_goal;
    std::vector<Vertex> seen = {};
    std::size_t next = 0;
    std::optional<Vertex> found = {};
  };

  // Costs what it visits, not the size of the graph.
  Queue search(Vertex start, std::function<bool(Vertex)> is_goal) {
    colours.resize(num_vertices(graph), boost::white_color);
    parents.resize(num_vertices(graph));
    Queue queue{std::move(is_goal)};
    const auto record = boost::record_predecessors(parents.data(), boost::on_tree_edge());
    boost::breadth_first_visit(graph, start, queue, boost::make_bfs_visitor(record),
                               colours.data());
    for (const Vertex vertex : queue.seen) colours[vertex] = boost::white_color;
    return queue;
  }

  // Tarjan's algorithm numbers a component after all that it reaches.
  [[nodiscard]] std::vector<std::size_t> components() const {
    std::vector<std::size_t> component(num_vertices(graph));
    boost::strong_components(graph, component.data());
    return component;
  }

  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> graph;
  std::vector<boost::default_color_type> colours;
  std::vector<Vertex> parents;
};

ReductionGraph::ReductionGraph(const Calculus& calculus, bool complete)
    : calculus_(calculus), complete_(complete), boost_(std::make_unique<Boost>()) {}

ReductionGraph::~ReductionGraph() = default;

Vertex ReductionGraph::add_node(const std::string& name, Term term) {
  const auto [entry, is_new] = vertices_.try_emplace(term, terms_.size());
  if (is_new) {
    boost::add_vertex(boost_->graph);
    terms_.push_back(term);
    names_.push_back(name);
  }
  node_vertices_.push_back(entry->second);
  return entry->second;
}

void ReductionGraph::add_edge(const Edge& edge) {
  boost::add_edge(edge.from, edge.to, boost_->graph);
  edges_.push_back(edge);
}

std::optional<Vertex> ReductionGraph::find(Term term) const {
  const auto found = vertices_.find(term);
  return found == vertices_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<Vertex> ReductionGraph::successors(Vertex vertex) const {
  const auto [begin, end] = boost::adjacent_vertices(vertex, boost_->graph);
  std::vector<Vertex> all(begin, end);
  std::ranges::sort(all);
  all.erase(std::unique(all.begin(), all.end()), all.end());
  return all;
}

bool ReductionGraph::has_edge(Vertex from, Vertex to) const {
  return boost::edge(from, to, boost_->graph).second;
}

std::vector<Vertex> ReductionGraph::path(Vertex from, Vertex to) const {
  if (!boost_->search(from, [&](Vertex vertex) { return vertex == to; }).found) return {};
  std::vector<Vertex> vertices{to};
  while (vertices.back() != from) vertices.push_back(boost_->parents[vertices.back()]);
  std::ranges::reverse(vertices);
  return vertices;
}

std::optional<Vertex> ReductionGraph::meeting(Vertex a, Vertex b) const {
  Boost::Queue from_a = boost_->search(a, [&](Vertex vertex) { return vertex == b; });
  if (from_a.found) return b;
  std::ranges::sort(from_a.seen);
  return boost_->search(b, [&](Vertex v) { return std::ranges::binary_search(from_a.seen, v); })
      .found;
}

std::optional<ReductionGraph::Edge> ReductionGraph::edge_on_cycle() const {
  const std::vector<std::size_t> component = boost_->components();
  const auto found = std::ranges::find_if(
      edges_, [&](const Edge& edge) { return component[edge.from] == component[edge.to]; });
  return found == edges_.end() ? std::nullopt : std::optional(*found);
}

// A finite graph is confluent exactly if each vertex reaches one bottom component.
std::optional<ReductionGraph::Divergence> ReductionGraph::divergence() const {
  const std::vector<std::size_t> component = boost_->components();
  std::vector<Edge> downward;
  std::ranges::copy_if(edges_, std::back_inserter(downward), [&](const Edge& edge) {
    return component[edge.from] != component[edge.to];
  });
  std::ranges::stable_sort(downward, {}, [&](const Edge& edge) { return component[edge.from]; });
  std::vector<std::optional<Vertex>> bottom(size());  // for each component; none if it is one
  for (const Edge& edge : downward) {
    const Vertex reached = bottom[component[edge.to]].value_or(edge.to);
    std::optional<Vertex>& known = bottom[component[edge.from]];
    if (known && component[*known] != component[reached]) return {{edge.from, *known, reached}};
    known = reached;
  }
  return std::nullopt;
}

}  // namespace certcheck
