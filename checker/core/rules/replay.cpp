#include "core/rules/replay.h"

#include "core/terms/sequence.h"

namespace certcheck {
namespace {

std::optional<uint32_t> only_differing_child(Term a, Term b) {
  if (a.constructor() != b.constructor()) return std::nullopt;
  std::optional<uint32_t> found;
  for (uint32_t i = 0; i < a.arity(); ++i) {
    if (a.child(i) == b.child(i)) continue;
    if (found) return std::nullopt;
    found = i;
  }
  return found;
}

// The terms agree outside the path, so a contractum is compared with the result's part at its own
// place, and nothing is rebuilt.
Replay replay_a_change(Store& store, const Calculus& calculus, Term term, const Step& step,
                       const Environment& environment) {
  const Path parting = difference(term, step.to);
  Stack<Term> wanted{step.to};  // by depth
  for (const uint32_t child : parting) wanted.push_back(wanted.back().child(child));
  Replay replayed;
  const auto accept = [&](const Redex& redex) {
    if (redex.contractum != wanted[redex.cursor.depth()]) return false;
    replayed = {Replay::Outcome::found, step.to, &redex.rule};
    return true;
  };
  RedexSearch search(store, calculus, environment, step.rule, accept);
  search.at_or_above(term, parting);
  replayed.undefined = search.undefined();
  return replayed;
}

// Takes in a step that fits the rule and the path. True if no further one can change the outcome.
bool take_in(Replay& replayed, const Rule& rule, Term reduct, Term stated) {
  if (stated) {
    if (reduct != stated) return false;
    replayed = {Replay::Outcome::found, stated, &rule};  // which has the user's names
    return true;
  }
  if (replayed.outcome == Replay::Outcome::none) replayed = {Replay::Outcome::found, reduct, &rule};
  if (reduct == replayed.result) return false;
  replayed.outcome = Replay::Outcome::ambiguous;
  return true;
}

}  // namespace

Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step,
              const Environment& environment) {
  store.refuel();
  if (!step.at && step.to && step.to != term)
    return replay_a_change(store, calculus, term, step, environment);
  Replay replayed;
  const auto accept = [&](const Redex& redex) {
    return take_in(replayed, redex.rule, redex.reduct(store), step.to);
  };
  RedexSearch search(store, calculus, environment, step.rule, accept);
  search.at(term, step.at);
  replayed.undefined = search.undefined();
  return replayed;
}

Step as_meant(Store& store, const Calculus& calculus, Term term, Step stated,
              const Environment& environment) {
  if (calculus.grammar.link == nullptr || !stated.at) return stated;
  Step counted{stated.rule, through_cells(term, *stated.at), stated.to};
  if (!counted.at || counted.at == stated.at) return stated;
  store.refuel();
  const auto has = [&](const Step& step) {
    return first_step(store, calculus, term, step, environment).has_value();
  };
  if (has(stated)) return stated;
  // A wrong result is then reported at the redex that was meant.
  const bool only_misses_its_result = has({stated.rule, stated.at}) && !has(counted);
  return only_misses_its_result ? stated : counted;
}

Path difference(Term a, Term b) {
  Path path;
  while (const std::optional<uint32_t> child = only_differing_child(a, b)) {
    path.push_back(*child);
    a = a.child(*child);
    b = b.child(*child);
  }
  return path;
}

}  // namespace certcheck
