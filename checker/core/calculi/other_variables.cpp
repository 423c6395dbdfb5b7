#include "core/calculi/other_variables.h"

#include "core/calculi/classes.h"
#include "core/calculi/implied_judgments.h"

namespace certcheck {
namespace {

// Null unless the argument is a bare metavariable that can stand for a variable.
Variable* bare_metavariable(Rule& rule, size_t argument) {
  const Schema& pattern = rule.left[argument];
  if (pattern.sort != Schema::Sort::metavariable) return nullptr;
  Variable& own = rule.variables[pattern.variable];
  if (own.role != Variable::Role::term) return nullptr;
  return overlap(own.classes, own.grammar->variables) ? &own : nullptr;
}

// Likewise, and it can stand for nothing but leaves.
Variable* metavariable_for_variables(Rule& rule, size_t argument) {
  Variable* own = bare_metavariable(rule, argument);
  return own != nullptr && holds_only_leaves(*own->grammar, own->classes) ? own : nullptr;
}

// The classes of variable that are within none of `taken`.
ClassSet other_variables(const Grammar& grammar, ClassSet taken) {
  if (grammar.mixes_sorts) return 0;
  ClassSet others = 0;
  for (size_t bit = 0; bit < grammar.classes_by_sort.size(); ++bit) {
    const ClassSet own = ClassSet{1} << bit;
    const ClassSet holding = grammar.classes_by_sort[bit];
    if (holding == 0 || overlap(holding, taken)) continue;
    const bool holds_literals = overlap(own, grammar.numerals | grammar.strings);
    if (!holds_literals && holds_only_leaves(grammar, own)) others |= own;
  }
  return others;
}

void widen_membership(Calculus& calculus, Rule& rule, VariableId id) {
  const Variable& own = rule.variables[id];
  for (Premise& premise : rule.memberships) {
    if (premise.arguments[0].variable == id)
      premise = membership(calculus, calculus.grammar, id, own.classes | own.also_takes);
  }
}

}  // namespace

void admit_other_variables(Function& function) {
  for (size_t argument = 0; argument < function.takes.size(); ++argument) {
    ClassSet taken = 0;
    for (Rule& clause : function.clauses) {
      if (const Variable* own = bare_metavariable(clause, argument)) taken |= own->classes;
    }
    const ClassSet others = other_variables(function.takes[argument]->grammar, taken);
    for (Rule& clause : function.clauses) {
      if (Variable* own = bare_metavariable(clause, argument)) own->also_takes |= others;
    }
  }
}

void admit_other_variables(Calculus& calculus, Judgment& judgment) {
  for (size_t argument = 0; argument < judgment.grammars.size(); ++argument) {
    if (judgment.grammars[argument] != &calculus.grammar) continue;
    ClassSet taken = 0;
    for (Rule& rule : judgment.rules) {
      if (const Variable* own = metavariable_for_variables(rule, argument)) taken |= own->classes;
    }
    const ClassSet others = other_variables(calculus.grammar, taken);
    if (others == 0) continue;
    for (Rule& rule : judgment.rules) {
      Variable* own = metavariable_for_variables(rule, argument);
      if (own == nullptr) continue;
      own->also_takes |= others;
      widen_membership(calculus, rule, rule.left[argument].variable);
    }
  }
}

}  // namespace certcheck
