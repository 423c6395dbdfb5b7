#include "search/explore.h"

#include "search/steps.h"

namespace certcheck {

bool complete(Store& store, WrittenGraph& graph, std::size_t most_nodes, std::size_t first) {
  for (std::size_t node = first; node < graph.nodes.size(); ++node) {
    if (graph.nodes.size() > most_nodes) return false;
    for (Step& step : all_steps(store, *graph.calculus, graph.nodes[node])) {
      graph.edges.push_back({node, graph.add(step.to), step.rule, std::move(step.at)});
    }
  }
  graph.complete = true;
  return true;
}

std::optional<GraphPair> explore(Store& store, const Correspondence& correspondence, Term term,
                                 std::size_t most_nodes) {
  GraphPair graphs{{&correspondence.forward.source(), "m"},
                   {&correspondence.forward.target(), "n"}};
  const auto advance = [&](WrittenGraph& from, WrittenGraph& to, const Chain& chain,
                           std::vector<std::size_t>& images) {
    if (!complete(store, from, most_nodes, images.size())) return false;
    while (!chain.translations.empty() && images.size() < from.nodes.size()) {
      images.push_back(to.add(require_image(store, chain, {from.nodes[images.size()]})));
    }
    return true;
  };
  graphs.source.add(term);
  while (graphs.images.size() < graphs.source.nodes.size()) {
    if (!advance(graphs.source, graphs.target, correspondence.forward, graphs.images) ||
        !advance(graphs.target, graphs.source, correspondence.backward, graphs.images_back)) {
      return std::nullopt;
    }
  }
  return graphs;
}

void write_correspondence(CertificateWriter& writer, const std::string& name,
                          const Correspondence& correspondence, const GraphPair& graphs) {
  writer.graph(name + ", source", graphs.source).graph(name + ", target", graphs.target);
  writer.claim(name, correspondence.kind);
  writer.field("source", name + ", source").field("target", name + ", target");
  const bool one_way = correspondence.kind == ClaimKind::simulation;
  writer.chain(correspondence.forward, one_way ? "" : "forward");
  if (!graphs.images.empty()) writer.table(graphs.source, graphs.target, graphs.images);
  if (!one_way) writer.chain(correspondence.backward, "backward");
  if (!graphs.images_back.empty()) writer.table(graphs.target, graphs.source, graphs.images_back);
  if (correspondence.strength != Strength::weak) {
    writer.field("strength", name_of(correspondence.strength));
  }
}

}  // namespace certcheck
