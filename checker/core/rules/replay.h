// Finds the step that a certificate states. If it gives the result and no path, the redex is at or
// above the place where the two terms part, so only the way there is searched.
#pragma once

#include <optional>

#include "core/rules/reduction.h"

namespace certcheck {

struct Replay {
  enum class Outcome {
    found,
    none,
    ambiguous,  // no result is stated, and steps that fit have different ones
  };

  Outcome outcome = Outcome::none;
  // Of the first step that fits.
  Term result = {};
  const Rule* rule = nullptr;
  std::optional<NoClause> undefined = {};  // a call that made a premise fail
};

// It has fuel of its own.
Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step,
              const Environment& environment = kNoEnvironment);

// A stated path may count the elements of a sequence, or go through its links. The second reading
// goes first where it has the step, since certificates have been stored with it. The result's path
// goes through the links.
Step as_meant(Store& store, const Calculus& calculus, Term term, Step stated,
              const Environment& environment = kNoEnvironment);

// The deepest position outside which the two terms agree; the root if they are equal.
Path difference(Term a, Term b);

}  // namespace certcheck
