// Right sides. A recipe is a postfix program that builds a term from a match. It runs on explicit
// stacks, so a function may recurse as deep as its argument is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/arithmetic.h"
#include "kernel/binding.h"
#include "kernel/pattern.h"

namespace certcheck {

struct Calculus;
struct Function;

struct Instruction {
  enum class Operation {
    matched,      // push the term at pattern node `node`, renamed
    binder_name,  // push the name of binder `index` of the term at `node`
    bound,        // push the bound variable `index`
    leaf,         // push the free variable or numeral `text`
    construct,    // pop the slots of `constructor`
    substitute,   // pop a body and a value
    plug,         // pop what fills the context at `node`, renamed
    call,         // pop the arguments of `function`
    replace,      // pop a body, a variable and a value
    append,       // pop two sequences
    calculate,    // pop two numerals
    evaluate,     // pop a term, and reduce it in `calculus` until no rule applies
  };
  Operation operation = Operation::matched;
  std::size_t node = 0;
  std::uint32_t index = 0;
  Renaming renaming = {};
  Kind kind = Kind::free;
  std::string text = {};
  const Constructor* constructor = nullptr;
  const Function* function = nullptr;
  const Calculus* calculus = nullptr;
  Arithmetic arithmetic = Arithmetic::sum;
  std::shared_ptr<const Function> lifted =
      {};  // owns `function`, if it maps another over a sequence
};

using Recipe = std::vector<Instruction>;

struct Clause {
  Pattern pattern;
  Recipe recipe;
  Form left;
  Form right;
  std::vector<Form> conditions;  // as written
};

// The first clause that matches gives the result.
struct Function {
  std::string name;
  std::vector<const Calculus*> takes;
  const Calculus* gives = nullptr;
  std::vector<Clause> clauses;
  Notation notation;
};

// Thrown when no clause of a function fits its arguments. The function is null if it was
// arithmetic, or a translation itself, that did not take them.
struct NoClause : std::exception {
  NoClause(const Function* function, std::span<const Term> arguments, bool is_arithmetic = false)
      : function(function),
        arguments(arguments.begin(), arguments.end()),
        is_arithmetic(is_arithmetic) {}
  const Function* function;
  std::vector<Term> arguments;
  bool is_arithmetic;
};

Term build(Store& store, const Recipe& recipe, const Match& match);

}  // namespace certcheck
