// Postulates, holes, unsafe pragmas and unsafe options, held against what the project file allows.
// A pragma or option that is not known to be safe counts as unsafe.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "agda/project/modules.h"
#include "agda/project/project.h"
#include "report/report.h"

namespace certcheck::agda {

void check_assumptions(const Project& project, const Modules& modules, Report& report);

// Those that a project file may give to every module.
std::set<std::string, std::less<>> language_options();

// The project's `options`. Throws Malformed at one that is no plain language option.
std::vector<std::string> vetted_options(const Project& project);

}  // namespace certcheck::agda
