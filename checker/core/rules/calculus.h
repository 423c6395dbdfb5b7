// What a calculus file becomes. All of it is immutable once loaded, and holds no terms.
//
// Reduction rules, clauses of functions, final terms and inference rules are one kind of rule, made
// of one kind of schema. A schema is matched with a term, is built into one, or is unified.
#pragma once

#include "core/terms/binding.h"

namespace certcheck {

struct Calculus;
struct Function;
struct Judgment;

// The variables that are the names of the enclosing binders, outermost first.
using NameScope = std::vector<size_t>;

struct Variable {
  // A name is what a binder binds. A type is in a grammar of its own, and may share a term's text.
  enum class Role { term, type, name, context };

  std::string name;
  Role role = Role::term;
  const Grammar* grammar = nullptr;
  ClassSet classes = 0;               // or contexts
  NameScope scope = {};               // that its value is under
  std::vector<uint32_t> absent = {};  // the indices in that scope that must not occur in it
  bool is_matched = false, is_output = false;  // by a left side, and of the premises
  ClassSet places = 0;                         // what may stand where it does
  ClassSet also_takes = 0;                     // see calculi/other_variables.h
};

struct Schema {
  enum class Sort {
    metavariable,
    binder,  // a name where it is bound
    name,    // and where it is used, at de Bruijn `index`
    literal,
    construct,    // `parts` are the slots
    plug,         // the context `variable` around one part
    run,          // one sequence, and then another
    call,         // of `function`
    call_each,    // likewise, for each element of part `index`
    instantiate,  // a body under the binder `variable`, and a value for that
    replace,      // a body, a variable and a value
    calculate,    // on two numerals
    evaluate,     // a term, reduced in `calculus` until no rule applies
  };

  Sort sort = Sort::metavariable;
  size_t variable = 0;  // in a premise, a part that must be computed has one for its result
  const Constructor* constructor = nullptr;
  std::vector<Schema> parts = {};
  const Function* function = nullptr;
  uint32_t index = 0;
  Kind kind = Kind::free;  // of a literal
  Renaming renaming = {};  // on a right side: from the variable's scope to the one here
  std::string text = {};   // its head, as written
  const Calculus* calculus = nullptr;
  Place where = {};
  // On a right side, for a name or a metavariable: it is a leaf from another grammar.
  bool crosses = false;
  // There too, for a constructor: one of its binders was matched as one of another class.
  bool changes_a_class = false;
  VariableSort variable_sort = 0;  // of a name that does not cross
};

// A difference stops at 0. Division by 0 has no result.
inline constexpr std::array kArithmetic{"sum", "difference", "product", "quotient", "remainder"};

enum class Demand {
  judgment,  // one of its rules concludes the arguments
  lookup,    // the variable is assumed to have this type
  equal,
  differs,
  less,  // of numerals
  at_most,
  absent,     // the variable is not free in the term
  fresh,      // it is the first of x1, x2, … that is not free in the whole term
  step,       // the first term reduces to the second
  among,      // the first is one of the others
  computes,   // the first is the result of its own operation on the others
  abstracts,  // the first is a binding constructor around the others
  annotates,  // the term spells the type
};

struct Premise {
  Demand demand = Demand::judgment;
  std::vector<Schema> arguments = {};
  const Judgment* judgment = nullptr;
  std::map<size_t, Schema> assumed = {};  // the types of names
  std::string text = {};                  // its head or its operator; empty if it is implied
};

struct Rule {
  std::string name;
  std::vector<Variable> variables = {};  // which it knows by number
  std::vector<Schema> left = {};         // one for each term that it is about
  Schema right = {};                     // an inference rule has none
  std::vector<Premise> premises = {};
  std::vector<Premise> memberships = {};  // that each unknown is in its metavariable's class
  ContextSet context = kAnywhere;
  std::string context_name = {};
};

// The first clause that matches gives the result.
struct Function {
  std::string name;
  std::vector<const Calculus*> takes;
  const Calculus* gives = nullptr;
  std::vector<Rule> clauses = {};
  Notation notation = {};  // for figures; the core leaves it empty
};

struct Judgment {
  std::string name;                      // empty if the grammar implies it
  std::vector<const Grammar*> grammars;  // of each argument
  std::vector<ClassSet> classes;
  std::vector<Rule> rules;
  Notation notation;                 // for figures; the core leaves it empty
  ClassSet membership = 0;           // if it says that a term is in this class, by the productions
  std::vector<size_t> needs_one_of;  // it waits until one of these arguments is known
  bool in_order = true;  // a choice of rule is made at once, and not after all that needs no choice
};

// Whether a derivation has a rule for it.
inline bool is_derived(const Premise& premise) {
  return premise.judgment != nullptr && !premise.judgment->name.empty();
}

struct TypeSystem {
  const Calculus& calculus;
  std::unique_ptr<Grammar> own_grammar;  // null if types are classes of the calculus's syntax
  const Grammar& grammar;
  ClassSet variable_types = 0;
  const Judgment* main = nullptr;       // relates a term to the type that a claim gives it
  const Judgment* subtyping = nullptr;  // if a term also has the types above that one
};

struct Calculus {
  const Grammar& type_grammar() const { return types ? types->grammar : grammar; }
  bool extends(const Calculus& other) const {
    return base != nullptr && (base == &other || base->extends(other));
  }

  std::string name;
  const Calculus* base = nullptr;
  Grammar grammar;
  std::vector<Rule> rules, finals;
  std::vector<ContextSet> rule_contexts;  // without repeats
  ByName<Function> functions;
  ByName<Judgment> judgments;
  // Membership in each class, and with no class, the joining of two sequences.
  std::map<std::pair<const Grammar*, ClassSet>, Judgment> implied_judgments;
  std::optional<TypeSystem> types;
};

struct Translation {
  struct Parameter {
    std::string name;
    const Calculus* calculus = nullptr;
    std::optional<Rule> fallback = {};  // absent if the parameter must be given
  };

  std::string name;
  const Calculus *source = nullptr, *target = nullptr;
  std::vector<Parameter> parameters = {};
  Rule clause = {};  // matches the term, then each parameter
};

// The types of free variables. A null type is one to be inferred.
using Environment = std::unordered_map<Term, Term>;
inline const Environment kNoEnvironment;

// A rule of a derivation, and how many rules follow it, in pre-order, for its premises.
struct DerivationNode {
  const Rule* rule;
  size_t above = 0;
};

struct Statement {
  const Judgment* judgment = nullptr;
  std::vector<Term> terms = {};                 // a null one is to be found
  std::vector<DerivationNode> derivation = {};  // empty for any
};

}  // namespace certcheck
