// Has the core check certificates, and gathers a report.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/claims/certificate.h"
#include "reader/library.h"
#include "report/report.h"

namespace certcheck {

// Sees each claim while its terms are alive.
using Observer = std::function<void(const CheckedClaim&, const Result&)>;

// Whatever goes wrong with the input ends up in the report.
Report check_source(const Source& source, const Library& library, const Limits& limits,
                    const Observer& observer = nullptr);

// Files and folders. The report's order does not depend on `jobs`, which an observer forces to 1.
Report check_paths(const std::vector<std::string>& paths, const Library& library,
                   const Limits& limits, unsigned jobs = 1, const Observer& observer = nullptr);

}  // namespace certcheck
