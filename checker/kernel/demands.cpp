// What each premise that is no judgment means.
#include <algorithm>
#include <string>

#include "kernel/arithmetic.h"
#include "kernel/goals.h"
#include "kernel/reduction.h"

namespace certcheck {
namespace {

Goals::Outcome outcome_of(bool holds) {
  return holds ? Goals::Outcome::goes_on : Goals::Outcome::fails;
}

// The arguments that must be known in full before the test can be made.
std::span<const Cell> inputs_of(const Goal& goal) {
  const std::span<const Cell> all(goal.arguments.data(), goal.arguments.size());
  switch (goal.demand) {
    case Demand::lookup:
    case Demand::step:
    case Demand::annotates:
      return all.first(1);
    case Demand::fresh:
    case Demand::computes:
    case Demand::abstracts:
      return all.subspan(1);
    default:
      return all;
  }
}

Term fresh_variable(Store& store, const Grammar& grammar, Term stem, Term term) {
  for (std::size_t number = 1;; ++number) {
    const Term variable = store.free(std::string(stem.text()) + std::to_string(number));
    if (grammar.constant(variable.text()) == nullptr && !is_free_in(store, variable, term))
      return variable;
  }
}

}  // namespace

Goals::Outcome Goals::settle(Goal& goal) {
  if (goal.demand == Demand::judgment) return settle_judgment(goal);
  if (goal.demand == Demand::equal)
    return outcome_of(unifier_.unify(goal.arguments[0], goal.arguments[1]));
  const Unifier::Abstraction abstraction{goal.constructor, goal.arguments};
  if (goal.demand == Demand::abstracts && !unifier_.is_open(goal.arguments[0]))
    return outcome_of(unifier_.open(abstraction));
  for (const Cell input : inputs_of(goal)) {
    const std::array unknowns{unifier_.first_unknown(input), goal.arguments[0]};
    if (unknowns[0] != kNoCell)
      return wait(goal, std::span(unknowns).first(goal.demand == Demand::abstracts ? 2 : 1));
  }
  if (goal.demand == Demand::abstracts) return outcome_of(unifier_.close(abstraction));
  Stack<Term> terms;
  for (const Cell input : inputs_of(goal)) terms.push_back(unifier_.to_term(input));
  return decide(goal, {terms.data(), terms.size()});
}

Cell Goals::assumed_type(const Goal& goal) {
  const Term variable = unifier_.to_term(goal.arguments[0]);
  if (const std::optional<Unifier::Name> name = unifier_.name_of(variable)) {
    const Scopes::Scope found = assumptions_.find(goal.assumptions, &Scopes::Entry::name, *name);
    return found != Scopes::kEmpty && assumptions_[found].name == *name ? assumptions_[found].value
                                                                        : kNoCell;
  }
  const auto found = environment_.find(variable);
  if (found == environment_.end()) return kNoCell;
  return found->second ? unifier_.given(found->second) : open_variables_.at(variable);
}

Goals::Outcome Goals::decide(Goal& goal, std::span<const Term> terms) {
  // A report shows the two as they were before they failed to fit.
  const auto is = [&](std::size_t argument, Cell value) {
    const Unifier::Mark mark = unifier_.mark();
    if (value != kNoCell && unifier_.unify(value, goal.arguments[argument]))
      return Outcome::goes_on;
    unifier_.undo(mark);
    return Outcome::fails;
  };
  switch (goal.demand) {
    case Demand::lookup:
      return is(1, assumed_type(goal));
    case Demand::annotates:
      return is(1, unifier_.written(terms[0], calculus_.types->grammar));
    case Demand::differs:
      return outcome_of(terms[0] != terms[1]);
    case Demand::less:
      return outcome_of(is_less(terms[0], terms[1]));
    case Demand::at_most:
      return outcome_of(!is_less(terms[1], terms[0]));
    case Demand::absent:
      return outcome_of(!is_free_in(store_, terms[0], terms[1]));
    case Demand::fresh:
      return is(0, unifier_.given(fresh_variable(store_, calculus_.grammar, terms[1], terms[0])));
    case Demand::computes:
      return is(0, unifier_.given(build(store_, goal.premise->recipe,
                                        {{terms.begin(), terms.end()}, {}, 0, {}})));
    default:
      break;
  }
  goal.demand = Demand::among;
  goal.arguments.erase(goal.arguments.begin());
  any_redex(store_, calculus_, terms[0], {}, [&](const Redex& redex) {
    goal.arguments.push_back(unifier_.given(redex.cursor.plug(store_, redex.contractum)));
    return false;
  });
  return Outcome::needs_a_choice;
}

}  // namespace certcheck
