// Builds right sides, and so runs functions: by value, from left to right, with the first clause
// that fits. A function that loops goes millions of calls deep, so this is a machine with stacks of
// its own, in which a tail call takes no room.
//
// The rule must have passed calculi/rule_checks. Both functions may throw NoClause.
#pragma once

#include <span>

#include "core/rules/matching.h"
#include "core/rules/no_clause.h"

namespace certcheck {

// The match must have a term for each metavariable that the schema uses.
Term build(Store& store, const Schema& schema, const Match& match);

// The schema's own operation, on these values of its parts.
Term apply(Store& store, const Schema& schema, std::span<const Term> parts);

}  // namespace certcheck
