// The checks, all with one signature. Each reads the gate and adds to its report.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "agda/checks/audit.h"
#include "agda/checks/screening/screening.h"
#include "agda/findings.h"
#include "agda/gate.h"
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

  const Request& request;
  const Library& library;
  const Project& project;
  Progress progress;
  Toolchain toolchain;
  LoadedProject loaded;
  Report report;

  std::set<std::string> assumed;     // what is allowed and in use
  std::deque<Screening> screenings;  // one for each calculus, if terms are generated
  std::vector<Sample> samples;
  Exported exported;
  std::optional<Audit> audit;
};

// Postulates, holes, and unsafe pragmas and options. It needs no description from Agda.
void check_assumptions(Gate& gate);
// Whether each relation has exactly the calculus's steps, on the generated terms.
void check_steps(Gate& gate);
// Whether terms and rules have the calculus's most general types.
void check_types(Gate& gate);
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
// Whether statements, and all that they reach, mean what the lock file says.
void check_lock(Gate& gate);

}  // namespace certcheck::agda
