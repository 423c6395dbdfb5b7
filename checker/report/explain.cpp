#include "report/explain.h"

#include <fmt/core.h>
#include "core/rules/replay.h"

namespace certcheck {

Explanation explain(Store& store, const Library& library, const Rejection& rejection,
                    std::optional<ClaimKind> kind) {
  try {
    store.refuel();
    return std::visit(Explainer{store, library, rejection.code, kind}, rejection.facts);
  } catch (const LimitReached& limit) {
    return {std::string("it does not hold; the search for an explanation ") + limit.what()};
  } catch (const NoClause&) {
    return {"it does not hold; the search for an explanation met an undefined function"};
  }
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
