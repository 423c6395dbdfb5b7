// The one-step relation: a rule applies where its context has a hole, its left side matches, and
// its premises hold.
#include "core/judgments/solver.h"

namespace certcheck {
namespace {

struct RedexSearch {
  // Everywhere without a path. Otherwise at its end, and if `on_the_way`, at each place above too.
  bool run(Term term, const Path* path, bool on_the_way = false) {
    return std::ranges::any_of(calculus.rule_contexts, [&](ContextSet context) {
      if (only != nullptr && only->context != context) return false;
      Cursor cursor(calculus.grammar, term, context);
      for (size_t i = 0; path && i < path->size(); ++i) {
        if (on_the_way && here(cursor, context)) return true;
        if (!cursor.descend((*path)[i])) return false;
      }
      while (!here(cursor, context))
        if (path || !cursor.next()) return false;
      return true;
    });
  }

  bool here(const Cursor& cursor, ContextSet context) {
    store.spend();
    if (!cursor.at_hole()) return false;
    for (const Rule& rule : only != nullptr ? std::span(only, 1) : calculus.rules)
      if (rule.context == context && fires(rule, cursor)) return true;
    return false;
  }

  bool fires(const Rule& rule, const Cursor& cursor) {
    const Term focus = cursor.focus();
    if (rule.left[0].constructor && rule.left[0].constructor != focus.constructor()) return false;
    const auto conclude = [&] {
      if (rule.premises.empty()) return accept({rule, cursor, build(store, rule.right, match)});
      return deeper([&] { return any_solution(rule, cursor); });
    };
    return any_match(store, rule, {&focus, 1}, match, std::cref(conclude));
  }

  // The right side gets the premises' outputs, for each way in which the premises hold.
  [[gnu::noinline]] bool any_solution(const Rule& rule, const Cursor& cursor) {
    Goals goals(store, calculus, environment, cursor.focus());
    Unifier& unifier = goals.unifier;
    Unifier::Names outer(cursor.focus().loose());  // the binders around the redex
    for (Unifier::Name& name : outer) name = unifier.new_name();
    Unifier::Instance instance;
    unifier.begin(rule, instance);
    const auto names_around = [&](size_t variable) {
      Unifier::Names all = outer;
      for (const size_t name : rule.variables[variable].scope) all.push_back(instance.values[name]);
      return all;
    };
    for (size_t i = 0; i < rule.variables.size(); ++i)
      if (rule.variables[i].is_matched && rule.variables[i].role == Variable::Role::term)
        instance.values[i] = unifier.given(match.terms[i], names_around(i));
    goals.pose_premises(rule, instance, {});
    const bool is_accepted = Solver{goals}.solve([&] {
      Match extended = match;
      bool is_in_scope = true;
      for (size_t i = 0; i < rule.variables.size(); ++i) {
        if (!rule.variables[i].is_output) continue;
        if (unifier.first_unknown(instance.values[i]) != kNoCell)
          throw LimitReached("the premises of " + rule.name + " leave its result open");
        extended.terms[i] = unifier.bind(unifier.to_term(instance.values[i]), names_around(i));
        is_in_scope = is_in_scope && unifier.names_needed(extended.terms[i]) == 0;
      }
      return is_in_scope && accept({rule, cursor, build(store, rule.right, extended)});
    });
    if (goals.undefined) undefined = goals.undefined;
    return is_accepted;
  }

  Store& store;
  const Calculus& calculus;
  const Rule* only;
  const AcceptRedex& accept;
  const Environment& environment;
  Match match = {};
  std::optional<NoClause> undefined = {};
};

}  // namespace

bool any_redex(Store& store, const Calculus& calculus, Term term, const Step& step,
               const AcceptRedex& accept, const Environment& environment) {
  return RedexSearch{store, calculus, step.rule, accept, environment}.run(
      term, step.at ? &*step.at : nullptr);
}

// A step that changes a term has its redex at or above the place where the two terms part.
Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step,
              const Environment& environment) {
  store.refuel();
  const bool parts = step.to && !step.at && step.to != term;
  const Path parting = parts ? difference(term, step.to) : Path();
  Stack<Term> wanted{step.to};
  for (const uint32_t child : parting) wanted.push_back(wanted.back().child(child));
  Replay found;
  const auto consider = [&](const Redex& redex) {
    if (parts && redex.contractum != wanted[redex.cursor.depth()]) return false;
    const Term result = parts ? step.to : redex.cursor.plug(store, redex.contractum);
    if (step.to && result != step.to) return false;
    if (!found.result) found = {step.to ? step.to : result, &redex.rule};
    return step.to || (found.is_ambiguous = found.result != result);
  };
  const Path* path = parts ? &parting : step.at ? &*step.at : nullptr;
  const AcceptRedex accept = std::cref(consider);
  RedexSearch search{store, calculus, step.rule, accept, environment};
  search.run(term, path, parts);
  found.undefined = search.undefined;
  return found;
}

Step as_meant(Store& store, const Calculus& calculus, Term term, Step stated,
              const Environment& environment) {
  if (calculus.grammar.link == nullptr || !stated.at) return stated;
  Step counted{stated.rule, through_cells(term, *stated.at), stated.to};
  if (!counted.at || counted.at == stated.at) return stated;
  store.refuel();
  if (first_step(store, calculus, term, stated, environment)) return stated;
  const bool only_misses_its_result =
      first_step(store, calculus, term, {stated.rule, stated.at}, environment) &&
      !first_step(store, calculus, term, counted, environment);
  return only_misses_its_result ? stated : counted;
}

std::optional<Step> first_step(Store& store, const Calculus& own, Term term, const Step& like,
                               const Environment& environment) {
  std::optional<Step> found;
  any_redex(
      store, own, term, like,
      [&](const Redex& redex) {
        const Term result = redex.cursor.plug(store, redex.contractum);
        if (!like.to || like.to == result) found = Step{&redex.rule, redex.cursor.path(), result};
        return found.has_value();
      },
      environment);
  return found;
}

bool is_final(Store& store, const Calculus& calculus, Term term) {
  Match match;
  const auto matches = [&](const Rule& rule) { return any_match(store, rule, {&term, 1}, match); };
  return std::ranges::any_of(calculus.finals, matches);
}

}  // namespace certcheck
