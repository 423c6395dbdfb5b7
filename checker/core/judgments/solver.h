// Tries a goal's rules in turn, depth first. It is trusted because claims also say that there is no
// derivation. Where only one rule fits it makes no choice, so syntax-directed systems never
// backtrack, and nor does a derivation that a certificate gives.
#pragma once

#include "core/judgments/goals.h"

namespace certcheck {

struct Solver {
  // Calls `accept` for each way to prove all the goals, until it returns true. That way then stays.
  bool solve(const std::function<bool()>& accept = [] { return true; }) {
    if (search(0, accept)) return true;
    if (!undetermined) return false;
    throw LimitReached("a premise needs a term that nothing determines; certcheck cannot guess it");
  }

  // Settles every goal that leaves no choice, and postpones the others.
  [[gnu::noinline]] bool drain_agenda() {
    while (const Goal* goal = goals.pop()) {
      const std::optional<bool> holds = goals.settle(*goal);
      if (holds == false) return on_failure(*goal), false;
      if (holds == true) continue;
      postponed.push_back(goal);
      if (goal->judgment == nullptr || goal->judgment->in_order) break;
    }
    return true;
  }

  // Goals that failed lately go first. A small conflict is then met again at once, instead of after
  // every combination of the unrelated choices before it.
  bool search(size_t first, const std::function<bool()>& accept) {
    if (!drain_agenda()) return false;
    const size_t size = postponed.size();
    const auto is_open = [&](size_t i) { return goals.store.spend(), i < size && postponed[i]; };
    while (first < size && !is_open(first)) ++first;
    if (first == size) return goals.can_all_hold() ? accept() : (undetermined = true, false);
    const auto end = failed.rend(),
               recent = first + 1 == size ? end : std::find_if(failed.rbegin(), end, is_open);
    const size_t chosen = recent == end ? first : *recent;
    const Goal& goal = *std::exchange(postponed[chosen], nullptr);
    const auto ways = goal.judgment ? goal.judgment->rules.size() : goal.arguments.size() - 1;
    const Goals::Mark mark = goals.mark();
    bool has_any = false;
    for (size_t i = 0; i < ways; ++i, goals.undo(mark), postponed.resize(size)) {
      if (!goals.take(goal, i)) continue;
      has_any = true;
      if (deeper([&] { return search(first, accept); })) return true;
    }
    if (!has_any) on_failure(goal), std::erase(failed, chosen), failed.push_back(chosen);
    postponed[chosen] = &goal;
    return false;
  }

  Goals& goals;
  std::function<void(const Goal&)> on_failure = [](const Goal&) {};
  std::vector<const Goal*> postponed = {};  // null while its alternatives are being tried
  std::vector<size_t> failed = {};
  bool undetermined = false;
};

inline bool has_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment);
  goals.pose_typing(term, type);
  return Solver{goals}.solve();
}

}  // namespace certcheck
