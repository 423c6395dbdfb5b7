// What each premise means. This makes no choice itself. A premise whose terms are not known yet
// waits for them.
#pragma once

#include "core/judgments/agenda.h"
#include "core/rules/rewriting.h"

namespace certcheck {

class Goals : public Agenda {
 public:
  // `whole` is the term in which a fresh variable must not be free.
  Goals(Store& store, const Calculus& calculus, const Environment& environment, Term whole = {})
      : Agenda(store, calculus.grammar), calculus_(calculus), whole_(whole) {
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
    const Judgment* subtyping = calculus_.types->subtyping;
    const Cell own =
        type && subtyping ? pose({subtyping, {{}, type}}).arguments[0] : cell_for(type);
    return push({Demand::judgment, calculus_.types->main, {unifier.given(term), own}}).arguments[1];
  }

  // Of a rule whose left side has been matched. What is to be done first is posed last.
  void pose_premises(const Rule& rule, Unifier::Instance& instance, const Goal& goal) {
    const std::uint32_t origin = on_rule ? on_rule(goal, rule) : 0;
    Stack<const DerivationNode*> guides;
    for (std::size_t i = 1; goal.guide && i <= goal.guide->above; i += 1 + goal.guide[i].above)
      guides.push_back(&goal.guide[i]);
    const auto pose = [&](const Premise& premise) {
      Goal& next =
          push({premise.demand, premise.judgment, {}, {}, &premise, {}, goal.assumptions, origin});
      if (!guides.empty() && is_derived(premise)) next.guide = guides.back(), guides.pop_back();
      for (const auto& [name, type] : premise.assumed)
        next.assumptions = unifier.scopes.extend(next.assumptions, instance.values[name],
                                                 unifier.build(type, instance));
      for (const Schema& argument : premise.arguments)
        next.arguments.push_back(unifier.build(argument, instance));
    };
    std::for_each(rule.premises.rbegin(), rule.premises.rend(), pose);
    for (const Premise& premise : rule.memberships)
      if (is_member(*premise.judgment, instance.values[premise.arguments[0].variable]) != true)
        pose(premise);
    for (const auto& [constructor, parts] : instance.abstractions)
      push({Demand::abstracts, nullptr, parts, nullptr, nullptr, constructor, 0, origin});
  }

  // False if the goal fails. Nothing if it needs a choice.
  std::optional<bool> settle(const Goal& goal) {
    const Demand demand = goal.demand;
    const Cell first = goal.arguments[0];
    if (demand == Demand::judgment) return settle_judgment(goal);
    if (demand == Demand::among) return std::nullopt;
    if (demand == Demand::equal) return unifier.unify(first, goal.arguments[1]);
    if (demand == Demand::abstracts && !unifier.is_open(first))
      return unifier.open(*goal.constructor, goal.arguments);
    std::span<const Cell> inputs = goal.arguments;  // which must be known in full
    if (demand == Demand::lookup || demand == Demand::step || demand == Demand::annotates)
      inputs = inputs.first(1);
    if (demand == Demand::fresh || demand == Demand::computes || demand == Demand::abstracts)
      inputs = inputs.subspan(1);
    for (const Cell input : inputs)
      if (const Cell unknown = unifier.first_unknown(input); unknown != kNoCell)
        return wait(goal, demand == Demand::abstracts ? Cells{unknown, first} : Cells{unknown}),
               true;
    Terms terms;
    for (const Cell input : inputs) terms.push_back(unifier.to_term(input));
    return decide(goal, terms);
  }

  // For a goal that needs a choice: its rule or term of this number. The caller undoes a failure.
  bool take(const Goal& goal, std::size_t number) {
    if (goal.demand == Demand::among)
      return unifier.unify(goal.arguments[0], goal.arguments[1 + number]);
    const Rule& rule = goal.judgment->rules[number];
    if (!concludes(rule, goal)) return false;
    pose_premises(rule, instance_, goal);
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

  std::unordered_map<Term, Cell> free_types;
  // For whoever wants to show a derivation. No outcome depends on it.
  std::function<std::uint32_t(const Goal&, const Rule&)> on_rule;

 private:
  Cell cell_for(Term term) { return term ? unifier.given(term) : unifier.unknown(); }

  // Nothing where its productions must tell. A symbol in a type is of whatever class waits for it.
  std::optional<bool> is_member(const Judgment& judgment, Cell cell) {
    const Term term = cell == kNoCell || judgment.membership == 0 ? Term() : unifier.as_given(cell);
    if (term && judgment.grammars[0] == &calculus_.grammar)
      return (term.classes(calculus_.grammar) & judgment.membership) != 0;
    if (!term || term.constructor() != nullptr) return std::nullopt;
    return !judgment.needs_one_of.empty();
  }

  bool concludes(const Rule& rule, const Goal& goal) {
    unifier.begin(rule, instance_);
    for (std::size_t i = 0; i < rule.left.size(); ++i)
      if (!unifier.unify(rule.left[i], goal.arguments[i], instance_)) return false;
    return std::ranges::none_of(rule.memberships, [&](const Premise& premise) {
      return premise.judgment->grammars[0] == &calculus_.grammar &&
             is_member(*premise.judgment, instance_.values[premise.arguments[0].variable]) == false;
    });
  }

  std::optional<bool> settle_judgment(const Goal& goal) {
    const Judgment& judgment = *goal.judgment;
    if (const std::optional<bool> known = is_member(judgment, goal.arguments[0])) return known;
    Cells needed;
    for (const std::size_t i : judgment.needs_one_of) needed.push_back(goal.arguments[i]);
    if (!needed.empty() &&
        std::ranges::all_of(needed, [&](Cell cell) { return unifier.is_open(cell); }))
      return wait(goal, needed), true;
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
    const auto is = [&](std::size_t argument, Cell value) {
      const Unifier::Mark mark = unifier.mark();
      if (value != kNoCell && unifier.unify(value, goal.arguments[argument])) return true;
      return unifier.undo(mark), false;  // so that a report shows the two as they were
    };
    switch (goal.demand) {
      case Demand::lookup:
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
        return !any_redex(store, calculus_, terms[0], {}, [&](const Redex& redex) {
          among.arguments.push_back(unifier.given(redex.cursor.plug(store, redex.contractum)));
          return false;
        });
    }
  }

  Term fresh_variable(const std::string& stem) {
    for (std::size_t number = 1;; ++number) {
      const Term own = store.free(stem + std::to_string(number));
      if (!calculus_.grammar.constant(own.text()) && !is_free_in(store, own, whole_)) return own;
    }
  }

  const Calculus& calculus_;
  Term whole_;
  Unifier::Instance instance_;
};

}  // namespace certcheck
