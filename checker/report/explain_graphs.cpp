// Graphs that lack a property, and pairs of graphs that do not correspond.
#include <fmt/core.h>

#include "claims/reduction_graph.h"
#include "claims/simulation.h"
#include "report/explain.h"

namespace certcheck {
namespace {

constexpr std::size_t kWitnessesListed = 4;

void add_node(Explanation& out, const std::string& label, const ReductionGraph& graph,
              std::size_t vertex) {
  out.add(label,
          graph.name(vertex) + " = " + show(graph.calculus().grammar, graph.term(vertex)).text);
}

void add_standing(Explanation& out, const GraphReference& searched) {
  out.add("so",
          searched.graph->complete()
              ? fmt::format("this is a true counterexample: the graph {} is complete",
                            quote(searched.name))
              : fmt::format("perhaps only an edge is missing: the graph {} is not claimed complete",
                            quote(searched.name)));
}

}  // namespace

Explanation Explainer::operator()(const fault::LacksProperty& fault) const {
  static constexpr std::array<const char*, 4> kSummaries{
      "the graph is not deterministic: {} has several reducts",
      "the graph is not terminating: {} is on a cycle",
      "the graph is not confluent: {} reaches two terms that have no reduct in common",
      "the graph has no progress: {} has no step and is not final"};
  Explanation out{fmt::format(fmt::runtime(kSummaries.at(static_cast<std::size_t>(fault.property))),
                              fault.graph->name(fault.vertex))};
  add_node(out, "node", *fault.graph, fault.vertex);
  for (std::size_t i = 0; i < std::min(fault.witnesses.size(), kWitnessesListed); ++i) {
    add_node(out, "reaches", *fault.graph, fault.witnesses[i]);
  }
  return out;
}

Explanation Explainer::operator()(const fault::NoSuchImage& fault) const {
  Explanation out{fmt::format("the image of {} is no node of {}",
                              fault.source->graph->name(fault.vertex), quote(fault.target->name))};
  add_node(out, "node", *fault.source->graph, fault.vertex);
  out.add("image", show(fault.target->graph->calculus().grammar, fault.image));
  return out;
}

Explanation Explainer::operator()(const fault::WrongRow& fault) const {
  const ReductionGraph& target = *fault.target->graph;
  Explanation out{fmt::format("the table maps {} to {}, but its image is {}",
                              fault.source->graph->name(fault.vertex), target.name(fault.stated),
                              target.name(fault.image))};
  add_node(out, "node", *fault.source->graph, fault.vertex);
  add_comparison(out, target.calculus().grammar, "image", target.term(fault.image), "stated",
                 target.term(fault.stated));
  return out;
}

Explanation Explainer::operator()(const fault::MissingRow& fault) const {
  Explanation out{"the table has no row for " + fault.source->graph->name(fault.vertex)};
  add_node(out, "node", *fault.source->graph, fault.vertex);
  return out;
}

Explanation Explainer::operator()(const fault::NoPath& fault) const {
  static constexpr std::array<const char*, 4> kLacks{
      "no path leads from {} to {}", "no path of one or more edges leads from {} to {}",
      "no single edge leads from {} to {}", "{} and {} reach no common node"};
  const ReductionGraph& source = *fault.source->graph;
  const ReductionGraph& target = *fault.target->graph;
  Explanation out{
      fmt::format("the edge {} → {} ({}) of {} is not simulated: ", source.name(fault.from),
                  source.name(fault.to), fault.rule->name, quote(fault.source->name))};
  out.summary += fmt::format(fmt::runtime(kLacks.at(static_cast<std::size_t>(fault.strength))),
                             target.name(fault.from_image), target.name(fault.to_image));
  add_node(out, "from", source, fault.from);
  add_node(out, "to", source, fault.to);
  add_node(out, "image of from", target, fault.from_image);
  add_node(out, "image of to", target, fault.to_image);
  add_standing(out, *fault.target);
  for (const Strength weaker : {Strength::strict, Strength::weak, Strength::join}) {
    if (!related(target, weaker, fault.from_image, fault.to_image)) continue;
    out.add("hint", fmt::format("this edge passes with `strength: {}`",
                                kStrengthNames.at(static_cast<std::size_t>(weaker))));
    break;
  }
  return out;
}

Explanation Explainer::operator()(const fault::NotInverse& fault) const {
  static constexpr std::array<const char*, 3> kLacks{
      "which is another term", "which it does not reach", "which does not reach it"};
  const ReductionGraph& home = *fault.source->graph;
  Explanation out{fmt::format("the round trip takes {} of {} to {}, {}", home.name(fault.vertex),
                              quote(fault.source->name), home.name(fault.returned),
                              kLacks.at(static_cast<std::size_t>(fault.needed)))};
  add_node(out, "node", home, fault.vertex);
  add_node(out, "image", *fault.target->graph, fault.image);
  add_node(out, "and back", home, fault.returned);
  if (fault.needed != fault::NotInverse::Needed::equal) add_standing(out, *fault.source);
  return out;
}

Explanation Explainer::operator()(const fault::Depends& fault) const {
  return {"it is about the graph " + quote(fault.graph) + ", which was not verified"};
}

}  // namespace certcheck
