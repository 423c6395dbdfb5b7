// trace: the steps lead from `from` to `to`. With `normal`, `to` has no step. With `type`, every
// term on the way has that type. Steps are read one by one, so a trace may be long.
#pragma once

#include "core/claims/judgments.h"

namespace certcheck {

// Of a step or an edge, whose `to` is left null.
inline Step read_rule_and_path(const Fields& step, const Calculus& calculus) {
  Step read;
  if (const std::optional<Yaml> name = step.optional("rule"))
    read.rule = &calculus.rules[name->choice(calculus.name + " rule", calculus.rules)];
  if (const std::optional<Yaml> list = step.optional("at"))
    for (read.at.emplace().reserve(8); Yaml one : list->items()) read.at->push_back(one.natural());
  return read;
}

inline Step read_step(Store& store, const Calculus& calculus, const Yaml& node) {
  const Fields fields(node, {"rule", "at", "to"});
  Step step = read_rule_and_path(fields, calculus);
  if (const auto to = fields.optional("to")) step.to = read_term(store, calculus.grammar, *to);
  if (step.rule == nullptr && !step.at && !step.to) node.fail("empty-step");
  return step;
}

inline Replay require_step(Store& store, const Calculus& in, Term term, Step stated, Offset at,
                           const Environment& environment = kNoEnvironment) {
  const Step step = as_meant(store, in, term, std::move(stated), environment);
  Replay replayed = replay(store, in, term, step, environment);
  if (replayed.is_ambiguous || !replayed.result) {
    const Facts facts{.calculus = &in, .term = term, .step = step, .environment = environment};
    if (replayed.is_ambiguous) throw Rejection(Code::ambiguous, at, facts);
    if (replayed.undefined) throw NoClause(*replayed.undefined);
    const auto any = [](const Redex&) { return true; };
    const bool has_any = any_redex(store, in, term, step, any, environment);
    throw Rejection(has_any ? Code::wrong_result : Code::no_redex, at, facts);
  }
  // Only a faulty calculus leaves its grammar. The test is a bit that the node has cached.
  if ((replayed.result.classes(in.grammar) & in.grammar.named_classes) == 0)
    require_well_formed(in, {replayed.result, at}, true);
  return replayed;
}

// A later step that is malformed or ill-formed goes before the failure at hand.
inline void read_remaining_steps(Claim& claim, const std::vector<Yaml>& steps) {
  const Calculus& calculus = claim.calculus();
  Store scratch(claim.store.limits());
  std::optional<size_t> first;
  for (size_t i = claim.part.number; i < steps.size(); ++i) {
    const Term to = read_step(scratch, calculus, steps[i]).to;
    if (to && !first && !well_formed(calculus.grammar, to)) first = i;
    scratch.collect_if_worthwhile({});
  }
  if (!first) return;
  claim.part = {"step", *first + 1};
  const Yaml& step = steps[*first];
  require_well_formed(calculus, {read_step(claim.store, calculus, step).to, step.offset()});
}

inline void check_trace(Claim& claim) {
  Store& store = claim.store;
  const Calculus& calculus = claim.calculus();
  const std::vector<Yaml> steps = claim.required("steps").items();
  Stated current = claim.term(calculus, "from"), end = claim.term(calculus, "to");
  const bool is_normal = claim.flag("normal");
  StatedTyping typing = claim.typing();

  // A wrong step says more than a wrong type, so the type's turn comes last.
  Stated untypable;
  Claim::Part untypable_at;
  std::vector<Term*> roots{&current.term, &end.term, &typing.type.term, &untypable.term};
  for (auto& [name, type] : typing.environment) roots.insert(roots.end(), {&name, &type.term});
  try {
    require_well_formed(calculus, current);
    require_well_formed(calculus, end);
    for (size_t i = 0;; ++i) {
      try {
        if (typing.type.term && !untypable.term) require_type(store, calculus, typing, current);
      } catch (const Rejection&) {
        std::tie(untypable, untypable_at) = std::tie(current, claim.part);
      }
      if (i == steps.size()) break;
      store.collect_if_worthwhile(roots);
      claim.part = {"step", i + 1};
      Step step = read_step(store, calculus, steps[i]);
      current.where = steps[i].offset();
      if (step.to) require_well_formed(calculus, {step.to, current.where});
      current.term = require_step(store, calculus, current.term, std::move(step), current.where,
                                  environment_of(typing))
                         .result;
    }
  } catch (const Refusal&) {
    throw;
  } catch (const std::exception&) {
    read_remaining_steps(claim, steps);
    throw;
  }
  claim.part = {};
  require_equal(Code::wrong_result, calculus, {}, calculus, current.term, end);
  store.refuel();
  if (const auto step = is_normal
                            ? first_step(store, calculus, end.term, {}, environment_of(typing))
                            : std::nullopt)
    throw Rejection(Code::not_normal, end.where, {&calculus, end.term, step});
  claim.part = untypable_at;
  if (untypable.term) require_type(store, calculus, typing, untypable);
}

}  // namespace certcheck
