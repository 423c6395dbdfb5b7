// The one-step relation: a rule applies where its context has a hole, its left side matches, and
// its premises hold.
#include "core/judgments/solver.h"

namespace certcheck {
namespace {

using Outcome = Replay::Outcome;

struct RedexSearch {
  // Everywhere without a path. Otherwise at its end, and if `on_the_way`, at each place above too.
  bool run(Term term, const std::optional<Path>& path, bool on_the_way = false) {
    return std::ranges::any_of(calculus.rule_contexts, [&](ContextSet context) {
      if (only != nullptr && only->context != context) return false;
      Cursor cursor(calculus.grammar, term, context);
      for (std::size_t i = 0; path && i < path->size(); ++i) {
        if (on_the_way && here(cursor, context)) return true;
        if (!cursor.descend((*path)[i])) return false;
      }
      while (!here(cursor, context)) {
        if (path || !cursor.next()) return false;
      }
      return true;
    });
  }

  bool here(const Cursor& cursor, ContextSet context) {
    store.spend();
    const auto applies = [&](const Rule& rule) {
      return rule.context == context && fires(rule, cursor);
    };
    return cursor.at_hole() &&
           (only != nullptr ? applies(*only) : std::ranges::any_of(calculus.rules, applies));
  }

  bool fires(const Rule& rule, const Cursor& cursor) {
    const Term focus = cursor.focus();
    const Constructor* head = rule.left[0].constructor;
    if (head != nullptr && head != focus.constructor()) return false;
    const auto contract = [&](const Match& found) {
      return accept({rule, cursor, build(store, rule.right, found)});
    };
    const auto conclude = [&] {
      if (rule.premises.empty()) return contract(match);
      return deeper([&] { return any_solution(rule, focus, contract); });
    };
    return any_match(store, rule, {&focus, 1}, match, std::cref(conclude));
  }

  // Offers the match with the premises' outputs, for each way in which the premises hold.
  [[gnu::noinline]] bool any_solution(const Rule& rule, Term redex, const auto& offer) {
    Goals goals(store, calculus, {}, redex);
    Unifier& unifier = goals.unifier;
    Unifier::Names outer(redex.loose());  // the binders around the redex
    for (Unifier::Name& name : outer) name = unifier.new_name();
    Unifier::Instance instance;
    unifier.begin(rule, instance);
    const auto names_around = [&](std::size_t variable) {
      Unifier::Names all = outer;
      for (const std::size_t name : rule.variables[variable].scope)
        all.push_back(instance.values[name]);
      return all;
    };
    for (std::size_t i = 0; i < rule.variables.size(); ++i)
      if (rule.variables[i].is_matched && rule.variables[i].role == Variable::Role::term)
        instance.values[i] = unifier.given(match.terms[i], names_around(i));
    goals.pose_premises(rule, instance, {});
    return Solver{goals}.solve([&] {
      Match extended = match;
      bool is_in_scope = true;
      for (std::size_t i = 0; i < rule.variables.size(); ++i) {
        if (!rule.variables[i].is_output) continue;
        if (unifier.first_unknown(instance.values[i]) != kNoCell)
          throw LimitReached("the premises of " + rule.name + " leave its result open");
        extended.terms[i] = unifier.bind(unifier.to_term(instance.values[i]), names_around(i));
        is_in_scope = is_in_scope && unifier.names_needed(extended.terms[i]) == 0;
      }
      return is_in_scope && offer(extended);
    });
  }

  Store& store;
  const Calculus& calculus;
  const Rule* only;
  const AcceptRedex& accept;
  Match match = {};
};

// A step that changes a term has its redex at or above the place where the two terms part.
Replay by_its_result(Store& store, const Calculus& calculus, Term term, const Step& step) {
  const Path path = difference(term, step.to);
  Stack<Term> wanted{step.to};
  for (const std::uint32_t child : path) wanted.push_back(wanted.back().child(child));
  const Rule* tried = nullptr;
  const auto gives_it = [&](const Redex& redex) {
    tried = &redex.rule;
    return redex.contractum == wanted[redex.cursor.depth()];
  };
  if (RedexSearch{store, calculus, step.rule, gives_it}.run(term, path, true))
    return {Outcome::stepped, step.to, tried};
  const bool any = any_redex(store, calculus, term, step, [](const Redex&) { return true; });
  return {any ? Outcome::wrong_result : Outcome::no_redex};
}

}  // namespace

bool any_redex(Store& store, const Calculus& calculus, Term term, const Step& step,
               const AcceptRedex& accept) {
  return RedexSearch{store, calculus, step.rule, accept}.run(term, step.at);
}

Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step) {
  store.refuel();
  if (step.to && !step.at && step.to != term) return by_its_result(store, calculus, term, step);
  Replay replay;
  const auto consider = [&](const Redex& redex) {
    const Term result = redex.cursor.plug(store, redex.contractum);
    if (step.to) {
      replay = {result == step.to ? Outcome::stepped : Outcome::wrong_result, step.to, &redex.rule};
      return replay.outcome == Outcome::stepped;
    }
    if (!replay.result) replay = {Outcome::stepped, result, &redex.rule};
    if (replay.result != result) replay.outcome = Outcome::ambiguous;
    return replay.outcome == Outcome::ambiguous;
  };
  any_redex(store, calculus, term, step, std::cref(consider));
  return replay;
}

std::optional<Step> first_step(Store& store, const Calculus& calculus, Term term,
                               const Step& wanted) {
  std::optional<Step> found;
  any_redex(store, calculus, term, wanted, [&](const Redex& redex) {
    const Term result = redex.cursor.plug(store, redex.contractum);
    if (!wanted.to || wanted.to == result) found = Step{&redex.rule, redex.cursor.path(), result};
    return found.has_value();
  });
  return found;
}

bool is_final(Store& store, const Calculus& calculus, Term term) {
  Match match;
  const auto matches = [&](const Rule& rule) { return any_match(store, rule, {&term, 1}, match); };
  return std::ranges::any_of(calculus.finals, matches);
}

}  // namespace certcheck
