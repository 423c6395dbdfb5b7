// What a calculus file becomes. All of it is immutable once loaded, and holds no terms.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "kernel/grammar.h"
#include "kernel/recipe.h"

namespace certcheck {

struct Rule {
  std::string name;
  ContextSet context = kAnywhere;
  std::string context_name;
  Clause clause;
};

// A type with unknowns. An unknown is a number that is local to its typing rule.
struct TypePattern {
  const Constructor* constructor = nullptr;  // null for an unknown
  std::size_t unknown = 0;
  std::vector<TypePattern> arguments;
};

struct Judgment;

struct Premise {
  const Judgment* judgment = nullptr;  // null to look the subject up in the environment
  Recipe subject;                      // empty if the judgment is about types alone
  std::vector<TypePattern> assumed;    // for the binders around the subject, outermost first
  std::vector<TypePattern> types;
  Form form;
};

struct TypingRule {
  std::string name;
  Pattern subject;
  std::vector<TypePattern> types;
  std::vector<Premise> premises;
  std::size_t unknowns = 0;
  // Types that the subject spells out: the unknown, and the node of the pattern that matches it.
  std::vector<std::pair<std::size_t, std::size_t>> annotations;
  // That a type is in the class of its metavariable, where its place does not see to that.
  std::vector<Premise> memberships;
  Form conclusion;
};

struct Judgment {
  std::string name;
  bool has_subject = false;
  std::size_t types = 0;
  std::vector<TypingRule> rules;
  Notation notation;
  bool holds_of_symbols = false;  // and so of an unknown type, until that becomes known
};

struct TypeSystem {
  Grammar grammar;
  ClassSet variable_types = 0;
  ByName<Judgment> judgments;
  std::map<ClassSet, Judgment> classes;  // each with one rule for each of its productions
  const Judgment* main = nullptr;        // relates a term to the type that a claim gives it
};

struct Calculus {
  std::string name;
  Grammar grammar;
  std::vector<Rule> rules;
  std::vector<ContextSet> rule_contexts;  // without repeats
  std::vector<Pattern> finals;
  ByName<Function> functions;
  std::unique_ptr<TypeSystem> types;  // null if it is untyped
};

struct Translation {
  struct Parameter {
    std::string name;
    const Calculus* calculus = nullptr;
    Recipe fallback;  // empty if the parameter must be given
    Form form;
  };

  std::string name;
  const Calculus* source = nullptr;
  const Calculus* target = nullptr;
  std::vector<Parameter> parameters;
  Clause clause;  // matches the term, then each parameter
};

}  // namespace certcheck
