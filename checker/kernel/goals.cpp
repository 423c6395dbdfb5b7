// The bookkeeping of goals, and those that rules conclude.
#include "kernel/goals.h"

#include <algorithm>
#include <utility>

namespace certcheck {

bool is_derived(const Premise& premise) {
  return premise.judgment != nullptr && !premise.judgment->name.empty();
}

Goals::Goals(Store& store, const Calculus& calculus, const Environment& environment, bool traced)
    : store_(store),
      calculus_(calculus),
      environment_(environment),
      traced_(traced),
      unifier_(store, calculus.grammar) {
  for (const auto& [variable, type] : environment) {
    if (!type) open_variables_.emplace(variable, unifier_.unknown());
  }
  // A premise that is a step starts another search, on the machine's stack.
  if (store.searches >= store.limits().premise_depth)
    throw LimitReached("premise-depth", store.limits().premise_depth);
  ++store.searches;
}

void Goals::push(Goal goal) {
  store_.spend(8);  // a goal is large, and a looping rule must run out of fuel before memory
  agenda_.push_back({std::move(goal), next_});
  next_ = agenda_.size();
}

std::optional<Goal> Goals::pop() {
  for (const std::size_t changes = unifier_.mark().trail; changes_seen_ < changes;
       ++changes_seen_) {
    if (waiting_.empty()) continue;
    const Cell cell = unifier_.changed(changes_seen_);
    const auto last = last_waiting_.find(cell);
    if (last == last_waiting_.end() || unifier_.find(cell) == cell) continue;
    for (std::uint32_t entry = last->second; entry != 0; entry = waiting_[entry - 1].previous) {
      const std::uint32_t first = waiting_[entry - 1].first;
      if (std::exchange(waiting_[first].woken, true)) continue;
      woken_.push_back(first);
      push(waiting_[first].goal);
    }
  }
  if (next_ == 0) return std::nullopt;
  const std::size_t place = std::exchange(next_, agenda_[next_ - 1].next);
  Goal goal = agenda_[place - 1].goal;
  if (place == agenda_.size() && place > shared_) agenda_.pop_back();
  return goal;
}

Goals::Outcome Goals::wait(const Goal& goal, std::span<const Cell> unknowns) {
  const auto first = static_cast<std::uint32_t>(waiting_.size());
  for (const Cell cell : unknowns) {
    const Cell unknown = unifier_.find(cell);
    std::uint32_t& last = last_waiting_[unknown];
    const bool is_membership = goal.judgment != nullptr && goal.judgment->membership != 0;
    for (std::uint32_t entry = last; is_membership && entry != 0;
         entry = waiting_[entry - 1].previous) {
      store_.spend();
      if (waiting_[entry - 1].goal.judgment == goal.judgment) return Outcome::goes_on;
    }
    store_.spend(8);
    waiting_.push_back({goal, unknown, last, first});
    last = static_cast<std::uint32_t>(waiting_.size());
  }
  return Outcome::goes_on;
}

Goals::Mark Goals::mark() {
  shared_ = agenda_.size();
  return {unifier_.mark(), agenda_.size(),      next_,          waiting_.size(), woken_.size(),
          changes_seen_,   assumptions_.size(), origins_.size()};
}

void Goals::undo(const Mark& mark) {
  unifier_.undo(mark.unifier);
  agenda_.resize(shared_ = mark.agenda);
  next_ = mark.next;
  for (; woken_.size() > mark.woken; woken_.pop_back()) waiting_[woken_.back()].woken = false;
  for (; waiting_.size() > mark.waiting; waiting_.pop_back())
    last_waiting_[waiting_.back().unknown] = waiting_.back().previous;
  changes_seen_ = mark.changes_seen;
  assumptions_.shrink_to(mark.assumptions);
  origins_.resize(mark.origins);
}

// Nothing where its productions must tell. A symbol in a type is of whatever class waits for it.
std::optional<bool> Goals::is_member(const Judgment& membership, Cell cell) {
  const Term term = unifier_.as_given(cell);
  if (!term) return std::nullopt;
  if (membership.grammars[0] == &calculus_.grammar)
    return (term.classes(calculus_.grammar) & membership.membership) != 0;
  return term.constructor() != nullptr ? std::nullopt
                                       : std::optional(!membership.needs_one_of.empty());
}

bool Goals::concludes(const InferenceRule& rule, const Goal& goal) {
  const Constructor* wanted = rule.conclusion[0].constructor;
  if (wanted != nullptr && wanted != unifier_.constructor_of(goal.arguments[0]) &&
      !unifier_.is_open(goal.arguments[0]))
    return false;
  unifier_.begin(rule, instance_);
  for (std::size_t i = 0; i < rule.conclusion.size(); ++i) {
    if (!unifier_.unify(rule.conclusion[i], goal.arguments[i], instance_)) return false;
  }
  return std::ranges::all_of(rule.memberships, [&](const Premise& premise) {
    const Cell cell = instance_.cells[premise.arguments[0].number];
    return cell == kNoCell || premise.judgment->grammars[0] != &calculus_.grammar ||
           is_member(*premise.judgment, cell).value_or(true);
  });
}

Goals::Outcome Goals::settle_judgment(const Goal& goal) {
  const Judgment& judgment = *goal.judgment;
  const auto outcome = [](bool holds) { return holds ? Outcome::goes_on : Outcome::fails; };
  if (judgment.membership != 0) {
    if (const std::optional<bool> known = is_member(judgment, goal.arguments[0]))
      return outcome(*known);
  }
  Cells needed;
  for (const std::size_t i : judgment.needs_one_of) needed.push_back(goal.arguments[i]);
  if (!needed.empty() &&
      std::ranges::all_of(needed, [&](Cell cell) { return unifier_.is_open(cell); }))
    return wait(goal, {needed.data(), needed.size()});

  std::optional<std::size_t> only;
  for (std::size_t i = 0; i < judgment.rules.size(); ++i) {
    if (goal.guide != nullptr && goal.guide->rule != &judgment.rules[i]) continue;
    const Unifier::Mark mark = unifier_.mark();
    const bool fits = concludes(judgment.rules[i], goal);
    unifier_.undo(mark);
    if (fits && only) return Outcome::needs_a_choice;
    if (fits) only = i;
  }
  return outcome(only && take(goal, *only));
}

std::size_t Goals::alternatives(const Goal& goal) {
  return goal.demand == Demand::among ? goal.arguments.size() - 1 : goal.judgment->rules.size();
}

bool Goals::take(const Goal& goal, std::size_t alternative) {
  if (goal.demand == Demand::among)
    return unifier_.unify(goal.arguments[0], goal.arguments[1 + alternative]);
  const InferenceRule& rule = goal.judgment->rules[alternative];
  if (!concludes(rule, goal)) return false;
  if (traced_) {
    origins_[goal.origin].rule = &rule;
    origins_[goal.origin].first_name = instance_.first_name;
    origins_[goal.origin].arguments = goal.arguments;
  }
  pose_premises(rule, instance_, goal);
  return true;
}

// The agenda is a stack, so what is to be done first is posed last.
void Goals::pose_premises(const InferenceRule& rule, Unifier::Instance& instance,
                          const Goal& goal) {
  std::size_t guides_left = goal.guide != nullptr ? goal.guide->premises.size() : 0;
  for (auto premise = rule.premises.rbegin(); premise != rule.premises.rend(); ++premise) {
    const bool is_guided = guides_left > 0 && is_derived(*premise);
    pose(*premise, instance, goal,
         is_guided ? &(*guides_)[goal.guide->premises[--guides_left]] : nullptr);
  }
  for (const Premise& premise : rule.memberships) {
    const Cell cell = instance.cells[premise.arguments[0].number];
    if (cell == kNoCell || is_member(*premise.judgment, cell) != true)
      pose(premise, instance, goal, nullptr);
  }
  for (const Unifier::Abstraction& made : instance.abstractions) {
    push({.demand = Demand::abstracts,
          .arguments = made.parts,
          .constructor = made.constructor,
          .origin = goal.origin});
  }
}

void Goals::pose(const Premise& premise, Unifier::Instance& instance, const Goal& goal,
                 const DerivationNode* guide) {
  Goal next{premise.demand, premise.judgment, {}, guide, &premise, nullptr, goal.assumptions};
  for (const Premise::Assumption& assumed : premise.assumed) {
    next.assumptions = assumptions_.extend(
        next.assumptions, instance.first_name + static_cast<Unifier::Name>(assumed.name),
        unifier_.build(assumed.type, instance));
  }
  for (const Skeleton& argument : premise.arguments)
    next.arguments.push_back(unifier_.build(argument, instance));
  if (traced_) {
    next.origin = static_cast<std::uint32_t>(origins_.size());
    origins_.push_back({goal.origin, &premise});
  }
  push(std::move(next));
}

// Only classes may be left, and those of one unknown must have a production or a leaf in common.
bool Goals::can_all_hold() {
  for (const Waiting& entry : waiting_) {
    if (waiting_[entry.first].woken) continue;
    const Judgment* judgment = entry.goal.judgment;
    if (judgment == nullptr || judgment->membership == 0) return false;
    const Grammar& grammar = *judgment->grammars[0];
    const auto suits_all = [&](ClassSet classes) {
      for (auto other = last_waiting_.at(entry.unknown); other != 0;
           other = waiting_[other - 1].previous) {
        const Judgment* own = waiting_[other - 1].goal.judgment;
        if (own != nullptr && own->membership != 0 && (own->membership & classes) == 0)
          return false;
      }
      return true;
    };
    const auto has_one = [&](const auto& named) {
      return std::ranges::any_of(named.second.productions, suits_all,
                                 &Constructor::Production::classes);
    };
    if (!suits_all(grammar.variables) && !suits_all(grammar.numerals) &&
        !suits_all(grammar.strings) && std::ranges::none_of(grammar.constructors, has_one))
      return false;
  }
  return true;
}

}  // namespace certcheck
