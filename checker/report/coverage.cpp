#include "report/coverage.h"

#include <fmt/core.h>

#include "claims/reduction_graph.h"

namespace certcheck {
namespace {

std::string names_in(const Chain& chain) {
  std::string text;
  for (const Translation* translation : chain.translations) {
    text += (text.empty() ? "" : " then ") + translation->name;
  }
  return text;
}

struct Describer {
  std::string operator()(const TraceClaim& claim) {
    return fmt::format("{} in {}{}{}", count(coverage.steps, "step"), claim.calculus->name,
                       claim.normal ? ", to a normal form" : "", typed(claim.typing));
  }
  std::string operator()(const TypingClaim& claim) const {
    return fmt::format("the term has {} in {}",
                       claim.typing.type.term ? "the stated type" : "a type", claim.calculus->name);
  }
  std::string operator()(const DerivationClaim& claim) {
    return fmt::format(
        "`{}` holds in {}, by {}", claim.judgment->name, claim.calculus->name,
        claim.derivation.empty() ? "some derivation" : count(coverage.steps, "rule"));
  }
  std::string operator()(const TranslationClaim& claim) {
    return count(coverage.rows, "row") + " of " + names_in(claim.chain);
  }
  std::string operator()(const GraphClaim& claim) {
    result.facts["complete"] = claim.complete;
    std::string text = fmt::format("{} and {} in {}, {}", count(coverage.graph->size(), "node"),
                                   count(claim.edges.size(), "edge"), claim.calculus->name,
                                   claim.complete ? "complete" : "not claimed complete");
    for (const auto& property : claim.properties) {
      text += fmt::format(", {}", kPropertyNames.at(static_cast<std::size_t>(property.first)));
    }
    return text + typed(claim.typing);
  }
  std::string operator()(const SimulationClaim& claim) {
    return covered(claim.forward, *claim.source.graph) + standing(claim);
  }
  std::string operator()(const ConnectionClaim& claim) {
    const SimulationClaim& out = claim.simulation;
    const std::string forward = covered(out.forward, *out.source.graph);
    return forward + "; back, " + covered(claim.backward, *out.target.graph) + standing(out);
  }
  std::string operator()(const SubstitutionClaim& claim) const {
    return (claim.value.term == claim.variable ? "one instance of M[x/x] = M in "
                                               : "one substitution in ") +
           claim.calculus->name;
  }
  std::string operator()(const CommutationClaim& claim) const {
    return names_in(claim.chain) + " commutes with this one substitution";
  }
  std::string operator()(const ResidualClaim& claim) const {
    return "the residual under " + names_in(claim.chain).substr(kResidualPrefix.size());
  }

  std::string count(std::size_t number, const std::string& noun) {
    result.counts[noun + "s"] += number;
    return counted(number, noun);
  }
  static std::string typed(const StatedTyping& typing) {
    if (typing.type.term) return ", every term of the stated type";
    return typing.environment.empty() ? "" : ", not typed (`env` has no effect without `type`)";
  }
  std::string covered(const Direction& direction, const ReductionGraph& graph) {
    return fmt::format("{} and {} under {}{}", count(graph.size(), "node"),
                       count(graph.edges().size(), "edge"), names_in(direction.chain),
                       direction.table ? ", " + count(direction.table->size(), "row") : "");
  }
  std::string standing(const SimulationClaim& claim) {
    const bool source = claim.source.graph->complete();
    const bool target = claim.target.graph->complete();
    result.facts["complete"] = source && target;
    return fmt::format("; {}; {}", kStrengthNames.at(static_cast<std::size_t>(claim.strength)),
                       source && target ? "both graphs complete"
                       : source         ? "only the source graph complete"
                       : target         ? "only the target graph complete"
                                        : "neither graph claimed complete");
  }

  const Coverage& coverage;
  Result& result;
};

}  // namespace

void describe_coverage(const CheckedClaim& checked, Result& result) {
  result.explanation.summary =
      std::visit(Describer{checked.coverage.value(), result}, checked.claim.value());
}

}  // namespace certcheck
