// What is left to prove, and what waits for an unknown, with undo.
#pragma once

#include "core/judgments/unifier.h"

namespace certcheck {

struct Goal {
  Demand demand = Demand::judgment;
  const Judgment* judgment = nullptr;
  Cells arguments = {};
  const DerivationNode* guide = nullptr;  // the only rule that it may use
  const Premise* premise = nullptr;
  const Constructor* constructor = nullptr;  // of an abstraction
  Scope assumptions = 0;                     // the types of names
  std::uint32_t origin = 0;                  // what `on_rule` said of the rule whose premise it is
  const Goal* next = nullptr;                // on the agenda

  ClassSet membership() const { return judgment != nullptr ? judgment->membership : 0; }
};

class Agenda {
 public:
  struct Mark : Unifier::Mark {
    const Goal* top;
    std::size_t goals, waiting, woken, changes_seen;
  };

  Agenda(Store& store, const Grammar& terms) : store(store), unifier(store, terms) {}

  // The goal stays where it is, until an undo takes it back.
  Goal& push(Goal goal) {
    store.spend(kFuelForAGoal);
    goal.next = top_;
    top_ = &goals_.emplace_back(std::move(goal));
    return goals_.back();
  }

  // Goals that need wait no longer go first. Null if none is left.
  const Goal* pop() {
    for (; changes_seen_ < unifier.trail.size(); ++changes_seen_) {
      const Cell changed = unifier.trail[changes_seen_].first;
      if (changed >= last_waiting_.size() || unifier.find(changed) == changed) continue;
      for (std::size_t i = last_waiting_[changed]; i != 0; i = waiting_[i].previous)
        if (!std::exchange(waiting_[waiting_[i].first].woken, true))
          push(*waiting_[woken_.emplace_back(waiting_[i].first)].goal);
    }
    return top_ != nullptr ? std::exchange(top_, top_->next) : nullptr;
  }

  // Until one of the unknowns gets a value.
  void wait(const Goal& goal, const Cells& unknowns) {
    last_waiting_.resize(std::max(last_waiting_.size(), unifier.mark().nodes));
    for (const std::size_t first = waiting_.size(); const Cell cell : unknowns) {
      std::size_t& last = last_waiting_[unifier.find(cell)];
      for (std::size_t i = last; goal.membership() != 0 && i != 0; i = waiting_[i].previous)
        if (store.spend(), waiting_[i].goal->judgment == goal.judgment) return;
      store.spend(kFuelForAGoal);
      waiting_.push_back({&goal, unifier.find(cell), std::exchange(last, waiting_.size()), first});
    }
  }

  // Whether the goals that still wait hold of some values of the unknowns. Only classes may be
  // left, and those of one unknown must have a production or a leaf in common.
  bool can_all_hold() const {
    return std::all_of(waiting_.begin() + 1, waiting_.end(), [&](const Waiting& entry) {
      if (waiting_[entry.first].woken) return true;
      if (entry.goal->membership() == 0) return false;
      return any_kind_of_term(*entry.goal->judgment->grammars[0], [&](ClassSet classes) {
        for (std::size_t i = last_waiting_[entry.unknown]; i != 0; i = waiting_[i].previous)
          if (waiting_[i].goal->membership() && !(waiting_[i].goal->membership() & classes))
            return false;
        return true;
      });
    });
  }

  Mark mark() const {
    return {unifier.mark(), top_, goals_.size(), waiting_.size(), woken_.size(), changes_seen_};
  }

  void undo(const Mark& mark) {
    unifier.undo(mark);
    top_ = mark.top;
    goals_.resize(mark.goals);
    for (; woken_.size() > mark.woken; woken_.pop_back()) waiting_[woken_.back()].woken = false;
    for (; waiting_.size() > mark.waiting; waiting_.pop_back())
      last_waiting_[waiting_.back().unknown] = waiting_.back().previous;
    changes_seen_ = mark.changes_seen;
  }

  Store& store;
  Unifier unifier;

 private:
  // A goal is large, and a looping rule must run out of fuel before memory.
  static constexpr std::uint64_t kFuelForAGoal = 8;
  // A goal has one for each of its unknowns.
  struct Waiting {
    const Goal* goal;
    Cell unknown;
    std::size_t previous, first;  // for the same unknown, and for the same goal
    bool woken = false;
  };

  std::deque<Goal> goals_;
  const Goal* top_ = nullptr;
  std::vector<Waiting> waiting_{{}};               // the first stands for none
  std::vector<std::size_t> last_waiting_, woken_;  // by cell, and in order
  std::size_t changes_seen_ = 0;
};

}  // namespace certcheck
