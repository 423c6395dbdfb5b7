// Refuses a rule in which a word has two meanings, a variable may be captured or escape, or a term
// is of another calculus than its place. Each part of a rule is visited with the names of the
// binders around it, and is held to what the matcher, the builder and the solver assume of its
// place. Steps and derivations are right only for rules that pass.
#pragma once

#include <vector>

#include "core/calculi/description.h"
#include "core/rules/translation.h"

namespace certcheck {

// Both throw Refusal.
void check_rules(const Description& description, const Calculus& calculus);
void check_rules(const std::vector<Translation>& translations, const ByName<Function>& functions);

}  // namespace certcheck
