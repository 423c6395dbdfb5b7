#include "report/picture/sketch.h"

namespace certcheck {
namespace {

constexpr std::size_t kWholeUpTo = 30;
constexpr std::size_t kNodesKept = 16;

}  // namespace

Sketch::Sketch(const ReductionGraph& graph)
    : Sketch(graph.name + " (" + graph.calculus->name + (graph.complete ? ", complete)" : ")"),
             graph.calculus->grammar) {
  for (const ReductionGraph::Node& node : graph.nodes())
    add_node(std::string(node.name), node.term);
  for (const ReductionGraph::Edge& edge : graph.edges())
    edges.push_back({number_of(edge.from), number_of(edge.to), edge.rule->name});
}

std::size_t Sketch::add_node(const std::string& name, Term term) {
  names.push_back(name);
  terms.push_back(term);
  return terms.size() - 1;
}

void Sketch::mark_failed(const Vertices& vertices) {
  for (const Vertex vertex : vertices) failed.insert(number_of(vertex));
}

Picture::Panel Sketch::cut_down(const std::vector<std::size_t>& wanted) {
  std::vector<std::vector<std::size_t>> neighbours(terms.size());
  for (const Picture::Edge& edge : edges) {
    neighbours[edge.from].push_back(edge.to);
    neighbours[edge.to].push_back(edge.from);
  }
  const std::size_t most = terms.size() <= kWholeUpTo ? terms.size() : kNodesKept;
  std::vector<std::size_t> order;
  const auto keep = [&](std::size_t node) {
    if (kept.size() < most && kept.emplace(node, 0).second) order.push_back(node);
  };
  for (const std::size_t node : failed) keep(node);
  for (const std::size_t node : wanted) keep(node);
  for (std::size_t next = 0, unseen = 0; kept.size() < most; ++next) {
    while (next == order.size()) keep(unseen++);
    for (const std::size_t neighbour : neighbours[order[next]]) keep(neighbour);
  }

  Picture::Panel panel{title};
  panel.hidden_nodes = terms.size() - kept.size();
  for (auto& [node, number] : kept) {
    number = panel.nodes.size();
    panel.nodes.push_back({names[node], show(*grammar, terms[node]).text, failed.contains(node)});
  }
  for (Picture::Edge edge : edges) {
    if (!kept.contains(edge.from) || !kept.contains(edge.to)) continue;
    edge.from = kept.at(edge.from);
    edge.to = kept.at(edge.to);
    panel.edges.push_back(edge);
  }
  return panel;
}

}  // namespace certcheck
