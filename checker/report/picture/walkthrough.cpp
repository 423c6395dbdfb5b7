#include "report/picture/walkthrough.h"

#include <algorithm>
#include <array>

#include "core/claims/steps.h"
#include "core/terms/term_reader.h"
#include "report/explain.h"

namespace certcheck {
namespace {

bool is_inside(const Grammar& grammar, Term term, const Path& path) {
  Cursor cursor(grammar, term, kAnywhere);
  return std::ranges::all_of(path, [&](std::uint32_t child) { return cursor.descend(child); });
}

}  // namespace

Walkthrough walk_through(const CheckedClaim& checked, std::size_t most_lines) {
  Walkthrough walk;
  if (checked.verdict == Verdict::undecided) return walk;
  if (checked.rejection &&
      (checked.rejection->code == Code::ill_formed || checked.rejection->code == Code::undefined))
    return walk;
  const bool step_failed = checked.rejection && checked.part.sort == Claim::Part::Sort::step;
  const std::size_t failed_step = step_failed ? checked.part.number : 0;
  const std::size_t first = failed_step - std::min(failed_step, most_lines);

  Store store(checked.store.limits());
  const Calculus& calculus = checked.calculus();
  const std::vector<Yaml> steps = checked.items_of("steps");
  Term term = read_term(store, calculus.grammar, checked.required("from"));
  const StatedTyping typing = checked.typing();
  for (std::size_t number = 0;; ++number) {
    Environment environment;  // anew, since only the term outlives a collection
    for (const auto& [variable, type] : typing.environment)
      environment[store.adopt(variable)] = store.adopt(type.term);
    std::optional<Step> stated;
    if (number < steps.size())
      stated =
          as_meant(store, calculus, term, read_step(store, calculus, steps[number]), environment);
    store.refuel();
    const bool failed = number + 1 == failed_step;
    std::optional<Step> step =
        stated && !failed ? first_step(store, calculus, term, *stated, environment) : std::nullopt;
    if (number >= first) {
      View view;
      if (stated) view.mark = step ? step->at : stated->at;
      if (view.mark && !is_inside(calculus.grammar, term, *view.mark)) view.mark.reset();
      const std::string rule = stated && stated->rule != nullptr ? stated->rule->name : "this step";
      walk.lines.push_back({number, show(calculus.grammar, term, view),
                            step     ? show(*step)
                            : failed ? rule
                                     : "",
                            failed || (!stated && checked.rejection)});
    }
    walk.cut_short = step && walk.lines.size() == most_lines;
    if (!step || walk.cut_short) return walk;
    term = stated->to ? stated->to : step->to;  // the same term, with the user's names
    store.collect_if_worthwhile(std::array{&term});
  }
}

}  // namespace certcheck
