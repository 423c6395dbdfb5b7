// A formalization as the project file's map explains it: which datatypes are terms, types and
// reduction relations, and what each constructor stands for.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/engine/roles.h"
#include "agda/mapping/configuration.h"
#include "agda/mapping/term_map.h"
#include "agda/project/project.h"
#include "report/report.h"

namespace certcheck::agda {

struct Relation {
  enum class Kind {
    reduction,    // it is to have every step of the calculus
    part,         // rules alone, which a reduction's congruences reach
    closure,      // nothing but reflexivity, transitivity and another relation
    equivalence,  // it has no rule and runs backwards, so it is no reduction at all
    in_a_list,    // between lists, as the premise of a congruence
  };

  const Definition* definition;  // a datatype, or a synonym for an instance of a generic one
  const Definition* datatype;
  Ends ends;
  const Calculus* calculus;
  Kind kind = Kind::reduction;
  bool has_congruence = false;
  bool is_a_theory = false;                 // of equations, which is compared without its symmetry
  std::set<const Definition*> family = {};  // itself, and all that its premises lead to
  bool waived = false;                      // as a whole
  StepWaiver waived_steps = {};             // beside the calculus's
};

struct Formalization : Roles {
  [[nodiscard]] bool is_term_type(const Definition* datatype) const {
    return calculus_of.contains(datatype);
  }
  // Those that no injection wraps come first.
  [[nodiscard]] std::vector<const Definition*> term_types_of(const Calculus& calculus) const;
  // Whether its terms are indexed by types, of which there are infinitely many.
  [[nodiscard]] bool is_typed(const Calculus& calculus) const;
  // Whether some entry of the map has such an argument.
  [[nodiscard]] bool has_any(TermMap::Sort sort) const;
  [[nodiscard]] bool stands_for(const Definition* constructor, const Rule* rule) const;

  std::map<const Definition*, std::vector<TermMap>> terms;   // by constructor
  std::map<const Definition*, const Calculus*> calculus_of;  // each datatype of terms
  std::map<const Definition*, std::vector<const Rule*>> rules;
  std::vector<Relation> relations;  // in the order of their names
  // For each datatype of de Bruijn indices, the position of the context among its arguments.
  std::map<const Definition*, std::size_t> context_positions;
  std::set<const Definition*> context_datatypes;
  std::map<const Definition*, const Grammar*> lists_of_terms;  // that stand for sequences
  std::vector<std::shared_ptr<const Configuration>> configurations;
};

bool has_a_step_as_premise(const Rule* rule);

// What does not resolve is rejected in the report. A faulty entry throws Malformed.
Formalization resolve_map(const std::vector<CalculusMap>& maps,
                          const ReflectedDefinitions& reflected, Report& report);

// The same with the entries of the map's `types`, as its judgments need it.
Formalization resolve_types(const Formalization& base, const CalculusMap& map,
                            const ReflectedDefinitions& reflected, Report& report);

// Whether a project file's list has a name for this definition.
bool lists(const std::vector<Yaml>& names, const Definition& definition);

// The datatypes that index the given ones, and all that those are built from, but for ℕ.
std::set<const Definition*> index_types(const std::set<const Definition*>& term_types);

}  // namespace certcheck::agda
