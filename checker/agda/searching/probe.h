// One term, held against the formalization: can it be written, and are its steps the calculus's?
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "agda/exporting/checked.h"

namespace certcheck::agda {

struct Discrepancy {
  enum class Sort {
    untypable,     // the calculus types the term, and the formalization does not
    missing_step,  // the relation lacks a step of the calculus
    narrow_step,   // it has the step, but not at this term's types
    extra_step,    // it has a step that the calculus lacks
    open_target,   // it relates the term to anything
  };

  // What tells one discrepancy from another, whatever the term.
  [[nodiscard]] std::string subject() const {
    return constructor != nullptr ? constructor->name : step.rule != nullptr ? step.rule->name : "";
  }

  Sort sort;
  Step step = {};
  const Definition* constructor = nullptr;
};

struct Probe {
  bool expressible = false;  // the map has the constructors for it
  std::string gave_up;       // why the search did, if it did
  // The term, then a derivation for each of its steps.
  std::vector<Sample> samples;
  AgdaCode code;
  std::vector<Discrepancy> discrepancies;
};

// Whether the project file waives the step's rule, or a congruence on the way to it.
bool is_waived(const CalculusMap& map, Term term, const Step& step);

// `name` starts the samples' names. The datatype is null for the calculus's outermost one.
// Derivations become samples in the `kept` relations, or in all if that is null.
Probe probe(const Checked& checked, const CalculusMap& map, Store& store, Term term,
            const std::string& name, const Definition* datatype = nullptr,
            const std::set<const Definition*>* kept = nullptr);

}  // namespace certcheck::agda
