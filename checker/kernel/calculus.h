// What a calculus file becomes. All of it is immutable once loaded, and holds no terms.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "kernel/grammar.h"
#include "kernel/judgment.h"

namespace certcheck {

struct Rule {
  std::string name;
  ContextSet context = kAnywhere;
  std::string context_name;
  Clause clause;
  std::optional<Conditions> conditions;
};

struct TypeSystem {
  TypeSystem(const Calculus& calculus, std::unique_ptr<Grammar> own);

  const Calculus& calculus;
  std::unique_ptr<Grammar> own_grammar;  // null if types are classes of the calculus's syntax
  const Grammar& grammar;
  ClassSet variable_types = 0;
  const Judgment* main = nullptr;       // relates a term to the type that a claim gives it
  const Judgment* subtyping = nullptr;  // if a term also has the types above that one
};

struct Calculus {
  std::string name;
  Grammar grammar;
  std::vector<Rule> rules;
  std::vector<ContextSet> rule_contexts;  // without repeats
  std::vector<Pattern> finals;
  ByName<Function> functions;
  ByName<Judgment> judgments;
  // Membership in each class, and with no class, the joining of two sequences.
  std::map<std::pair<const Grammar*, ClassSet>, Judgment> implied_judgments;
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
