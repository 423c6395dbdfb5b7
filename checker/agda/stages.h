// What export, gate and audit do before their checks.
#pragma once

#include <functional>

#include "agda/checks/checks.h"

namespace certcheck::agda {

// Reads the modules and runs `work`. What Agda refuses on the way ends up in the report.
Report run_stages(Gate& gate, const std::function<void()>& work);

// Screens generated terms, and gathers the samples: those by hand, and the generated ones that Agda
// is to confirm.
void gather_samples(Gate& gate);

// Has Agda normalise all that is asked of the samples.
void export_claims(Gate& gate, bool all_by_agda);

}  // namespace certcheck::agda
