// Right sides. This is where a rule that could let a variable escape, or capture one, is refused:
// each metavariable must stay under the binders that it was matched under.
#pragma once

#include "kernel/calculus.h"
#include "reader/calculus/pattern_compiler.h"

namespace certcheck {

struct RecipeOptions {
  const ByName<Function>* translation_functions = nullptr;  // null within a calculus
  bool literal = false;  // a plain term, in which an unknown name is a free variable
  // Called before a metavariable is looked up, so that it can be added to the left side.
  std::function<void(const std::string&, const NameScope&)> on_use = nullptr;
};

// Builds a term of `calculus`, and gives the form its notation.
Recipe compile_recipe(Form& form, const LeftSide& left, const Calculus& calculus, const Yaml& where,
                      const RecipeOptions& options = {});

// Reads `(f PATTERN…) = RESULT`, for a function whose signature is known.
Clause read_clause(const Yaml& equation, const Function& function,
                   const ByName<Function>* translation_functions);

}  // namespace certcheck
