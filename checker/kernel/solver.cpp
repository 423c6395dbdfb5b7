#include "kernel/solver.h"

#include <algorithm>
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
    if (outcome == Goals::Outcome::fails) {
      if (on_failure) on_failure(*goal);
      return false;
    }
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
    store_.spend();
    return i < postponed_.size() && !postponed_[i].chosen;
  };
  while (first_open_ < postponed_.size() && !is_open(first_open_)) ++first_open_;
  if (first_open_ == postponed_.size()) return false;
  const auto recent = first_open_ + 1 == postponed_.size()
                          ? failed_.rend()
                          : std::find_if(failed_.rbegin(), failed_.rend(), is_open);
  const std::size_t goal = recent == failed_.rend() ? first_open_ : *recent;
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
  for (goals_.undo(choice.mark); choice.next_alternative < Goals::alternatives(goal);
       goals_.undo(choice.mark)) {
    if (goals_.take(goal, choice.next_alternative++)) return true;
  }
  if (first_visit) {
    if (on_failure) on_failure(goal);
    std::erase(failed_, choice.goal);
    failed_.push_back(choice.goal);
  }
  postponed_[choice.goal].chosen = false;
  choices_.pop_back();
  return false;
}

bool any_solution(Store& store, const Calculus& calculus, const Conditions& conditions,
                  const Match& match, const std::function<bool(const Match&)>& accept) {
  const Environment none;
  Goals goals(store, calculus, none);
  Unifier& unifier = goals.unifier();
  std::vector<Unifier::Name> outer(match.terms[0].loose());  // the binders around the redex
  Scopes::Scope outer_frame = Scopes::kEmpty;
  for (Unifier::Name& name : outer)
    outer_frame = unifier.under(outer_frame, name = unifier.new_name());
  Unifier::Instance instance;
  unifier.begin(conditions.rule, instance);
  for (const Conditions::Shared& input : conditions.inputs) {
    Scopes::Scope frame = outer_frame;
    for (const std::size_t name : input.names)
      frame = unifier.under(frame, instance.first_name + static_cast<Unifier::Name>(name));
    instance.cells[input.unknown] = unifier.given(match.terms[input.node], frame);
  }
  goals.pose_premises(conditions.rule, instance);

  for (Solver solver(store, goals); solver.next();) {
    Match extended = match;
    for (const Conditions::Shared& output : conditions.outputs) {
      const Cell cell = instance.cells[output.unknown];
      if (unifier.first_unknown(cell) != kNoCell)
        throw LimitReached("the premises of " + conditions.rule.name + " leave its result open");
      std::vector<Unifier::Name> names = outer;
      for (const std::size_t name : output.names)
        names.push_back(instance.first_name + static_cast<Unifier::Name>(name));
      extended.terms.push_back(unifier.to_term_under(cell, names));
    }
    const auto outputs = extended.terms.begin() + static_cast<std::ptrdiff_t>(match.terms.size());
    const bool is_in_scope =
        std::all_of(outputs, extended.terms.end(), [](Term term) { return !!term; });
    if (is_in_scope && accept(extended)) return true;
  }
  return false;
}

}  // namespace certcheck
