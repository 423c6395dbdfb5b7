// What export, gate and audit do before their checks.
#pragma once

#include <functional>

#include "agda/checks/checks.h"
#include "agda/isolation.h"

namespace certcheck::agda {

// Runs `work`, in isolation. If a source has changed meanwhile, that is all that the report says.
void run_with_agda(Described& described, const std::filesystem::path& owner, Report& report,
                   const std::function<void()>& work);

// The same for a project, whose modules Agda checks first.
Report run_stages(Gate& gate, const std::function<void()>& work);

// In isolation. Returns whether it came to its end.
bool run_check(Gate& gate, const std::string& name, const std::function<void(Gate&)>& check);

// Screens generated terms, and gathers the samples: those by hand, and the generated ones that Agda
// is to confirm.
void gather_samples(Gate& gate);

// Has Agda normalise all that is asked of the samples.
void export_claims(Gate& gate, bool all_by_agda);

}  // namespace certcheck::agda
