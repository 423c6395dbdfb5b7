// Graphs that lack a property, and pairs of graphs that do not correspond.
#include <fmt/core.h>

#include "core/claims/simulation.h"
#include "report/explain.h"

namespace certcheck {
namespace {

constexpr std::size_t kWitnessesListed = 4;

std::string_view node_name(const ReductionGraph* graph, Vertex vertex) {
  return graph->nodes[vertex].name;
}

void add_node(Explanation& out, const std::string& label, const ReductionGraph* graph,
              Vertex vertex) {
  out.add(label, fmt::format("{} = {}", node_name(graph, vertex),
                             show(graph->calculus->grammar, graph->nodes[vertex].term).text));
}

void add_standing(Explanation& out, const ReductionGraph* searched) {
  out.add("so",
          searched->complete
              ? fmt::format("this is a true counterexample: the graph {} is complete",
                            quote(searched->name))
              : fmt::format("perhaps only an edge is missing: the graph {} is not claimed complete",
                            quote(searched->name)));
}

Explanation lacks_a_property(const Facts& facts) {
  static const ByName<std::string> kSummaries{
      {"deterministic", "the graph is not deterministic: {} has several reducts"},
      {"terminating", "the graph is not terminating: {} is on a cycle"},
      {"confluent",
       "the graph is not confluent: {} reaches two terms that have no reduct in common"},
      {"progress", "the graph has no progress: {} has no step and is not final"}};
  Explanation out{fmt::format(fmt::runtime(kSummaries.find(facts.lacks)->second),
                              node_name(facts.graph, facts.vertices[0]))};
  for (std::size_t i = 0; i < std::min(facts.vertices.size(), 1 + kWitnessesListed); ++i)
    add_node(out, i == 0 ? "node" : "reaches", facts.graph, facts.vertices[i]);
  return out;
}

Explanation missing_node(const Facts& facts) {
  const std::string_view name = node_name(facts.graph, facts.vertices[0]);
  Explanation out{facts.computed ? fmt::format("the image of {} is no node of {}", name,
                                               quote(facts.target->name))
                                 : fmt::format("the table has no row for {}", name)};
  add_node(out, "node", facts.graph, facts.vertices[0]);
  if (facts.computed) out.add("image", show(facts.target->calculus->grammar, facts.computed));
  return out;
}

Explanation wrong_row(const Facts& facts) {
  const ReductionGraph::Node& image = facts.target->nodes[facts.images[0]];
  const ReductionGraph::Node& stated = facts.target->nodes[facts.images[1]];
  Explanation out{fmt::format("the table maps {} to {}, but its image is {}",
                              node_name(facts.graph, facts.vertices[0]), stated.name, image.name)};
  add_node(out, "node", facts.graph, facts.vertices[0]);
  add_comparison(out, facts.target->calculus->grammar, "image", image.term, "stated", stated.term);
  return out;
}

Explanation no_path(const Facts& facts) {
  static const ByName<std::string> kLacks{
      {"weak", "no path leads from {} to {}"},
      {"strict", "no path of one or more edges leads from {} to {}"},
      {"lockstep", "no single edge leads from {} to {}"},
      {"join", "{} and {} reach no common node"}};
  const std::vector<Vertex>& images = facts.images;
  Explanation out{fmt::format(
      "the edge {} → {} ({}) of {} is not simulated: ", node_name(facts.graph, facts.vertices[0]),
      node_name(facts.graph, facts.vertices[1]), facts.step->rule->name, quote(facts.graph->name))};
  out.summary +=
      fmt::format(fmt::runtime(kLacks.find(facts.lacks)->second),
                  node_name(facts.target, images[0]), node_name(facts.target, images[1]));
  add_node(out, "from", facts.graph, facts.vertices[0]);
  add_node(out, "to", facts.graph, facts.vertices[1]);
  add_node(out, "image of from", facts.target, images[0]);
  add_node(out, "image of to", facts.target, images[1]);
  add_standing(out, facts.target);
  for (const char* weaker : {"strict", "weak", "join"}) {
    if (!related(*facts.target, weaker, images[0], images[1])) continue;
    out.add("hint", fmt::format("this edge passes with `strength: {}`", weaker));
    break;
  }
  return out;
}

Explanation not_inverse(const Facts& facts) {
  Explanation out{fmt::format("the round trip takes {} of {} to {}, {}",
                              node_name(facts.graph, facts.vertices[0]), quote(facts.graph->name),
                              node_name(facts.graph, facts.vertices[1]),
                              facts.lacks == "is"        ? "which is another term"
                              : facts.lacks == "reaches" ? "which it does not reach"
                                                         : "which does not reach it")};
  add_node(out, "node", facts.graph, facts.vertices[0]);
  add_node(out, "image", facts.target, facts.images[0]);
  add_node(out, "and back", facts.graph, facts.vertices[1]);
  if (facts.lacks != "is") add_standing(out, facts.graph);
  return out;
}

}  // namespace

Explanation Explainer::about_graphs() const {
  switch (code) {
    case Code::property:
      return lacks_a_property(facts);
    case Code::missing_node:
      return missing_node(facts);
    case Code::wrong_image:
      return wrong_row(facts);
    case Code::no_path:
      return no_path(facts);
    case Code::not_inverse:
      return not_inverse(facts);
    default:
      return {"it is about the graph " + quote(facts.graph->name) + ", which was not verified"};
  }
}

}  // namespace certcheck
