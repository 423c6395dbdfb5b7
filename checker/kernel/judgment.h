// Inference rules: Horn clauses over terms with binders. Typing, subtyping, evaluation, and the
// premises and side conditions of reduction rules are all of this one kind.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "kernel/recipe.h"

namespace certcheck {

// A term with unknowns. Unknowns and names are numbers that are local to their rule.
struct Skeleton {
  enum class Sort { unknown, name, literal, construct };

  Sort sort = Sort::unknown;
  std::size_t number = 0;
  const Constructor* constructor = nullptr;
  std::vector<Skeleton> slots = {};  // as in a term: the children, and then the binders' names
  Kind kind = Kind::numeral;
  std::string text = {};
};

struct Judgment;

enum class Demand {
  judgment,  // one of its rules concludes the arguments
  lookup,    // the variable is assumed to have this type
  equal,
  differs,
  less,  // of numerals
  at_most,
  absent,    // the variable is not free in the term
  fresh,     // it is the first of x1, x2, … that is not free in the term; x is the third argument
  step,      // the first term reduces to the second
  among,     // the first is one of the others
  computes,  // the first is what the recipe builds from the others
  abstracts,  // the first is a binding constructor around the others
  annotates,  // the term spells the type
};

struct Premise {
  struct Assumption {
    std::size_t name;
    Skeleton type;
  };

  Demand demand = Demand::judgment;
  std::vector<Skeleton> arguments = {};
  const Judgment* judgment = nullptr;
  Recipe recipe = {};
  std::vector<Assumption> assumed = {};  // in the order of their names
  // For a report: where the first argument is in the conclusion's, unless the rule builds it.
  std::optional<Path> place = {};
};

// Whether a derivation has a rule for it.
bool is_derived(const Premise& premise);

struct InferenceRule {
  // A variable that the rule binds. Each use of the rule has a new one for it.
  struct Name {
    std::string text;
    ClassSet variable_class;
    VariableSort sort;
  };

  std::string name;
  std::vector<Skeleton> conclusion;
  std::vector<Premise> memberships;  // that each unknown is in its metavariable's class
  std::vector<Premise> premises;
  std::size_t unknowns = 0;
  std::vector<Name> names;
  Form written_conclusion;
  std::vector<Form> written_premises;
};

struct Judgment {
  std::string name;                      // empty if certcheck has made it
  std::vector<const Grammar*> grammars;  // of each argument
  std::vector<ClassSet> classes;
  std::vector<InferenceRule> rules;
  Notation notation;
  // If it says that its one argument is in a class, that class. Its rules are the productions.
  ClassSet membership = 0;
  // It waits until one of these arguments is known.
  std::vector<std::size_t> needs_one_of;
  // Whether a choice among its rules is made at once, or after all that needs no choice.
  bool in_order = true;
};

// The premises of a reduction rule, as an inference rule that shares terms with its two sides.
struct Conditions {
  struct Shared {
    std::size_t unknown;
    std::size_t node;                // of the match; an output's comes after the left side's
    std::vector<std::size_t> names;  // of the binders around it, outermost first
  };

  InferenceRule rule;
  std::vector<Shared> inputs;
  std::vector<Shared> outputs;
};

}  // namespace certcheck
