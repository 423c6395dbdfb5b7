#include "search/derivation.h"

#include <algorithm>

#include "kernel/solver.h"

namespace certcheck {
namespace {

// A premise about a term that its rule builds has the place of the rule's own subject.
Path place_of(const Goals& goals, const Goal& goal) {
  Path reversed;
  for (std::size_t i = goal.origin; i != 0; i = goals.origins()[i].parent) {
    const std::optional<Path>& place = goals.origins()[i].premise->place;
    if (place) {
      reversed.insert(reversed.end(), place->rbegin(), place->rend());
    } else if (is_derived(*goals.origins()[i].premise)) {
      reversed.clear();
    }
  }
  return {reversed.rbegin(), reversed.rend()};
}

std::vector<Term> readable(Goals& goals, const Cells& cells) {
  std::vector<Term> terms;
  for (const Cell cell : cells) terms.push_back(goals.unifier().to_readable(cell));
  return terms;
}

bool solve(Solver& solver, Goals& goals, std::optional<Impasse>& impasse) {
  solver.on_failure = [&](const Goal& goal) {
    // A rule that was tried for a term of another class is no part of the reason.
    const auto is_membership = [](const Judgment* judgment) {
      return judgment != nullptr && judgment->membership != 0;
    };
    if (impasse && (!is_membership(impasse->judgment) || is_membership(goal.judgment))) return;
    const Cell assumed = goal.demand == Demand::lookup ? goals.assumed_type(goal) : kNoCell;
    impasse = {
        goal.demand,
        goal.judgment,
        readable(goals, goal.arguments),
        place_of(goals, goal),
        assumed != kNoCell ? goals.unifier().to_readable(assumed) : Term(),
        goal.guide != nullptr ? goal.guide->rule : nullptr,
        goal.origin == 0 ? nullptr : goals.origins()[goals.origins()[goal.origin].parent].rule};
  };
  return solver.next();
}

}  // namespace

Inference infer_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment, true);
  const Cell own = pose_typing(goals, system, term, type);
  Solver solver(store, goals);
  Inference found;
  if (!solve(solver, goals, found.impasse)) return found;
  found = {goals.unifier().to_term(own), std::nullopt, {}, !solver.has_chosen()};
  for (const auto& [variable, cell] : goals.open_variables())
    found.inferred[variable] = goals.unifier().to_term(cell);
  return found;
}

Derived derive(Store& store, const Calculus& calculus, const Environment& environment,
               const Statement& statement) {
  store.refuel();
  Goals goals(store, calculus, environment, true);
  pose_statement(goals, statement);
  Solver solver(store, goals);
  Derived derived;
  if (!solve(solver, goals, derived.impasse)) return derived;
  const std::vector<Goals::Origin>& origins = goals.origins();
  std::vector<std::vector<std::size_t>> premises(origins.size());  // each from last to first
  for (std::size_t i = 1; i < origins.size(); ++i) {
    if (is_derived(*origins[i].premise)) premises[origins[i].parent].push_back(i);
  }
  for (std::vector<std::pair<std::size_t, std::size_t>> pending{{0, 0}}; !pending.empty();) {
    const auto [at, depth] = pending.back();
    pending.pop_back();
    derived.lines.push_back({depth, origins[at].rule,
                             at == 0 ? statement.judgment : origins[at].premise->judgment,
                             readable(goals, origins[at].arguments)});
    for (const std::size_t premise : premises[at]) pending.emplace_back(premise, depth + 1);
  }
  return derived;
}

std::string rules_of(const Derived& derived) {
  std::string text;
  for (std::size_t i = 0; i < derived.lines.size(); ++i) {
    const std::size_t depth = derived.lines[i].depth;
    const std::size_t next = i + 1 < derived.lines.size() ? derived.lines[i + 1].depth : 0;
    text +=
        (i == 0 ? "" : " ") + std::string(next > depth ? "(" : "") + derived.lines[i].rule->name;
    if (next < depth) text.append(depth - next, ')');
  }
  return text;
}

std::vector<Term> all_answers(Store& store, const Calculus& calculus, const Statement& statement,
                              std::size_t most) {
  store.refuel();
  const Environment none;
  Goals goals(store, calculus, none);
  const Cells cells = pose_statement(goals, statement);
  const auto wanted = std::ranges::find_if(statement.terms, [](Term term) { return !term; });
  std::vector<Term> answers;
  for (Solver solver(store, goals); answers.size() < most && solver.next();) {
    const Cell cell = cells.at(static_cast<std::size_t>(wanted - statement.terms.begin()));
    if (goals.unifier().first_unknown(cell) != kNoCell)
      throw LimitReached("the rules leave a part of the answer open");
    const Term answer = goals.unifier().to_term(cell);
    if (std::ranges::count(answers, answer) == 0) answers.push_back(answer);
  }
  return answers;
}

}  // namespace certcheck
