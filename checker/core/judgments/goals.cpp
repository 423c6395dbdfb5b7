// The bookkeeping of goals, and those that rules conclude.
#include "core/judgments/goals.h"

#include <utility>

namespace certcheck {

// A goal is large, and a looping rule must run out of fuel before memory.
constexpr std::uint64_t kFuelForAGoal = 8;

Goals::Goals(Store& store, const Calculus& calculus, const Environment& environment, Term whole)
    : store(store),
      unifier(store, calculus.grammar),
      calculus_(calculus),
      environment_(environment),
      whole_(whole) {
  for (const auto& [variable, type] : environment) {
    if (!type) open_variables.emplace(variable, unifier.unknown());
  }
  // A premise that is a step starts another search, on the machine's stack.
  if (store.searches >= store.limits().premise_depth)
    throw LimitReached("premise-depth", store.limits().premise_depth);
  ++store.searches;
}

void Goals::push(Goal goal) {
  store.spend(kFuelForAGoal);
  agenda_.emplace_back(std::move(goal), next_);
  next_ = agenda_.size();
}

std::optional<Goal> Goals::pop() {
  for (const std::size_t changes = unifier.mark().trail; changes_seen_ < changes; ++changes_seen_) {
    const auto last = last_waiting_.find(unifier.changed(changes_seen_));
    if (last == last_waiting_.end() || unifier.find(last->first) == last->first) continue;
    for (std::uint32_t entry = last->second; entry != 0; entry = waiting_[entry - 1].previous) {
      const std::uint32_t first = waiting_[entry - 1].first;
      if (!std::exchange(waiting_[first].woken, true))
        push(waiting_[woken_.emplace_back(first)].goal);
    }
  }
  if (next_ == 0) return std::nullopt;
  const std::size_t place = std::exchange(next_, agenda_[next_ - 1].second);
  Goal goal = agenda_[place - 1].first;
  if (place == agenda_.size() && place > shared_) agenda_.pop_back();
  return goal;
}

Goals::Outcome Goals::wait(const Goal& goal, const Cells& unknowns) {
  const auto first = static_cast<std::uint32_t>(waiting_.size());
  const bool is_membership = goal.judgment != nullptr && goal.judgment->membership != 0;
  for (const Cell cell : unknowns) {
    std::uint32_t& last = last_waiting_[unifier.find(cell)];
    for (std::uint32_t entry = last; is_membership && entry != 0;
         entry = waiting_[entry - 1].previous) {
      store.spend();
      if (waiting_[entry - 1].goal.judgment == goal.judgment) return Outcome::goes_on;
    }
    store.spend(kFuelForAGoal);
    waiting_.push_back({goal, unifier.find(cell), last, first});
    last = static_cast<std::uint32_t>(waiting_.size());
  }
  return Outcome::goes_on;
}

Goals::Mark Goals::mark() {
  shared_ = agenda_.size();
  return {unifier.mark(),
          shared_,
          next_,
          waiting_.size(),
          woken_.size(),
          changes_seen_,
          assumptions_.entries.size()};
}

void Goals::undo(const Mark& mark) {
  unifier.undo(mark.unifier);
  agenda_.resize(shared_ = mark.agenda);
  next_ = mark.next;
  for (; woken_.size() > mark.woken; woken_.pop_back()) waiting_[woken_.back()].woken = false;
  for (; waiting_.size() > mark.waiting; waiting_.pop_back())
    last_waiting_[waiting_.back().unknown] = waiting_.back().previous;
  changes_seen_ = mark.changes_seen;
  assumptions_.entries.resize(mark.assumptions);
}

// Nothing where its productions must tell. A symbol in a type is of whatever class waits for it.
std::optional<bool> Goals::is_member(const Judgment& membership, Cell cell) {
  const Term term = cell == kNoCell ? Term() : unifier.as_given(cell);
  if (term && membership.grammars[0] == &calculus_.grammar)
    return (term.classes(calculus_.grammar) & membership.membership) != 0;
  if (!term || term.constructor() != nullptr) return std::nullopt;
  return !membership.needs_one_of.empty();
}

bool Goals::concludes(const Rule& rule, const Goal& goal) {
  const Constructor* wanted = rule.left[0].constructor;
  if (wanted != nullptr && wanted != unifier.constructor_of(goal.arguments[0]) &&
      !unifier.is_open(goal.arguments[0]))
    return false;
  unifier.begin(rule, instance_);
  for (std::size_t i = 0; i < rule.left.size(); ++i) {
    if (!unifier.unify(rule.left[i], goal.arguments[i], instance_)) return false;
  }
  return std::ranges::none_of(rule.memberships, [&](const Premise& premise) {
    return premise.judgment->grammars[0] == &calculus_.grammar &&
           is_member(*premise.judgment, instance_.values[premise.arguments[0].variable]) == false;
  });
}

Goals::Outcome Goals::settle_judgment(const Goal& goal) {
  const Judgment& judgment = *goal.judgment;
  if (judgment.membership != 0) {
    if (const auto known = is_member(judgment, goal.arguments[0])) return outcome_of(*known);
  }
  Cells needed;
  for (const std::size_t i : judgment.needs_one_of) needed.push_back(goal.arguments[i]);
  if (!needed.empty() &&
      std::ranges::all_of(needed, [&](Cell cell) { return unifier.is_open(cell); }))
    return wait(goal, needed);

  std::optional<std::size_t> only;
  for (std::size_t i = 0; i < judgment.rules.size(); ++i) {
    if (goal.guide != nullptr && goal.guide->rule != &judgment.rules[i]) continue;
    const Unifier::Mark mark = unifier.mark();
    const bool fits = concludes(judgment.rules[i], goal);
    unifier.undo(mark);
    if (fits && only) return Outcome::needs_a_choice;
    if (fits) only = i;
  }
  return outcome_of(only && take(goal, *only));
}

bool Goals::take(const Goal& goal, std::size_t alternative) {
  if (goal.demand == Demand::among)
    return unifier.unify(goal.arguments[0], goal.arguments[1 + alternative]);
  if (!concludes(goal.judgment->rules[alternative], goal)) return false;
  pose_premises(goal.judgment->rules[alternative], instance_, goal);
  return true;
}

// The agenda is a stack, so what is to be done first is posed last.
void Goals::pose_premises(const Rule& rule, Unifier::Instance& instance, const Goal& goal) {
  const std::uint32_t origin = on_rule ? on_rule(goal, rule) : 0;
  Stack<const DerivationNode*> guides;
  for (std::size_t i = 1; goal.guide != nullptr && i <= goal.guide->above;
       i += 1 + goal.guide[i].above)
    guides.push_back(&goal.guide[i]);
  const auto pose = [&](const Premise& premise) {
    Goal next{premise.demand, premise.judgment, {},    nullptr, &premise,
              nullptr,        goal.assumptions, origin};
    if (!guides.empty() && is_derived(premise)) next.guide = guides.back(), guides.pop_back();
    for (const auto& [name, type] : premise.assumed)
      next.assumptions = assumptions_.extend(next.assumptions, instance.values[name],
                                             unifier.build(type, instance));
    for (const Schema& argument : premise.arguments)
      next.arguments.push_back(unifier.build(argument, instance));
    push(std::move(next));
  };
  std::for_each(rule.premises.rbegin(), rule.premises.rend(), pose);
  for (const Premise& premise : rule.memberships) {
    if (is_member(*premise.judgment, instance.values[premise.arguments[0].variable]) != true)
      pose(premise);
  }
  for (const auto& [constructor, parts] : instance.abstractions)
    push({.demand = Demand::abstracts,
          .arguments = parts,
          .constructor = constructor,
          .origin = origin});
}

// Only classes may be left, and those of one unknown must have a production or a leaf in common.
bool Goals::can_all_hold() {
  return std::ranges::all_of(waiting_, [&](const Waiting& entry) {
    if (waiting_[entry.first].woken) return true;
    if (entry.goal.judgment == nullptr || entry.goal.judgment->membership == 0) return false;
    return any_kind_of_term(*entry.goal.judgment->grammars[0], [&](ClassSet classes) {
      for (auto other = last_waiting_.at(entry.unknown); other != 0;
           other = waiting_[other - 1].previous) {
        const Judgment* own = waiting_[other - 1].goal.judgment;
        if (own != nullptr && own->membership != 0 && (own->membership & classes) == 0)
          return false;
      }
      return true;
    });
  });
}

}  // namespace certcheck
