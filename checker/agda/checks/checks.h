// The checks, all with one signature. Each reads the gate and adds to its report.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "agda/checks/audit.h"
#include "agda/checks/screening/screening.h"
#include "agda/findings.h"
#include "agda/gate.h"
#include "agda/ledger/allowances.h"
#include "agda/ledger/inventory.h"
#include "agda/mapping/exporter.h"

namespace certcheck::agda {

struct Gate {
  // Throws Malformed.
  Gate(const Request& request, const Library& library, const Project& project)
      : request(request),
        library(library),
        project(project),
        progress(request.progress),
        toolchain(request.program, request.limits),
        loaded(project, toolchain, request.limits, progress) {}

  // Null if no terms were generated for it.
  [[nodiscard]] const Screening* screening_of(const CalculusMap& map) const;
  [[nodiscard]] std::size_t terms_to_generate() const {
    return request.generate.value_or(project.generated_terms);
  }
  // Only `gate` keeps one.
  Ledger& ledger() { return report.ledger.value(); }

  const Request& request;
  const Library& library;
  const Project& project;
  Progress progress;
  Toolchain toolchain;
  LoadedProject loaded;
  Report report;

  std::vector<Assumption> assumptions;
  std::vector<Allowance> allowances;
  std::optional<Statements> statements;
  std::optional<Inventory> inventory;

  std::deque<Screening> screenings;
  std::vector<Sample> samples;
  Exported exported;
  bool has_exported = false;
  std::set<const Definition*> judged;  // the constructors of terms that judgments agreed on
  std::set<const Rule*> stepped;       // the rules on whose steps a link to `step` agreed
  std::optional<Audit> audit;
};

// Has Agda say what is assumed, and gives that its rows of the ledger.
void list_assumptions(Gate& gate);
// The same for what the development defines and states, and for what the calculi have.
void list_definitions(Gate& gate);
// Adds to the ledger what screening and the samples have shown.
void record_comparisons(Gate& gate);

// Whether the project file allows each postulate, hole, and unsafe pragma and option.
void check_assumptions(Gate& gate);
// Whether the project's folders have a module that no root reaches.
void check_reach_of_roots(Gate& gate);
// Whether each relation has exactly the calculus's steps, on the generated terms.
void check_steps(Gate& gate);
// Whether terms and rules have the calculus's most general types.
void check_types(Gate& gate);
// Whether the datatypes of terms have exactly the terms of the grammar.
void check_syntax(Gate& gate);
// Whether a relation has an argument that the map says nothing of.
void check_arguments(Gate& gate);
// Whether closures are as reflexive and transitive as they are said to be, and at all types.
void check_laws(Gate& gate);
// Whether typing relations, evaluators and the like derive exactly what their judgments do.
void check_judgments(Gate& gate);
// The core's verdict on what Agda made of the samples, with translations and theorems.
void check_theorems(Gate& gate);
// Each allowed postulate is tested, and fails if Agda confirms a counterexample.
void check_postulates(Gate& gate);
// Whether anything was never compared.
void check_coverage(Gate& gate);
// Whether a judgment that could be linked is not, and whether the gate has compared anything.
void check_scope(Gate& gate);
// Whether statements, and all that they reach, mean what the lock file says.
void check_lock(Gate& gate);

}  // namespace certcheck::agda
