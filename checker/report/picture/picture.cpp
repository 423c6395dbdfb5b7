#include "report/picture/picture.h"

#include <algorithm>

#include "claims/requirements.h"
#include "report/picture/sketch.h"
#include "report/picture/walkthrough.h"

namespace certcheck {
namespace {

constexpr std::size_t kStepsDrawn = 20;

template <class Wanted>
const Wanted* fault_of(const CheckedClaim& checked) {
  return checked.rejection ? std::get_if<Wanted>(&checked.rejection->fault) : nullptr;
}

Picture::Panel trace_panel(const CheckedClaim& checked, const Library& library) {
  Picture::Panel panel{checked.name};
  const Walkthrough walk = walk_through(checked, library, kStepsDrawn);
  if (walk.cut_short || (!walk.lines.empty() && walk.lines.front().number > 0))
    panel.title += " (a part)";
  for (const Walkthrough::Line& line : walk.lines) {
    const std::size_t node = panel.nodes.size();
    panel.nodes.push_back({std::to_string(line.number), line.term.text, line.failed});
    if (node + 1 < walk.lines.size()) panel.edges.push_back({node, node + 1, line.step});
  }
  return panel;
}

Picture::Panel graph_panel(const CheckedClaim& checked, const GraphClaim& claim) {
  Sketch sketch(checked.name + " (" + claim.calculus->name + ")", claim.calculus->grammar);
  const Part part = checked.rejection ? checked.rejection->part : Part();
  std::unordered_map<Term, std::size_t> vertices;
  for (const GraphClaim::Node& node : claim.nodes) {
    if (vertices.try_emplace(node.stated.term, vertices.size()).second)
      sketch.add_node(node.name, node.stated.term);
    if (part.sort == Part::Sort::node && part.name == node.name)
      sketch.failed.insert(vertices.at(node.stated.term));
  }
  for (const GraphClaim::Edge& edge : claim.edges) {
    const bool failed = part.sort == Part::Sort::edge && part.number == sketch.edges.size() + 1;
    sketch.edges.push_back({vertices.at(claim.nodes[edge.from].stated.term),
                            vertices.at(claim.nodes[edge.to].stated.term),
                            edge.rule == nullptr ? "" : edge.rule->name, failed});
    if (failed) sketch.failed = {sketch.edges.back().from, sketch.edges.back().to};
  }
  if (const auto* left_out = fault_of<fault::FurtherStep>(checked)) {
    const Term reduct = left_out->step.to;
    const std::size_t to =
        vertices.contains(reduct) ? vertices.at(reduct) : sketch.add_node("missing", reduct);
    sketch.failed.insert(to);
    sketch.edges.push_back(
        {vertices.at(left_out->term), to, left_out->step.rule->name, true, true});
  }
  if (const auto* lacks = fault_of<fault::LacksProperty>(checked)) {
    sketch.failed.insert(lacks->vertex);
    sketch.failed.insert(lacks->witnesses.begin(), lacks->witnesses.end());
  }
  return sketch.cut_down({});
}

// Two graphs and the translations between them. Side 0 is the source.
class PairDrawing {
 public:
  PairDrawing(const CheckedClaim& checked, const SimulationClaim& claim, const Direction* backward)
      : checked_(checked),
        claim_(claim),
        graphs_{claim.source.graph.get(), claim.target.graph.get()},
        directions_{&claim.forward, backward},
        sketches_{Sketch(claim.source.name, *graphs_[0]), Sketch(claim.target.name, *graphs_[1])} {}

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
    if (directions_.at(side) == nullptr || vertex >= graphs_.at(side)->size()) return std::nullopt;
    try {
      const Term term = require_image(checked_.store, directions_.at(side)->chain,
                                      {graphs_.at(side)->term(vertex)});
      const std::optional<std::size_t> found = graphs_.at(1 - side)->find(term);
      const Sketch& other = sketches_.at(1 - side);
      return !found && other.terms.back() == term ? other.terms.size() - 1 : found;
    } catch (const Rejection&) {
      return std::nullopt;
    }
  }

  Sketch& mark(const fault::Between& graphs, std::size_t vertex) {
    failed_side_ = graphs.source == &claim_.source ? 0 : 1;
    sketches_.at(failed_side_).failed.insert(vertex);
    return sketches_.at(1 - failed_side_);
  }

  void mark_failure() {
    if (const auto* fault = fault_of<fault::NoSuchImage>(checked_)) {
      Sketch& other = mark(*fault, fault->vertex);
      other.failed.insert(other.add_node("missing", fault->image));
    } else if (const auto* row = fault_of<fault::WrongRow>(checked_)) {
      mark(*row, row->vertex).failed = {row->image, row->stated};
    } else if (const auto* missing = fault_of<fault::MissingRow>(checked_)) {
      mark(*missing, missing->vertex);
    } else if (const auto* trip = fault_of<fault::NotInverse>(checked_)) {
      mark(*trip, trip->vertex);
      mark(*trip, trip->returned).failed.insert(trip->image);
    } else if (const auto* gap = fault_of<fault::NoPath>(checked_)) {
      mark(*gap, gap->from);
      Sketch& other = mark(*gap, gap->to);
      other.failed = {gap->from_image, gap->to_image};
      other.edges.push_back({gap->from_image, gap->to_image, "no path", true, true});
      for (Picture::Edge& edge : sketches_.at(failed_side_).edges)
        edge.failed = edge.from == gap->from && edge.to == gap->to;
    }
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
    const std::size_t size = graphs_.at(1 - side)->size();
    for (Picture::Edge& edge : panels[side].edges) {
      if (edge.missing || images[edge.from].value_or(size) >= size ||
          images[edge.to].value_or(size) >= size)
        continue;
      add_simulation(edge, 1 - side, *images[edge.from], *images[edge.to], panels[1 - side]);
    }
  }

  void add_simulation(Picture::Edge& edge, std::size_t side, std::size_t from, std::size_t to,
                      const Picture::Panel& panel) {
    const ReductionGraph& graph = *graphs_.at(side);
    const std::optional<std::size_t> meeting =
        claim_.strength == Strength::join ? graph.meeting(from, to) : to;
    std::vector<std::vector<std::size_t>> paths{graph.path(from, meeting.value_or(to))};
    if (edge.failed || paths[0].empty()) {
      edge.simulation =
          "nothing: " + graph.name(from) + " and " + graph.name(to) + " are not related";
      return;
    }
    if (*meeting != to) paths.push_back(graph.path(to, *meeting));
    const std::map<std::size_t, std::size_t>& kept = sketches_.at(side).kept;
    for (const std::vector<std::size_t>& path : paths) {
      edge.simulation += (edge.simulation.empty() ? "" : ", joined by ") + graph.name(path[0]);
      if (path.size() == 1) edge.simulation += " (no step)";
      for (std::size_t i = 1; i < path.size(); ++i) {
        edge.simulation += " → " + graph.name(path[i]);
        if (!kept.contains(path[i - 1]) || !kept.contains(path[i])) continue;
        const auto drawn = std::ranges::find_if(panel.edges, [&](const Picture::Edge& candidate) {
          return candidate.from == kept.at(path[i - 1]) && candidate.to == kept.at(path[i]);
        });
        edge.simulated_by.push_back(static_cast<std::size_t>(drawn - panel.edges.begin()));
      }
    }
  }

  const CheckedClaim& checked_;
  const SimulationClaim& claim_;
  std::array<const ReductionGraph*, 2> graphs_;
  std::array<const Direction*, 2> directions_;
  std::array<Sketch, 2> sketches_;
  std::size_t failed_side_ = 0;
};

}  // namespace

std::optional<Picture> picture_of(const CheckedClaim& checked, const Result& result,
                                  const Library& library) {
  if (!checked.claim || checked.verdict == Verdict::undecided) return std::nullopt;
  Picture picture{result.name + ": " + std::string(name_of(result.verdict)) +
                      (result.code.empty() ? "" : " [" + result.code + "]"),
                  checked.rejection.has_value(),
                  {}};
  const auto* connection = std::get_if<ConnectionClaim>(&*checked.claim);
  const auto* simulation = connection != nullptr ? &connection->simulation
                                                 : std::get_if<SimulationClaim>(&*checked.claim);
  if (checked.kind == ClaimKind::trace) {
    picture.panels.push_back(trace_panel(checked, library));
  } else if (const auto* graph = std::get_if<GraphClaim>(&*checked.claim)) {
    picture.panels.push_back(graph_panel(checked, *graph));
  } else if (simulation != nullptr && simulation->source.graph && simulation->target.graph) {
    picture.panels =
        PairDrawing(checked, *simulation, connection != nullptr ? &connection->backward : nullptr)
            .panels();
  }
  if (picture.panels.empty() || picture.panels[0].nodes.empty()) return std::nullopt;
  return picture;
}

}  // namespace certcheck
