// From certificates to a report.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "reader/certificate.h"
#include "report/report.h"

namespace certcheck {

Result result_of(const CheckedClaim& checked, const Library& library);

// Sees each claim while its terms are alive.
using Observer = std::function<void(const CheckedClaim&, const Result&)>;

// Whatever goes wrong with the input ends up in the report.
Report check_source(Source source, const Library& library, const Limits& limits,
                    const Observer& observer = nullptr);

// Files and folders. The report's order does not depend on `jobs`, which an observer forces to 1.
Report check_paths(const std::vector<std::string>& paths, const Library& library,
                   const Limits& limits, unsigned jobs = 1, const Observer& observer = nullptr);

// Runs `work`, and turns bad input and reached limits into errors of the report.
void reporting_errors(Report& report, const std::string& file, const std::function<void()>& work);

}  // namespace certcheck
