#include "core/judgments/lemmas.h"

#include <utility>

#include "core/basics/deep_recursion.h"

namespace certcheck {
namespace {

constexpr uint32_t kSmallestSubject = 100;  // nodes
constexpr size_t kMostVainAttempts = 8;

}  // namespace

Lemmas::Answer Lemmas::apply(const Goal& goal, SettleAbove settle_above) {
  if (!is_about_a_large_closed_term(goal)) return Answer::none;
  const Key key(goal.judgment, goals_.unifier().as_given(goal.arguments[0]).nameless());
  if (!known_.contains(key)) {
    const bool is_the_first_time = seen_.insert(key).second;
    if (is_the_first_time || vain_attempts_ == kMostVainAttempts) return Answer::none;
    Lemma& entry = known_[key];  // which has no answer while it is being found
    entry = deeper([&] { return find(goal, settle_above); });
    if (entry.answer == Answer::none) ++vain_attempts_;
  }
  const Lemma& lemma = known_.at(key);
  if (lemma.answer != Answer::holds) return lemma.answer;
  return use(lemma, goal) ? Answer::holds : Answer::fails;
}

// A derivation that is given, or is to be shown, needs each of its rules.
bool Lemmas::is_about_a_large_closed_term(const Goal& goal) {
  if (goal.demand != Demand::judgment || goal.judgment->is_implied()) return false;
  if (!goals_.calculus().types || goal.guide != nullptr || goals_.observer != nullptr) return false;
  const Term subject = goals_.unifier().as_given(goal.arguments[0]);
  if (!subject || subject.size() < kSmallestSubject) return false;
  return subject.loose() == 0 && !subject.has_free_variable();
}

Lemmas::Lemma Lemmas::find(const Goal& goal, SettleAbove settle_above) {
  Agenda& agenda = goals_.agenda();
  const Agenda::Mark before = agenda.mark();
  Goal general{.judgment = goal.judgment, .arguments = {goal.arguments[0]}};
  while (general.arguments.size() < goal.arguments.size())
    general.arguments.push_back(goals_.unifier().unknown());
  agenda.push(general);

  // Each part of the term was seen when the whole was, and that is no reason for a lemma.
  std::set<Key> seen_outside = std::exchange(seen_, {});
  const GoalOutcome outcome = settle_above(before.top);
  seen_ = std::move(seen_outside);

  Lemma lemma;
  if (outcome == GoalOutcome::failed) lemma.answer = Answer::fails;
  if (outcome == GoalOutcome::settled && agenda.can_all_hold_since(before))
    lemma = lemma_of(general, before);
  agenda.undo(before);
  return lemma;
}

Lemmas::Lemma Lemmas::lemma_of(const Goal& proved, const Agenda::Mark& before) {
  Lemma lemma{Answer::holds};
  PartsOfCells copied;
  for (const Cell argument : proved.arguments.from(1))
    lemma.arguments.push_back(copy_out(argument, lemma, copied));
  for (const auto& [goal, unknown] : goals_.agenda().waiting_since(before)) {
    if (copied.contains(unknown)) lemma.memberships.push_back({goal->judgment, copied.at(unknown)});
  }
  return lemma;
}

Lemmas::PartId Lemmas::copy_out(Cell cell, Lemma& lemma, PartsOfCells& copied) {
  Unifier& unifier = goals_.unifier();
  unifier.store().spend();
  const Cell own = unifier.find(cell);
  if (copied.contains(own)) return copied.at(own);
  Part part;
  if (unifier.as_given(own)) {
    part.given = unifier.to_term(own);
  } else if (!unifier.is_unknown(own)) {
    part.constructor = unifier.constructor_of(own);
    for (size_t i = 0; i < part.constructor->arity(); ++i) {
      const Cell child = unifier.child_of(own, i);
      part.children.push_back(deeper([&] { return copy_out(child, lemma, copied); }));
    }
  }
  const PartId id = lemma.parts.add(std::move(part));
  copied.emplace(own, id);
  return id;
}

Cell Lemmas::copy_in(const Part& part, const Table<PartId, Cell>& earlier) {
  Unifier& unifier = goals_.unifier();
  if (part.given) return unifier.given(part.given);
  if (part.constructor == nullptr) return unifier.unknown();
  Cells children;
  for (const PartId child : part.children) children.push_back(earlier[child]);
  return unifier.built(*part.constructor, children);
}

// Each use has new unknowns.
bool Lemmas::use(const Lemma& lemma, const Goal& goal) {
  Table<PartId, Cell> cells;
  for (const Part& part : lemma.parts) cells.add(copy_in(part, cells));
  for (const auto& [judgment, unknown] : lemma.memberships)
    goals_.agenda().push({.judgment = judgment, .arguments = {cells[unknown]}});
  for (size_t i = 0; i < lemma.arguments.size(); ++i) {
    if (!goals_.unifier().unify(cells[lemma.arguments[i]], goal.arguments[i + 1])) return false;
  }
  return true;
}

}  // namespace certcheck
