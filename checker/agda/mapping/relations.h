// Which datatypes are reduction relations, and of what kind, from the shapes of their constructors.
#pragma once

#include "agda/mapping/formalization.h"

namespace certcheck::agda {

// The last two arguments that are terms, if no argument is a term with a hole for a variable.
std::optional<Ends> ends_among(const Telescope& telescope,
                               const std::set<const Definition*>& term_types);

// Reflexivity, transitivity or inclusion: its premises lead from any source to any target.
bool only_chains(const Roles& roles, const Definition& constructor);

// Those that it has a constructor for. A list of steps is transitive too.
std::set<Law> laws_of(const Roles& roles, const Relation& relation);

// Fills in `reductions` and `relations`, once the terms and the rules are known.
void find_relations(const ReflectedDefinitions& reflected, Formalization& formalization);

// Whether one of its premises starts at its conclusion's target, as with symmetry.
bool runs_backwards(const Roles& roles, const Definition& constructor);

}  // namespace certcheck::agda
