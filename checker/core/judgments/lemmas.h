// A rule for let-polymorphism types a definition again at each use, so a chain of definitions takes
// exponentially long. A large closed term that comes up a second time is therefore judged once,
// with unknowns for the other arguments. If that needs no choice, its outcome is the most general
// one, and stands for every later goal about that term.
#pragma once

#include "core/judgments/goals.h"

namespace certcheck {

class Lemmas {
 public:
  // Settles the goals above this one. Nothing if that needs a choice.
  using SettleAbove = std::function<std::optional<bool>(const Goal* floor)>;

  explicit Lemmas(Goals& goals) : goals_(goals) {}

  // Whether the goal holds. Nothing if it is to be settled by its rules.
  std::optional<bool> apply(const Goal& goal, const SettleAbove& settle_above) {
    if (!is_about_a_large_closed_term(goal)) return std::nullopt;
    const Key key(goal.judgment, goals_.unifier.as_given(goal.arguments[0]).nameless());
    if (!known_.contains(key)) {
      if (seen_.insert(key).second || vain_attempts_ == kMostVainAttempts) return std::nullopt;
      known_[key] = {};  // so that it is not asked for while it is being found
      known_[key] = deeper([&] { return find(goal, settle_above); });
      if (known_[key].outcome == Outcome::needs_a_choice) ++vain_attempts_;
    }
    const Lemma& lemma = known_.at(key);
    if (lemma.outcome == Outcome::needs_a_choice) return std::nullopt;
    return lemma.outcome == Outcome::holds && use(lemma, goal);
  }

 private:
  static constexpr uint32_t kSmallestSubject = 100;  // nodes
  static constexpr size_t kMostVainAttempts = 8;

  enum class Outcome { needs_a_choice, fails, holds };
  struct Lemma {
    Outcome outcome = Outcome::needs_a_choice;
    std::vector<Unifier::Part> parts = {};
    std::vector<size_t> arguments = {};                                // after the first
    std::vector<std::pair<const Judgment*, size_t>> memberships = {};  // of its unknowns
  };
  using Key = std::pair<const Judgment*, const Term::Node*>;

  // A derivation that is given, or is to be shown, needs each of its rules.
  bool is_about_a_large_closed_term(const Goal& goal) {
    if (goal.demand != Demand::judgment || goal.judgment->name.empty()) return false;
    const Term subject = goals_.unifier.as_given(goal.arguments[0]);
    return subject && subject.size() >= kSmallestSubject && subject.loose() == 0 &&
           !subject.has_free_variable() && goals_.is_typed() && !goal.guide && !goals_.on_rule;
  }

  Lemma find(const Goal& goal, const SettleAbove& settle_above) {
    const Goals::Mark mark = goals_.mark();
    Goal general{Demand::judgment, goal.judgment, {goal.arguments[0]}};
    while (general.arguments.size() < goal.arguments.size())
      general.arguments.push_back(goals_.unifier.unknown());
    goals_.push(general);
    std::set<Key> seen_outside = std::exchange(seen_, {});
    const std::optional<bool> holds = settle_above(mark.top);
    seen_ = std::move(seen_outside);
    Lemma lemma{holds == false ? Outcome::fails : Outcome::needs_a_choice};
    if (holds == true && goals_.can_all_hold(mark.waiting)) lemma = outcome_of(general, mark);
    goals_.undo(mark);
    return lemma;
  }

  Lemma outcome_of(const Goal& general, const Goals::Mark& mark) {
    Lemma lemma{Outcome::holds};
    Unifier::PartNumbers numbers;
    for (const Cell argument : general.arguments.from(1))
      lemma.arguments.push_back(goals_.unifier.copy_out(argument, lemma.parts, numbers));
    for (const auto& [waiting, unknown] : goals_.waiting_since(mark))
      if (numbers.contains(unknown))
        lemma.memberships.emplace_back(waiting->judgment, numbers.at(unknown));
    return lemma;
  }

  bool use(const Lemma& lemma, const Goal& goal) {
    const std::vector<Cell> cells = goals_.unifier.copy_in(lemma.parts);
    for (const auto& [membership, part] : lemma.memberships)
      goals_.push({Demand::judgment, membership, {cells[part]}});
    for (size_t i = 0; i < lemma.arguments.size(); ++i)
      if (!goals_.unifier.unify(cells[lemma.arguments[i]], goal.arguments[i + 1])) return false;
    return true;
  }

  Goals& goals_;
  std::set<Key> seen_;
  std::map<Key, Lemma> known_;
  size_t vain_attempts_ = 0;
};

}  // namespace certcheck
