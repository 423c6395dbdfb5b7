#include "report/explain.h"

#include <fmt/core.h>

namespace certcheck {
namespace {

std::string prefix(const Part& part) {
  switch (part.sort) {
    case Part::Sort::step:
      return fmt::format("step {}: ", part.number);
    case Part::Sort::edge:
      return fmt::format("edge {} ({}): ", part.number, part.name);
    case Part::Sort::row:
      return fmt::format("row {}: ", part.number);
    case Part::Sort::node:
      return fmt::format("node {}: ", part.name);
    case Part::Sort::whole:
      break;
  }
  return "";
}

}  // namespace

Explanation explain(Store& store, const Library& library, const Rejection& rejection) {
  Explanation explanation;
  try {
    store.refuel();
    explanation = std::visit(Explainer{store, library, rejection.code}, rejection.fault);
  } catch (const LimitReached& limit) {
    explanation.summary =
        std::string("it does not hold; the search for an explanation ") + limit.what();
  } catch (const NoClause& cause) {
    explanation.summary =
        "it does not hold; the search for an explanation met an undefined function";
  }
  explanation.summary.insert(0, prefix(rejection.part));
  return explanation;
}

void add_comparison(Explanation& explanation, const Grammar& grammar,
                    const std::string& first_label, Term first, const std::string& second_label,
                    Term second) {
  const Path parting = difference(first, second);
  explanation.add(first_label, show(grammar, first, {.mark = parting}));
  explanation.add(second_label, show(grammar, second, {.mark = parting}));
  if (parting.empty()) return;
  const std::string one = show(grammar, first, {.focus = parting}).text;
  const std::string other = show(grammar, second, {.focus = parting}).text;
  explanation.add(
      "difference",
      one == other ? fmt::format("at {}, the two {} refer to different binders", show(parting), one)
                   : fmt::format("at {}:  {}  ≠  {}", show(parting), one, other));
}

std::string show(const Step& step) { return step.rule->name + " at " + show(step.at.value()); }

}  // namespace certcheck
