#include "report/summary.h"

#include <fmt/core.h>
#include "core/basics/impossible.h"
#include "core/claims/simulation.h"
#include "core/text/names.h"

namespace certcheck {
namespace {

std::string names_in(const Fields& fields) {
  std::string text;
  for (const Yaml& name : fields.required("translation").one_or_more())
    text += (text.empty() ? "" : " then ") + name.string();
  return text;
}

class Summary {
 public:
  Summary(const CheckedClaim& claim, Result& result) : claim_(claim), result_(result) {}

  std::string text() {
    switch (claim_.kind) {
      case ClaimKind::trace:
        return fmt::format("{} in {}{}{}", count_of("steps", "step"), field("calculus"),
                           claim_.flag("normal") ? ", to a normal form" : "", typed());
      case ClaimKind::typing:
        return fmt::format("the term has {} in {}",
                           claim_.optional("type") ? "the stated type" : "a type",
                           field("calculus"));
      case ClaimKind::derivation:
        return fmt::format("`{}` holds in {}, by {}", field("judgment"), field("calculus"),
                           derivation());
      case ClaimKind::translation:
        return count_of("rows", "row") + " of " + names_in(claim_);
      case ClaimKind::graph:
        return graph();
      case ClaimKind::substitution:
        return substitution();
      case ClaimKind::commutation:
        return names_in(claim_) + " commutes with this one substitution";
      case ClaimKind::residual:
        return "the residual under " + field("strategy");
      case ClaimKind::simulation:
        return covered(claim_, "source") + standing();
      case ClaimKind::galois:
      case ClaimKind::reflection:
      case ClaimKind::isomorphism:
        return connection();
    }
    impossible("a claim is of no kind");
  }

 private:
  [[nodiscard]] std::string field(std::string_view key) const {
    return claim_.required(key).string();
  }
  [[nodiscard]] const ReductionGraph& graph_named(std::string_view key) const {
    return claim_.graphs.at(field(key));
  }

  std::string count(std::size_t number, const std::string& noun) {
    result_.counts[noun + "s"] += number;
    return counted(number, noun);
  }
  std::string count_of(std::string_view key, const std::string& noun) {
    return count(claim_.items_of(key).size(), noun);
  }

  [[nodiscard]] std::string substitution() const {
    const Calculus& calculus = claim_.calculus();
    const bool is_the_axiom =
        claim_.term(calculus, "value").term == claim_.term(calculus, "variable").term;
    return (is_the_axiom ? "one instance of M[x/x] = M in " : "one substitution in ") +
           calculus.name;
  }

  std::string connection() {
    const std::string forward = covered(Fields(claim_.required("forward")), "source");
    const std::string backward = covered(Fields(claim_.required("backward")), "target");
    return forward + "; back, " + backward + standing();
  }

  std::string derivation() {
    if (!claim_.optional("by")) return "some derivation";
    return count(split_names(field("by"), "() \t\n").size(), "rule");
  }

  [[nodiscard]] std::string typed() const {
    if (claim_.optional("type")) return ", every term of the stated type";
    return claim_.entries_of("env").empty()
               ? ""
               : ", not typed (without `type`, only the premises of steps see `env`)";
  }

  std::string graph() {
    const ReductionGraph& own = graph_named("name");
    result_.facts["complete"] = own.complete;
    std::string text = fmt::format("{} and {} in {}, {}", count(own.nodes().size(), "node"),
                                   count(own.edges().size(), "edge"), own.calculus->name,
                                   own.complete ? "complete" : "not claimed complete");
    for (const Yaml& property : claim_.items_of("properties")) text += ", " + property.string();
    return text + typed();
  }

  std::string covered(const Fields& direction, std::string_view from) {
    const ReductionGraph& own = graph_named(from);
    return fmt::format("{} and {} under {}{}", count(own.nodes().size(), "node"),
                       count(own.edges().size(), "edge"), names_in(direction),
                       direction.optional("table")
                           ? ", " + count(direction.entries_of("table").size(), "row")
                           : "");
  }

  std::string standing() {
    const bool source = graph_named("source").complete;
    const bool target = graph_named("target").complete;
    result_.facts["complete"] = source && target;
    return fmt::format("; {}; {}", name_of(strength_of(claim_)),
                       source && target ? "both graphs complete"
                       : source         ? "only the source graph complete"
                       : target         ? "only the target graph complete"
                                        : "neither graph claimed complete");
  }

  const CheckedClaim& claim_;
  Result& result_;
};

}  // namespace

void summarise(const CheckedClaim& checked, Result& result) {
  result.explanation.summary = Summary(checked, result).text();
}

}  // namespace certcheck
