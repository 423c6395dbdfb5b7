// Meets the premises of a reduction rule whose left side has matched. The matched terms go to the
// solver with a name for each binder around them. What the premises find comes back with those
// names as variables again, ready for the right side.
#pragma once

#include <optional>

#include "core/basics/function_ref.h"
#include "core/rules/calculus.h"
#include "core/rules/matching.h"
#include "core/rules/no_clause.h"

namespace certcheck {

struct MatchedRule {
  const Rule& rule;
  Term redex;
  const Match& match;
};

struct PremiseSearch {
  bool is_accepted;
  std::optional<NoClause> undefined;  // a call that has made a premise fail
};

// For each way in which the premises hold, offers the match with what they have found, until one
// is accepted.
PremiseSearch solve_premises(Store& store, const Calculus& calculus, const Environment& environment,
                             const MatchedRule& matched, FunctionRef<bool(const Match&)> accept);

}  // namespace certcheck
