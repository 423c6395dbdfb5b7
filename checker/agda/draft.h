// `certcheck init`: a project file, drafted from the datatypes that Agda finds.
#pragma once

#include <filesystem>
#include <string>

#include "kernel/limits.h"

namespace certcheck::agda {

// Throws Malformed.
std::string draft_project(const std::filesystem::path& folder, const std::string& program,
                          const Limits& limits);

}  // namespace certcheck::agda
