// Typing rules are Horn clauses, solved by unification. Goals with one possible rule go first,
// and only the rest are searched, so syntax-directed systems never backtrack.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/calculus.h"

namespace certcheck {

// The types of free variables. A null type is one to be inferred.
using Environment = std::unordered_map<Term, Term>;

// Whether the term has `type`, or some type if that is null.
bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type);

struct Inference {
  // The first goal that no rule met.
  struct Obstacle {
    const Judgment* judgment = nullptr;  // null for a variable's lookup
    Term subject;
    Path place;
    std::vector<Term> types;
    Term assumed;  // the variable's own type, if it has one
  };

  Term type;  // null if there is none
  std::optional<Obstacle> obstacle;
  Environment inferred = {};  // the types that the environment left open
  bool principal = false;  // no rule was chosen among several, so no other typing is more general
};

// The same search, keeping what a report needs.
Inference infer_type(Store& store, const TypeSystem& system, const Environment& environment,
                     Term term, Term type = {});

}  // namespace certcheck
