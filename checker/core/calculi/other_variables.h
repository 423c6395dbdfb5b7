// Where no place admits two classes of variable, a paper writes one rule for them all, such as
// Γ ⊢ x : Γ(x). So an argument that is a bare metavariable also takes the bound variables of each
// class for which the function or judgment has no rule of its own.
#pragma once

#include "core/calculi/classes.h"

namespace certcheck {

// Null unless the argument is a bare metavariable that can stand for a variable.
inline Variable* bare_metavariable(Rule& rule, size_t argument) {
  const Schema& pattern = rule.left[argument];
  if (pattern.sort != Schema::Sort::metavariable) return nullptr;
  Variable& own = rule.variables[pattern.variable];
  const bool takes_variables =
      own.grammar != nullptr && (own.classes & own.grammar->variables) != 0;
  return own.role == Variable::Role::term && takes_variables ? &own : nullptr;
}

// The classes of variable that are within none of `taken`.
inline ClassSet other_variables(const Grammar& grammar, ClassSet taken) {
  if (grammar.mixes_sorts) return 0;
  ClassSet others = 0;
  for (size_t bit = 0; bit < grammar.classes_by_sort.size(); ++bit) {
    const ClassSet own = ClassSet{1} << bit;
    const ClassSet holding = grammar.classes_by_sort[bit];
    const bool holds_only_variables =
        holds_only_leaves(grammar, own) && (own & (grammar.numerals | grammar.strings)) == 0;
    if (holding != 0 && (holding & taken) == 0 && holds_only_variables) others |= own;
  }
  return others;
}

// Any clause that fits a variable is its own.
inline void admit_other_variables(Function& function) {
  for (size_t argument = 0; argument < function.takes.size(); ++argument) {
    ClassSet taken = 0;
    for (Rule& clause : function.clauses)
      if (const Variable* own = bare_metavariable(clause, argument)) taken |= own->classes;
    const ClassSet others = other_variables(function.takes[argument]->grammar, taken);
    for (Rule& clause : function.clauses)
      if (Variable* own = bare_metavariable(clause, argument)) own->also_takes |= others;
  }
}

// A rule for all terms, such as subsumption, is not a variable's own.
inline void admit_other_variables(Calculus& calculus, Judgment& judgment) {
  const Grammar& grammar = calculus.grammar;
  for (size_t argument = 0; argument < judgment.grammars.size(); ++argument) {
    if (judgment.grammars[argument] != &grammar) continue;
    ClassSet taken = 0;
    for (Rule& rule : judgment.rules) {
      const Variable* own = bare_metavariable(rule, argument);
      if (own != nullptr && holds_only_leaves(grammar, own->classes)) taken |= own->classes;
    }
    const ClassSet others = other_variables(grammar, taken);
    if (taken == 0 || others == 0) continue;
    for (Rule& rule : judgment.rules) {
      Variable* own = bare_metavariable(rule, argument);
      if (own == nullptr || !holds_only_leaves(grammar, own->classes)) continue;
      own->also_takes |= others;
      const size_t number = rule.left[argument].variable;
      for (Premise& premise : rule.memberships)
        if (premise.arguments[0].variable == number)
          premise = membership(calculus, grammar, number, own->classes | own->also_takes);
    }
  }
}

}  // namespace certcheck
