// `certcheck init`: a project file, drafted from the datatypes that Agda finds.
#pragma once

#include <string>

#include "agda/gate.h"

namespace certcheck::agda {

// Throws Malformed.
std::string draft_project(const Request& request);

}  // namespace certcheck::agda
