#include "core/judgments/solver.h"

#include <utility>

namespace certcheck {

bool Solver::next() {
  for (bool consistent = !std::exchange(started_, true);; consistent = try_next_alternative()) {
    if (consistent && drain_agenda() && !open_choice()) {
      if (goals_.can_all_hold()) return true;
      undetermined_ = true;
    }
    if (!choices_.empty()) continue;
    if (!undetermined_) return false;
    throw LimitReached(
        "a premise needs a term that nothing determines, and certcheck cannot guess it");
  }
}

// Settles every goal that leaves no choice, and postpones the others.
bool Solver::drain_agenda() {
  while (std::optional<Goal> goal = goals_.pop()) {
    const Goals::Outcome outcome = goals_.settle(*goal);
    if (outcome == Goals::Outcome::fails) return on_failure(*goal), false;
    if (outcome == Goals::Outcome::goes_on) continue;
    postponed_.push_back({*goal, false});
    if (goal->judgment == nullptr || goal->judgment->in_order) break;
  }
  return true;
}

// Goals that failed lately go first. A small conflict is then met again at once, instead of after
// every combination of the unrelated choices before it. False if no goal is left.
bool Solver::open_choice() {
  const auto is_open = [&](std::size_t i) {
    goals_.store.spend();
    return i < postponed_.size() && !postponed_[i].chosen;
  };
  while (first_open_ < postponed_.size() && !is_open(first_open_)) ++first_open_;
  if (first_open_ == postponed_.size()) return false;
  const auto end = failed_.rend();
  const auto recent =
      first_open_ + 1 == postponed_.size() ? end : std::find_if(failed_.rbegin(), end, is_open);
  const std::size_t goal = recent == end ? first_open_ : *recent;
  postponed_[goal].chosen = true;
  choices_.push_back({goal, 0, postponed_.size(), first_open_, goals_.mark()});
  return true;
}

// Goes back to the latest choice and takes its next alternative, or gives that choice up.
bool Solver::try_next_alternative() {
  Choice& choice = choices_.back();
  postponed_.resize(choice.postponed);
  first_open_ = choice.first_open;
  const Goal& goal = postponed_[choice.goal].goal;
  const bool first_visit = choice.next_alternative == 0;
  const std::size_t alternatives =
      goal.demand == Demand::among ? goal.arguments.size() - 1 : goal.judgment->rules.size();
  for (goals_.undo(choice.mark); choice.next_alternative < alternatives; goals_.undo(choice.mark)) {
    if (goals_.take(goal, choice.next_alternative++)) return true;
  }
  if (first_visit) {
    on_failure(goal);
    std::erase(failed_, choice.goal);
    failed_.push_back(choice.goal);
  }
  postponed_[choice.goal].chosen = false;
  choices_.pop_back();
  return false;
}

bool any_solution(Store& store, const Calculus& calculus, const Rule& rule, Term redex,
                  const Match& match, const std::function<bool(const Match&)>& accept) {
  const Environment none;
  Goals goals(store, calculus, none, redex);
  Unifier& unifier = goals.unifier;
  Unifier::Names outer(redex.loose());  // the binders around the redex
  for (Unifier::Name& name : outer) name = unifier.new_name();
  Unifier::Instance instance;
  unifier.begin(rule, instance);
  const auto names_around = [&](const Variable& variable) {
    Unifier::Names names = outer;
    for (const std::size_t name : variable.scope) names.push_back(instance.values[name]);
    return names;
  };
  for (std::size_t i = 0; i < rule.variables.size(); ++i) {
    if (rule.variables[i].is_matched && rule.variables[i].role == Variable::Role::term)
      instance.values[i] = unifier.given(match.terms[i], names_around(rule.variables[i]));
  }
  goals.pose_premises(rule, instance);

  for (Solver solver(goals); solver.next();) {
    Match extended = match;
    bool is_in_scope = true;
    for (std::size_t i = 0; i < rule.variables.size(); ++i) {
      if (!rule.variables[i].is_output) continue;
      if (unifier.first_unknown(instance.values[i]) != kNoCell)
        throw LimitReached("the premises of " + rule.name + " leave its result open");
      extended.terms[i] =
          unifier.bind(unifier.to_term(instance.values[i]), names_around(rule.variables[i]));
      is_in_scope = is_in_scope && unifier.names_needed(extended.terms[i]) == 0;
    }
    if (is_in_scope && accept(extended)) return true;
  }
  return false;
}

Cells pose_statement(Goals& goals, const Statement& statement) {
  Goal goal{Demand::judgment, statement.judgment};
  for (const Term term : statement.terms)
    goal.arguments.push_back(term ? goals.unifier.given(term) : goals.unifier.unknown());
  if (!statement.derivation.empty()) goal.guide = statement.derivation.data();
  goals.push(goal);
  return goal.arguments;
}

Cell pose_typing(Goals& goals, const TypeSystem& system, Term term, Term type) {
  const bool is_a_bound = type && system.subtyping != nullptr;
  const Cell own = is_a_bound ? pose_statement(goals, {system.subtyping, {{}, type}})[0]
                   : type     ? goals.unifier.given(type)
                              : goals.unifier.unknown();
  goals.push({Demand::judgment, system.main, {goals.unifier.given(term), own}});
  return own;
}

bool holds(Store& store, const Calculus& calculus, const Environment& environment,
           const Statement& statement) {
  store.refuel();
  Goals goals(store, calculus, environment);
  pose_statement(goals, statement);
  return Solver(goals).next();
}

bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment);
  pose_typing(goals, system, term, type);
  return Solver(goals).next();
}

}  // namespace certcheck
