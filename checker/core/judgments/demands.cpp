// What each premise that is no judgment means.
#include "core/judgments/goals.h"

namespace certcheck {
namespace {

// The arguments that must be known in full before the test can be made.
std::span<const Cell> inputs_of(const Goal& goal) {
  const std::span<const Cell> all(goal.arguments.data(), goal.arguments.size());
  const Demand demand = goal.demand;
  if (demand == Demand::lookup || demand == Demand::step || demand == Demand::annotates)
    return all.first(1);
  return all.subspan(
      demand == Demand::fresh || demand == Demand::computes || demand == Demand::abstracts ? 1 : 0);
}

Term fresh_variable(Store& store, const Grammar& grammar, const std::string& stem, Term term) {
  for (std::size_t number = 1;; ++number) {
    const Term variable = store.free(stem + std::to_string(number));
    if (grammar.constant(variable.text()) == nullptr && !is_free_in(store, variable, term))
      return variable;
  }
}

}  // namespace

Goals::Outcome Goals::settle(Goal& goal) {
  const Cell first = goal.arguments[0];
  const bool abstracts = goal.demand == Demand::abstracts;
  if (goal.demand == Demand::judgment) return settle_judgment(goal);
  if (goal.demand == Demand::equal) return outcome_of(unifier.unify(first, goal.arguments[1]));
  if (abstracts && !unifier.is_open(first))
    return outcome_of(unifier.open({goal.constructor, goal.arguments}));
  for (const Cell input : inputs_of(goal)) {
    const Cell unknown = unifier.first_unknown(input);
    if (unknown != kNoCell) return wait(goal, abstracts ? Cells{unknown, first} : Cells{unknown});
  }
  if (abstracts) return outcome_of(unifier.close({goal.constructor, goal.arguments}));
  Stack<Term> terms;
  for (const Cell input : inputs_of(goal)) terms.push_back(unifier.to_term(input));
  return decide(goal, all_of(terms));
}

Cell Goals::assumed_type(const Goal& goal) {
  const Term variable = unifier.to_term(goal.arguments[0]);
  if (const std::optional<Unifier::Name> name = unifier.name_of(variable)) {
    const Scopes::Entry found = assumptions_.find(goal.assumptions, &Scopes::Entry::name, *name);
    return found.depth > 0 && found.name == *name ? found.value : kNoCell;
  }
  const auto found = environment_.find(variable);
  if (found == environment_.end()) return kNoCell;
  return found->second ? unifier.given(found->second) : open_variables.at(variable);
}

Goals::Outcome Goals::decide(Goal& goal, std::span<const Term> terms) {
  // A report shows the two as they were before they failed to fit.
  const auto is = [&](std::size_t argument, Cell value) {
    const Unifier::Mark mark = unifier.mark();
    if (value != kNoCell && unifier.unify(value, goal.arguments[argument])) return Outcome::goes_on;
    unifier.undo(mark);
    return Outcome::fails;
  };
  switch (goal.demand) {
    case Demand::lookup:
      return is(1, assumed_type(goal));
    case Demand::annotates:
      return is(1, unifier.written(terms[0], calculus_.type_grammar()));
    case Demand::differs:
      return outcome_of(terms[0] != terms[1]);
    case Demand::less:
      return outcome_of(is_less(terms[0], terms[1]));
    case Demand::at_most:
      return outcome_of(!is_less(terms[1], terms[0]));
    case Demand::absent:
      return outcome_of(!is_free_in(store, terms[0], terms[1]));
    case Demand::fresh:
      return is(0, unifier.given(fresh_variable(store, calculus_.grammar,
                                                goal.premise->arguments[0].text, whole_)));
    case Demand::computes:
      return is(0, unifier.given(apply(store, goal.premise->arguments[0], terms)));
    default:
      goal.demand = Demand::among;
      goal.arguments.erase(goal.arguments.begin());
      any_redex(store, calculus_, terms[0], {}, [&](const Redex& redex) {
        goal.arguments.push_back(unifier.given(redex.cursor.plug(store, redex.contractum)));
        return false;
      });
      return Outcome::needs_a_choice;
  }
}

}  // namespace certcheck
