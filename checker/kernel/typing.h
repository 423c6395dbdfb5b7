// The judgments that claims make: that a term has a type, and any other.
#pragma once

#include <span>

#include "kernel/goals.h"

namespace certcheck {

// Poses that the term has `type`, or some type if that is null. Gives the type that its rules find.
Cell pose_typing(Goals& goals, const TypeSystem& system, Term term, Term type);

bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type);

struct Statement {
  const Judgment* judgment = nullptr;
  std::vector<Term> terms = {};  // a null one is to be found
  Derivation derivation = {};    // empty for any
};

// Gives a cell for each of its terms.
Cells pose_statement(Goals& goals, const Statement& statement);

bool holds(Store& store, const Calculus& calculus, const Environment& environment,
           const Statement& statement);

}  // namespace certcheck
