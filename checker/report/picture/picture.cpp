#include "report/picture/picture.h"

#include <algorithm>

#include "core/claims/simulation.h"
#include "report/picture/sketch.h"
#include "report/picture/walkthrough.h"

namespace certcheck {
namespace {

constexpr std::size_t kStepsDrawn = 20;

Picture::Panel trace_panel(const CheckedClaim& checked) {
  Picture::Panel panel{checked.required("name").string()};
  const Walkthrough walk = walk_through(checked, kStepsDrawn);
  if (walk.cut_short || (!walk.lines.empty() && walk.lines.front().number > 0))
    panel.title += " (a part)";
  for (const Walkthrough::Line& line : walk.lines) {
    const std::size_t node = panel.nodes.size();
    panel.nodes.push_back({std::to_string(line.number), line.term.text, line.failed});
    if (node + 1 < walk.lines.size()) panel.edges.push_back({node, node + 1, line.step});
  }
  return panel;
}

void add_missing_edge(Sketch& sketch, const ReductionGraph& graph, const FurtherStep& missing) {
  const std::size_t from = number_of(graph.find(missing.term).value());
  const std::optional<Vertex> known = graph.find(missing.step.to);
  const std::size_t to = known ? number_of(*known) : sketch.add_node("missing", missing.step.to);
  sketch.failed.insert(to);
  sketch.edges.push_back({from, to, missing.step.rule->name, true, true});
}

// A graph that is rejected has all its nodes, but only the edges that were checked.
Picture::Panel graph_panel(const CheckedClaim& checked, const ReductionGraph& graph) {
  Sketch sketch(graph.name + " (" + graph.calculus->name + ")", graph.calculus->grammar);
  const Claim::Part part = checked.rejection ? checked.part : Claim::Part();
  for (const ReductionGraph::Node& node : graph.nodes())
    sketch.add_node(std::string(node.name), node.term);
  if (part.sort == Claim::Part::Sort::node) sketch.mark_failed({part.node});
  for (const Yaml& node : checked.items_of("edges")) {
    const Fields edge(node);
    const Vertex from = graph.vertex(edge.required("from"));
    const Vertex to = graph.vertex(edge.required("to"));
    const bool failed =
        part.sort == Claim::Part::Sort::edge && part.number == sketch.edges.size() + 1;
    sketch.edges.push_back({number_of(from), number_of(to),
                            edge.optional("rule") ? edge.required("rule").string() : "", failed});
    if (failed) sketch.mark_failed({from, to});
  }
  if (!checked.rejection) return sketch.cut_down({});
  const Facts& facts = checked.rejection->facts;
  if (const auto* missing = std::get_if<FurtherStep>(&facts))
    add_missing_edge(sketch, graph, *missing);
  if (const auto* lacking = std::get_if<LackingProperty>(&facts))
    sketch.mark_failed(lacking->witnesses);
  return sketch.cut_down({});
}

// The vertices of a shortest path, with both ends; empty if there is none.
std::vector<Vertex> shortest_path(const ReductionGraph& graph, Vertex from, Vertex to) {
  std::vector<Vertex> reached;  // nearest first
  if (!graph.search(from, [&](Vertex vertex) { return reached.emplace_back(vertex) == to; }))
    return {};
  std::vector<Vertex> path{to};
  while (path.front() != from)
    path.insert(path.begin(), *std::ranges::find_if(reached, [&](Vertex vertex) {
                  return graph.has_edge(vertex, path.front());
                }));
  return path;
}

// Two graphs and the translations between them. Side 0 is the source.
class PairDrawing {
 public:
  PairDrawing(const CheckedClaim& checked, const ReductionGraph& source,
              const ReductionGraph& target)
      : checked_(checked), graphs_{&source, &target}, sketches_{Sketch(source), Sketch(target)} {
    const auto chain_of = [&](const Fields& fields) {
      return checked.chain(fields.required("translation"), fields.entries_of("with"));
    };
    chains_[0] = chain_of(Fields(checked.optional("forward").value_or(checked.mapping)));
    if (checked.optional("backward")) chains_[1] = chain_of(Fields(checked.required("backward")));
  }

  std::vector<Picture::Panel> panels() {
    mark_failure();
    const std::size_t first = failed_side_;
    std::vector<Picture::Panel> panels(2);
    panels[first] = sketches_.at(first).cut_down({});
    std::vector<std::size_t> images;
    for (const auto& kept : sketches_.at(first).kept) {
      if (const auto found = image(first, kept.first)) images.push_back(*found);
    }
    panels[1 - first] = sketches_.at(1 - first).cut_down(images);
    connect(0, panels);
    connect(1, panels);
    return panels;
  }

 private:
  std::optional<std::size_t> image(std::size_t side, std::size_t vertex) {
    const ReductionGraph& graph = *graphs_.at(side);
    if (!chains_.at(side) || vertex >= graph.nodes().size()) return std::nullopt;
    try {
      const Term term = require_image(checked_.store, *chains_.at(side),
                                      {graph[static_cast<Vertex>(vertex)].term});
      if (const std::optional<Vertex> found = graphs_.at(1 - side)->find(term))
        return number_of(*found);
      const Sketch& other = sketches_.at(1 - side);
      if (other.terms.back() == term) return other.terms.size() - 1;
      return std::nullopt;
    } catch (const Rejection&) {
      return std::nullopt;
    }
  }

  void mark_failure() {
    const auto* facts =
        checked_.rejection ? std::get_if<GraphMismatch>(&checked_.rejection->facts) : nullptr;
    if (facts == nullptr) return;
    failed_side_ = facts->source == graphs_[0] ? 0 : 1;
    Sketch& own = sketches_.at(failed_side_);
    Sketch& other = sketches_.at(1 - failed_side_);
    own.mark_failed(facts->vertices);
    other.mark_failed(facts->images);
    if (facts->missing_image) other.failed.insert(other.add_node("missing", facts->missing_image));
    if (checked_.rejection->code != Code::no_path) return;
    other.edges.push_back(
        {number_of(facts->images[0]), number_of(facts->images[1]), "no path", true, true});
    for (Picture::Edge& edge : own.edges)
      edge.failed =
          edge.from == number_of(facts->vertices[0]) && edge.to == number_of(facts->vertices[1]);
  }

  void connect(std::size_t side, std::vector<Picture::Panel>& panels) {
    const Sketch& other = sketches_.at(1 - side);
    std::vector<std::optional<std::size_t>> images;
    for (const auto& [vertex, node] : sketches_.at(side).kept) {
      const std::optional<std::size_t> found = images.emplace_back(image(side, vertex));
      if (!found || !other.kept.contains(*found)) continue;
      panels[side].arrows.push_back(
          {node, other.kept.at(*found),
           panels[side].nodes[node].failed && other.failed.contains(*found)});
    }
    const std::size_t size = graphs_.at(1 - side)->nodes().size();
    for (Picture::Edge& edge : panels[side].edges) {
      if (edge.missing || images[edge.from].value_or(size) >= size ||
          images[edge.to].value_or(size) >= size)
        continue;
      add_simulation(edge, 1 - side, static_cast<Vertex>(*images[edge.from]),
                     static_cast<Vertex>(*images[edge.to]), panels[1 - side]);
    }
  }

  void add_simulation(Picture::Edge& edge, std::size_t side, Vertex from, Vertex to,
                      const Picture::Panel& panel) {
    const ReductionGraph& graph = *graphs_.at(side);
    const auto name = [&](Vertex vertex) { return std::string(graph[vertex].name); };
    const std::optional<Vertex> meeting =
        strength_of(checked_) == Strength::join ? graph.meeting(from, to) : to;
    std::vector<Vertices> paths{shortest_path(graph, from, meeting.value_or(to))};
    if (edge.failed || paths[0].empty()) {
      edge.simulation = "nothing: " + name(from) + " and " + name(to) + " are not related";
      return;
    }
    if (*meeting != to) paths.push_back(shortest_path(graph, to, *meeting));
    const std::map<std::size_t, std::size_t>& kept = sketches_.at(side).kept;
    for (const Vertices& path : paths) {
      edge.simulation += (edge.simulation.empty() ? "" : ", joined by ") + name(path[0]);
      if (path.size() == 1) edge.simulation += " (no step)";
      for (std::size_t i = 1; i < path.size(); ++i) {
        edge.simulation += " → " + name(path[i]);
        const auto start = kept.find(number_of(path[i - 1]));
        const auto end = kept.find(number_of(path[i]));
        if (start == kept.end() || end == kept.end()) continue;
        const auto drawn = std::ranges::find_if(panel.edges, [&](const Picture::Edge& candidate) {
          return candidate.from == start->second && candidate.to == end->second;
        });
        edge.simulated_by.push_back(static_cast<std::size_t>(drawn - panel.edges.begin()));
      }
    }
  }

  const CheckedClaim& checked_;
  std::array<const ReductionGraph*, 2> graphs_;
  std::array<std::optional<Chain>, 2> chains_;
  std::array<Sketch, 2> sketches_;
  std::size_t failed_side_ = 0;
};

}  // namespace

std::optional<Picture> picture_of(const CheckedClaim& checked, const Result& result) {
  if (checked.verdict == Verdict::undecided) return std::nullopt;
  Picture picture{result.name + ": " + std::string(name_of(result.verdict)) +
                      (result.code.empty() ? "" : " [" + result.code + "]"),
                  checked.rejection.has_value(),
                  {}};
  const auto graph_named = [&](std::string_view key) -> const ReductionGraph& {
    return checked.graphs.at(checked.required(key).string());
  };
  if (checked.kind == ClaimKind::trace) {
    picture.panels.push_back(trace_panel(checked));
  } else if (checked.kind == ClaimKind::graph) {
    picture.panels.push_back(graph_panel(checked, graph_named("name")));
  } else if (relates_graphs(checked.kind) && graph_named("source").is_verified &&
             graph_named("target").is_verified) {
    picture.panels = PairDrawing(checked, graph_named("source"), graph_named("target")).panels();
  }
  if (picture.panels.empty() || picture.panels[0].nodes.empty()) return std::nullopt;
  return picture;
}

}  // namespace certcheck
