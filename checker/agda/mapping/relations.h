// Which datatypes are reduction relations, and of what kind, from the shapes of their constructors.
#pragma once

#include "agda/mapping/formalization.h"

namespace certcheck::agda {

// The last two arguments that are terms, if no argument is a term with a hole for a variable.
std::optional<Ends> ends_among(const Telescope& telescope,
                               const std::set<const Definition*>& term_types);

// As the map's `steps` has them, or else as above.
std::optional<Ends> ends_of_datatype(const Formalization& formalization,
                                     const Definition& datatype);

// What a constructor is, if all that it relates are variables and it has no side condition.
enum class LawShape {
  none,
  chain,         // its premises lead from the conclusion's source to its target
  symmetry,      // they join the two, and not in that direction alone
  disconnected,  // they do not, so it relates terms that have nothing to do with each other
};
LawShape law_shape(const Roles& roles, const Definition& constructor);

// Marks the relations that are theories of equations, and keeps the search from their symmetry.
void find_theories(const CalculusMap& map, Formalization& formalization);

// Reflexivity, transitivity or inclusion: its premises lead from any source to any target.
bool only_chains(const Roles& roles, const Definition& constructor);

// Those that it has a constructor for. A list of steps is transitive too.
std::set<Law> laws_of(const Roles& roles, const Relation& relation);

// The positions of its visible arguments that are in neither end, nor in the types of those.
std::vector<std::size_t> unmapped_arguments(const Relation& relation);

// Fills in `reductions` and `relations`, once the terms and the rules are known.
void find_relations(const ReflectedDefinitions& reflected, Formalization& formalization);

// Whether one of its premises starts at its conclusion's target, as with symmetry.
bool runs_backwards(const Roles& roles, const Definition& constructor);

}  // namespace certcheck::agda
