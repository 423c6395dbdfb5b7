// The steps that export, gate and audit share.
#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <vector>

#include "agda/audit.h"
#include "agda/cross_validation.h"
#include "agda/gate.h"

namespace certcheck::agda {

struct Pipeline {
  Pipeline(const Request& request, const Library& library, const Project& project)
      : request(request),
        library(library),
        checked(project, request.limits),
        store(request.limits) {}

  // Type-checks, and then runs `rest` if the map fits. A failure of Agda ends up in the report.
  Report run(const std::function<void()>& rest);

  // Gathers and generates the samples, and has Agda normalise all that is asked of them.
  void export_all(bool audited);
  // The kernel checks each claim. Of the generated ones that fail, the smallest is reported.
  void check_claims();

  const Request& request;
  const Library& library;
  Checked checked;
  Store store;
  Report report;
  std::vector<Sample> samples;
  std::size_t generated_terms = 0;
  Exported exported;
  std::optional<Audit> audit;
};

}  // namespace certcheck::agda
