// Tries a goal's rules in turn, depth first. It is trusted because claims also say that there is no
// derivation. Where only one rule fits it makes no choice, so syntax-directed systems never
// backtrack, and nor does a derivation that a certificate gives.
#pragma once

#include "core/judgments/lemmas.h"

namespace certcheck {

struct Solver {
  // Calls `accept` for each way to prove all the goals, until it returns true. That way then stays.
  bool solve(const std::function<bool()>& accept = [] { return true; }) {
    if (drain_agenda() && search(0, accept)) return true;
    if (!undetermined) return false;
    throw LimitReached("a premise needs a term that nothing determines; certcheck cannot guess it");
  }

  // False if the goal fails. Nothing if it needs a choice.
  std::optional<bool> settle(const Goal& goal) {
    const auto settle_above = [this](const Goal* floor) -> std::optional<bool> {
      while (const Goal* inner = goals.pop(floor))
        if (const std::optional<bool> holds = settle(*inner); holds != true) return holds;
      return true;
    };
    if (const std::optional<bool> holds = lemmas.apply(goal, settle_above)) return holds;
    return goals.settle(goal);
  }

  // Settles every goal above `floor` that leaves no choice, and postpones the others.
  [[gnu::noinline]] bool drain_agenda(const Goal* floor = nullptr) {
    while (const Goal* goal = goals.pop(floor)) {
      const std::optional<bool> holds = settle(*goal);
      if (holds == false) return on_failure(*goal), false;
      if (holds == true) continue;
      postponed.push_back(goal);
      if (goal->judgment == nullptr || goal->judgment->in_order) break;
    }
    return true;
  }

  // The values that a way has given to unknowns from before it, in the order of their cells.
  using Effect = std::map<Cell, Term>;
  static constexpr size_t kMostChangesCompared = 16;

  // Nothing if the way has left anything open.
  std::optional<Effect> effect_since(const Goals::Mark& mark) {
    Unifier& unifier = goals.unifier;
    if (unifier.trail.size() - mark.trail > kMostChangesCompared ||
        !goals.waiting_since(mark).empty())
      return std::nullopt;
    Effect effect;
    for (size_t i = mark.trail; i < unifier.trail.size(); ++i) {
      const Cell changed = unifier.trail[i].first;
      if (changed >= mark.nodes) continue;
      if (unifier.first_unknown(changed) != kNoCell) return std::nullopt;
      effect[changed] = unifier.to_term(changed);
    }
    return effect;
  }

  // Drains the agenda after a choice. Two ways that prove their goal to the same effect lead to the
  // same search, so the second is dropped: otherwise each such choice would double the work.
  [[gnu::noinline]] bool goes_on(const Goals::Mark& mark, size_t postponed_before,
                                 std::vector<Effect>& tried) {
    if (!drain_agenda(mark.top)) return false;
    if (postponed.size() > postponed_before) {
      const Judgment* last = postponed.back()->judgment;
      return last == nullptr || last->in_order || drain_agenda();
    }
    if (std::optional<Effect> effect = effect_since(mark)) {
      if (is_among(*effect, tried)) return false;
      if (tried.size() < kMostChangesCompared) tried.push_back(std::move(*effect));
    }
    return drain_agenda();
  }

  // Goals that failed lately go first. A small conflict is then met again at once, instead of after
  // every combination of the unrelated choices before it.
  bool search(size_t first, const std::function<bool()>& accept) {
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
    std::vector<Effect> tried;
    for (size_t i = 0; i < ways; ++i, goals.undo(mark), postponed.resize(size)) {
      if (!goals.take(goal, i)) continue;
      has_any = true;
      if (!goes_on(mark, size, tried)) continue;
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
  Lemmas lemmas{goals};
};

// Throws NoClause if the goals do not hold, and a call made a premise fail on the way.
inline bool is_derivable(Goals& goals) {
  if (Solver{goals}.solve()) return true;
  if (goals.undefined) throw NoClause(*goals.undefined);
  return false;
}

inline bool has_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment);
  goals.pose_typing(term, type);
  return is_derivable(goals);
}

}  // namespace certcheck
