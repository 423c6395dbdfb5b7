// A translation is one clause, which matches the term and then each parameter. Its right side calls
// the functions that do the work.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/rules/calculus.h"

namespace certcheck {

struct Translation {
  struct Parameter {
    std::string name;
    const Calculus* calculus = nullptr;
    std::optional<Rule> fallback = {};  // its right side is the default; absent if there is none
  };

  std::string name;
  const Calculus* source = nullptr;
  const Calculus* target = nullptr;
  std::vector<Parameter> parameters = {};
  Rule clause = {};
};

// `arguments` fills the first parameters, and a null or missing one takes its default. It has fuel
// of its own. Throws NoClause.
Term translate(Store& store, const Translation& translation, Term term,
               std::span<const Term> arguments = {});

}  // namespace certcheck
