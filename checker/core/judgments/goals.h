// What each premise means. This makes no choice itself. A premise whose terms are not known yet
// waits for them.
#pragma once

#include "core/judgments/unifier.h"
#include "core/rules/rewriting.h"

namespace certcheck {

struct Goal {
  Demand demand = Demand::judgment;
  const Judgment* judgment = nullptr;
  Cells arguments = {};
  const DerivationNode* guide = nullptr;  // the only rule that it may use
  const Premise* premise = nullptr;
  const Constructor* constructor = nullptr;  // of an abstraction
  Scope assumptions = 0;                     // the types of names
  uint32_t origin = 0;                       // what `on_rule` said of the rule whose premise it is
  const Goal* next = nullptr;                // on the agenda

  ClassSet membership() const { return judgment != nullptr ? judgment->membership : 0; }
};

// What is left to prove, and what waits for an unknown, with undo.
class Agenda {
 public:
  struct Mark : Unifier::Mark {
    const Goal* top;
    size_t goals, waiting, woken, changes_seen;
  };

  Agenda(Store& store, const Grammar& terms) : store(store), unifier(store, terms) {}

  // The goal stays where it is, until an undo takes it back.
  Goal& push(Goal goal) {
    store.spend(kFuelForAGoal);
    Goal& kept = goals_.emplace_back(std::move(goal));
    kept.next = std::exchange(top_, &kept);
    return kept;
  }

  const Goal* top() const { return top_; }

  // Goals that need wait no longer go first. Null if none is left above `floor`.
  const Goal* pop(const Goal* floor = nullptr) {
    for (; changes_seen_ < unifier.trail.size(); ++changes_seen_) {
      const Cell changed = unifier.trail[changes_seen_].first;
      if (changed >= last_waiting_.size() || unifier.find(changed) == changed) continue;
      for (size_t i = last_waiting_[changed]; i != 0; i = waiting_[i].previous)
        if (!std::exchange(waiting_[waiting_[i].first].woken, true))
          push(*waiting_[woken_.emplace_back(waiting_[i].first)].goal);
    }
    return top_ != floor ? std::exchange(top_, top_->next) : nullptr;
  }

  // Until one of the unknowns gets a value.
  void wait(const Goal& goal, const Cells& unknowns) {
    last_waiting_.resize(std::max(last_waiting_.size(), unifier.mark().nodes));
    for (const size_t first = waiting_.size(); const Cell cell : unknowns) {
      size_t& last = last_waiting_[unifier.find(cell)];
      for (size_t i = last; goal.membership() != 0 && i != 0; i = waiting_[i].previous)
        if (store.spend(), waiting_[i].goal->judgment == goal.judgment) return;
      store.spend(kFuelForAGoal);
      waiting_.push_back({&goal, unifier.find(cell), std::exchange(last, waiting_.size()), first});
    }
  }

  // Whether the goals that still wait hold of some values of the unknowns. Only classes may be
  // left, and those of one unknown must have a production or a leaf in common.
  bool can_all_hold(size_t since = 1) const {
    return std::ranges::all_of(std::span(waiting_).subspan(since), [&](const Waiting& entry) {
      if (waiting_[entry.first].woken) return true;
      if (entry.goal->membership() == 0) return false;
      return any_kind_of_term(*entry.goal->judgment->grammars[0], [&](ClassSet classes) {
        for (size_t i = last_waiting_[entry.unknown]; i != 0; i = waiting_[i].previous)
          if (ClassSet own = waiting_[i].goal->membership(); own && !(own & classes)) return false;
        return true;
      });
    });
  }

  // Those that have begun to wait since the mark, and still do, each with its unknown.
  std::vector<std::pair<const Goal*, Cell>> waiting_since(const Mark& mark) const {
    std::vector<std::pair<const Goal*, Cell>> found;
    for (const Waiting& entry : std::span(waiting_).subspan(mark.waiting))
      if (!waiting_[entry.first].woken) found.emplace_back(entry.goal, entry.unknown);
    return found;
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
  static constexpr uint64_t kFuelForAGoal = 8;
  // A goal has one for each of its unknowns.
  struct Waiting {
    const Goal* goal;
    Cell unknown;
    size_t previous, first;  // for the same unknown, and for the same goal
    bool woken = false;
  };

  std::deque<Goal> goals_;
  const Goal* top_ = nullptr;
  std::vector<Waiting> waiting_{{}};          // the first stands for none
  std::vector<size_t> last_waiting_, woken_;  // by cell, and in order
  size_t changes_seen_ = 0;
};

class Goals : public Agenda {
 public:
  // For the premises of a step, `whole` is its redex. The environment must outlive this.
  Goals(Store& store, const Calculus& calculus, const Environment& environment, Term whole = {})
      : Agenda(store, calculus.grammar),
        calculus_(calculus),
        environment_(environment),
        whole_(whole) {
    for (const auto& [variable, type] : environment) free_types[variable] = cell_for(type);
    require_within(store.searches + 1, store.limits().premise_depth, "premise-depth");
    ++store.searches;
  }
  Goals(const Goals&) = delete;
  ~Goals() { --store.searches; }

  const Goal& pose(const Statement& statement) {
    Goal& goal = push({Demand::judgment, statement.judgment});
    for (const Term term : statement.terms) goal.arguments.push_back(cell_for(term));
    if (!statement.derivation.empty()) goal.guide = statement.derivation.data();
    return goal;
  }

  // That the term has `type`, or some type if that is null. Gives the type that its rules find.
  Cell pose_typing(Term term, Term type) {
    const Judgment* subtyping = type ? calculus_.types->subtyping : nullptr;
    const Cell own = subtyping ? pose({subtyping, {{}, type}}).arguments[0] : cell_for(type);
    return push({Demand::judgment, calculus_.types->main, {unifier.given(term), own}}).arguments[1];
  }

  // Of a rule whose left side has been matched. What is to be done first is posed last.
  void pose_premises(const Rule& rule, Unifier::Instance& use, const Goal& goal) {
    const uint32_t origin = on_rule ? on_rule(goal, rule) : 0;
    Stack<const DerivationNode*> guides;
    for (size_t i = 1; goal.guide && i <= goal.guide->above; i += 1 + goal.guide[i].above)
      guides.push_back(&goal.guide[i]);
    const auto pose = [&](const Premise& premise) {
      Scope scope = goal.assumptions;
      for (const auto& [name, type] : premise.assumed)
        scope = unifier.scopes.extend(scope, use.values[name], unifier.build(type, use));
      Goal& next = push({premise.demand, premise.judgment, {}, {}, &premise, {}, scope, origin});
      if (!guides.empty() && is_derived(premise)) next.guide = guides.back(), guides.pop_back();
      for (const Schema& one : premise.arguments) next.arguments.push_back(unifier.build(one, use));
    };
    std::for_each(rule.premises.rbegin(), rule.premises.rend(), pose);
    for (const Premise& premise : rule.memberships)
      if (is_member(*premise.judgment, use.of(premise.arguments[0])) != true) pose(premise);
    for (const auto& [constructor, parts] : use.abstractions)
      push({Demand::abstracts, nullptr, parts, nullptr, nullptr, constructor, 0, origin});
  }

  // False if the goal fails. Nothing if it needs a choice.
  std::optional<bool> settle(const Goal& goal) {
    using enum Demand;
    const Demand demand = goal.demand;
    const Cell first = goal.arguments[0];
    if (demand == judgment) return settle_judgment(goal);
    if (demand == among) return std::nullopt;
    if (demand == equal) return unifier.unify(first, goal.arguments[1]);
    if (demand == abstracts && !unifier.is_open(first))
      return unifier.open(*goal.constructor, goal.arguments);
    std::span<const Cell> inputs = goal.arguments;  // which must be known in full
    if (demand == lookup || demand == step || demand == annotates) inputs = inputs.first(1);
    if (demand == fresh || demand == computes || demand == abstracts) inputs = inputs.subspan(1);
    for (const Cell input : inputs)
      if (const Cell unknown = unifier.first_unknown(input); unknown != kNoCell)
        return wait(goal, demand == abstracts ? Cells{unknown, first} : Cells{unknown}), true;
    Terms terms;
    for (const Cell input : inputs) terms.push_back(unifier.to_term(input));
    if (demand == step) return decide(goal, terms);
    try {
      return decide(goal, terms);
    } catch (const NoClause& cause) {
      undefined = cause;
      return false;
    }
  }

  // For a goal that needs a choice: its rule or term of this number. The caller undoes a failure.
  bool take(const Goal& goal, size_t i) {
    if (!goal.judgment) return unifier.unify(goal.arguments[0], goal.arguments[1 + i]);
    if (!concludes(goal.judgment->rules[i], goal)) return false;
    pose_premises(goal.judgment->rules[i], instance_, goal);
    return true;
  }

  // No cell if the variable has none.
  Cell assumed_type(const Goal& goal) {
    const Term variable = unifier.to_term(goal.arguments[0]);
    const std::optional<Unifier::Name> name = unifier.name_of(variable);
    if (!name) return free_types.contains(variable) ? free_types[variable] : kNoCell;
    const Scopes::Entry found = unifier.scopes.find(goal.assumptions, &Scopes::Entry::name, *name);
    return found.depth > 0 && found.name == *name ? found.value : kNoCell;
  }

  bool is_typed() const { return calculus_.types.has_value(); }

  std::unordered_map<Term, Cell> free_types;
  std::optional<NoClause> undefined;  // a call that has made a premise fail
  // For whoever wants to show a derivation. No outcome depends on it.
  std::function<uint32_t(const Goal&, const Rule&)> on_rule;

 private:
  Cell cell_for(Term term) { return term ? unifier.given(term) : unifier.unknown(); }

  // Nothing where its productions must tell. A symbol in a type is of whatever class waits for it.
  std::optional<bool> is_member(const Judgment& judgment, Cell cell) {
    const Term term = cell == kNoCell || judgment.membership == 0 ? Term() : unifier.as_given(cell);
    if (term && judgment.grammars[0] == &calculus_.grammar)
      return (term.classes(calculus_.grammar) & judgment.membership) != 0;
    if (!term || term.constructor() != nullptr) return std::nullopt;
    if (term.kind() != Kind::free)
      return (term.classes(*judgment.grammars[0]) & judgment.membership) != 0;
    return !judgment.needs_one_of.empty();
  }

  bool concludes(const Rule& rule, const Goal& goal) {
    unifier.begin(rule, instance_);
    for (size_t i = 0; i < rule.left.size(); ++i)
      if (!unifier.unify(rule.left[i], goal.arguments[i], instance_)) return false;
    return std::ranges::none_of(rule.memberships, [&](const Premise& premise) {
      return premise.judgment->grammars[0] == &calculus_.grammar &&
             is_member(*premise.judgment, instance_.of(premise.arguments[0])) == false;
    });
  }

  std::optional<bool> settle_judgment(const Goal& goal) {
    const Judgment& judgment = *goal.judgment;
    if (const std::optional<bool> known = is_member(judgment, goal.arguments[0])) return known;
    Cells open;
    for (const size_t i : judgment.needs_one_of)
      if (unifier.is_open(goal.arguments[i])) open.push_back(goal.arguments[i]);
    if (!open.empty() && open.size() == judgment.needs_one_of.size()) return wait(goal, open), true;
    const bool is_open = unifier.is_open(goal.arguments[0]);
    const Constructor* head = unifier.constructor_of(goal.arguments[0]);
    const Rule* only = nullptr;
    const Unifier::Mark mark = unifier.mark();
    bool is_at_hand = false;  // its conclusion has been unified, and that has not been undone
    for (const Rule& rule : goal.guide ? std::span(goal.guide->rule, 1) : judgment.rules) {
      if (!is_open && rule.left[0].constructor && rule.left[0].constructor != head) continue;
      if (is_at_hand) unifier.undo(mark);
      is_at_hand = concludes(rule, goal);
      if (is_at_hand && !std::exchange(only, &rule)) continue;
      unifier.undo(mark);
      if (is_at_hand) return std::nullopt;
    }
    if (!only || !(is_at_hand || concludes(*only, goal))) return false;
    pose_premises(*only, instance_, goal);
    return true;
  }

  bool decide(const Goal& goal, const Terms& terms) {
    const auto is = [&](size_t argument, Cell value) {
      const Unifier::Mark mark = unifier.mark();
      if (value != kNoCell && unifier.unify(value, goal.arguments[argument])) return true;
      return unifier.undo(mark), false;  // so that a report shows the two as they were
    };
    switch (goal.demand) {
      case Demand::lookup:
        require_a_known_scope(terms[0]);
        return is(1, assumed_type(goal));
      case Demand::annotates:
        return is(1, unifier.written(terms[0], calculus_.type_grammar()));
      case Demand::differs:
        return terms[0] != terms[1];
      case Demand::less:
        return is_less(terms[0], terms[1]);
      case Demand::at_most:
        return !is_less(terms[1], terms[0]);
      case Demand::absent:
        return !is_free_in(store, terms[0], terms[1]);
      case Demand::fresh:
        return is(0, unifier.given(fresh_variable(goal.premise->arguments[0].text)));
      case Demand::computes:
        return is(0, unifier.given(apply(store, goal.premise->arguments[0], terms)));
      case Demand::abstracts:
        return unifier.close(*goal.constructor, goal.arguments[0], terms);
      default:
        Goal& among = push(goal);
        among.demand = Demand::among;
        among.arguments = {goal.arguments[1]};
        return !any_redex(
            store, calculus_, terms[0], {},
            [&](const Redex& redex) {
              among.arguments.push_back(unifier.given(redex.cursor.plug(store, redex.contractum)));
              return false;
            },
            environment_);
    }
  }

  // The premise of a step sees the claim's environment. It cannot know what type a binder around
  // the step gives its variable, nor one that a search around this one is still inferring.
  void require_a_known_scope(Term variable) const {
    const auto stated = environment_.find(variable);
    const bool is_being_inferred = whole_ && stated != environment_.end() && !stated->second;
    if (is_being_inferred || unifier.is_bound_outside(variable))
      throw LimitReached(
          "a premise of a step needs the type of a variable that is bound around the step");
  }

  Term fresh_variable(const std::string& stem) {
    for (size_t number = 1;; ++number) {
      const Term own = store.free(stem + std::to_string(number));
      if (!calculus_.grammar.constant(own.text()) && !is_free_in(store, own, whole_)) return own;
    }
  }

  const Calculus& calculus_;
  const Environment& environment_;
  Term whole_;
  Unifier::Instance instance_;
};

}  // namespace certcheck
