#include "core/claims/steps.h"

#include <algorithm>

#include "core/terms/term_reader.h"

namespace certcheck {
namespace {

const Rule& reduction_named(const Yaml& name, const Calculus& calculus) {
  const auto found = std::ranges::find(calculus.rules, name.text(), &Rule::name);
  if (found == calculus.rules.end())
    Place(name).fail_unknown(calculus.name + " rule", name.text(), calculus.rules);
  return *found;
}

Path read_path(const Yaml& list) {
  const std::vector<Yaml> items = list.items();
  Path path;
  path.reserve(items.size());
  for (const Yaml& child : items) path.push_back(child.natural());
  return path;
}

// A missing clause is never taken for a missing step.
[[noreturn]] void reject_step(Store& store, const Replay& replayed, Offset where,
                              const BadStep& facts) {
  if (replayed.outcome == Replay::Outcome::ambiguous)
    throw Rejection(Code::ambiguous, where, facts);
  if (replayed.undefined) throw NoClause(*replayed.undefined);
  const auto any = [](const Redex& /*redex*/) { return true; };
  const bool has_a_redex =
      any_redex(store, *facts.calculus, facts.term, facts.step, any, facts.environment);
  throw Rejection(has_a_redex ? Code::wrong_result : Code::no_redex, where, facts);
}

}  // namespace

Step read_rule_and_path(const Fields& step, const Calculus& calculus) {
  Step read;
  if (const std::optional<Yaml> name = step.optional("rule"))
    read.rule = &reduction_named(*name, calculus);
  if (const std::optional<Yaml> list = step.optional("at")) read.at = read_path(*list);
  return read;
}

Step read_step(Store& store, const Calculus& calculus, const Yaml& node) {
  const Fields fields(node, {"rule", "at", "to"});
  Step step = read_rule_and_path(fields, calculus);
  if (const std::optional<Yaml> to = fields.optional("to"))
    step.to = read_term(store, calculus.grammar, *to);
  if (step.rule == nullptr && !step.at && !step.to) node.fail("empty-step");
  return step;
}

Replay require_step(Store& store, const Calculus& calculus, Term term, Step stated, Offset where,
                    const Environment& environment) {
  const Step step = as_meant(store, calculus, term, std::move(stated), environment);
  Replay replayed = replay(store, calculus, term, step, environment);
  if (replayed.outcome != Replay::Outcome::found)
    reject_step(store, replayed, where, {&calculus, term, step, environment});
  // Only a faulty calculus leaves its grammar. The whole test would cost the size of the term.
  if (!replayed.result.is_in(calculus.grammar, calculus.grammar.named_classes))
    require_well_formed_result(calculus, {replayed.result, where});
  return replayed;
}

}  // namespace certcheck
