// Graphs that lack a property, and pairs of graphs that do not correspond.
#include <fmt/core.h>

#include "report/explain.h"

namespace certcheck {
namespace {

constexpr std::size_t kWitnessesListed = 4;

std::string_view node_name(const ReductionGraph* graph, Vertex vertex) {
  return (*graph)[vertex].name;
}

void add_node(Explanation& out, const std::string& label, const ReductionGraph* graph,
              Vertex vertex) {
  out.add(label, fmt::format("{} = {}", node_name(graph, vertex),
                             show(graph->calculus->grammar, (*graph)[vertex].term).text));
}

void add_standing(Explanation& out, const ReductionGraph* searched) {
  out.add("so",
          searched->complete
              ? fmt::format("this is a true counterexample: the graph {} is complete",
                            quote(searched->name))
              : fmt::format("perhaps only an edge is missing: the graph {} is not claimed complete",
                            quote(searched->name)));
}

Explanation missing_node(const GraphMismatch& facts) {
  const std::string_view name = node_name(facts.source, facts.vertices[0]);
  Explanation out{facts.missing_image ? fmt::format("the image of {} is no node of {}", name,
                                                    quote(facts.target->name))
                                      : fmt::format("the table has no row for {}", name)};
  add_node(out, "node", facts.source, facts.vertices[0]);
  if (facts.missing_image)
    out.add("image", show(facts.target->calculus->grammar, facts.missing_image));
  return out;
}

Explanation wrong_row(const GraphMismatch& facts) {
  const ReductionGraph::Node& image = (*facts.target)[facts.images[0]];
  const ReductionGraph::Node& stated = (*facts.target)[facts.images[1]];
  Explanation out{fmt::format("the table maps {} to {}, but its image is {}",
                              node_name(facts.source, facts.vertices[0]), stated.name, image.name)};
  add_node(out, "node", facts.source, facts.vertices[0]);
  add_comparison(out, facts.target->calculus->grammar, "image", image.term, "stated", stated.term);
  return out;
}

Explanation no_path(const GraphMismatch& facts) {
  static const std::map<Strength, std::string> kLacks{
      {Strength::weak, "no path leads from {} to {}"},
      {Strength::strict, "no path of one or more edges leads from {} to {}"},
      {Strength::lockstep, "no single edge leads from {} to {}"},
      {Strength::join, "{} and {} reach no common node"}};
  const std::vector<Vertex>& images = facts.images;
  Explanation out{fmt::format(
      "the edge {} → {} ({}) of {} is not simulated: ", node_name(facts.source, facts.vertices[0]),
      node_name(facts.source, facts.vertices[1]), facts.rule_of_the_edge->name,
      quote(facts.source->name))};
  out.summary +=
      fmt::format(fmt::runtime(kLacks.at(facts.strength)), node_name(facts.target, images[0]),
                  node_name(facts.target, images[1]));
  add_node(out, "from", facts.source, facts.vertices[0]);
  add_node(out, "to", facts.source, facts.vertices[1]);
  add_node(out, "image of from", facts.target, images[0]);
  add_node(out, "image of to", facts.target, images[1]);
  add_standing(out, facts.target);
  for (const Strength weaker : {Strength::strict, Strength::weak, Strength::join}) {
    if (!related(*facts.target, weaker, images[0], images[1])) continue;
    out.add("hint", fmt::format("this edge passes with `strength: {}`", name_of(weaker)));
    break;
  }
  return out;
}

Explanation not_inverse(const GraphMismatch& facts) {
  static const std::map<RoundTrip, std::string> kLacks{
      {RoundTrip::is_the_same, "which is another term"},
      {RoundTrip::is_reached, "which it does not reach"},
      {RoundTrip::reaches_back, "which does not reach it"}};
  Explanation out{fmt::format("the round trip takes {} of {} to {}, {}",
                              node_name(facts.source, facts.vertices[0]), quote(facts.source->name),
                              node_name(facts.source, facts.vertices[1]),
                              kLacks.at(facts.round_trip))};
  add_node(out, "node", facts.source, facts.vertices[0]);
  add_node(out, "image", facts.target, facts.images[0]);
  add_node(out, "and back", facts.source, facts.vertices[1]);
  if (facts.round_trip != RoundTrip::is_the_same) add_standing(out, facts.source);
  return out;
}

}  // namespace

Explanation Explainer::operator()(const LackingProperty& facts) const {
  static const std::map<Property, std::string> kSummaries{
      {Property::deterministic, "the graph is not deterministic: {} has several reducts"},
      {Property::terminating, "the graph is not terminating: {} is on a cycle"},
      {Property::confluent,
       "the graph is not confluent: {} reaches two terms that have no reduct in common"},
      {Property::progress, "the graph has no progress: {} has no step and is not final"}};
  Explanation out{fmt::format(fmt::runtime(kSummaries.at(facts.property)),
                              node_name(facts.graph, facts.witnesses[0]))};
  for (std::size_t i = 0; i < std::min(facts.witnesses.size(), 1 + kWitnessesListed); ++i)
    add_node(out, i == 0 ? "node" : "reaches", facts.graph, facts.witnesses[i]);
  return out;
}

Explanation Explainer::operator()(const UnverifiedGraph& facts) const {
  return {"it is about the graph " + quote(facts.graph->name) + ", which was not verified"};
}

Explanation Explainer::operator()(const GraphMismatch& facts) const {
  if (code == Code::missing_node) return missing_node(facts);
  if (code == Code::wrong_image) return wrong_row(facts);
  return code == Code::no_path ? no_path(facts) : not_inverse(facts);
}

}  // namespace certcheck
