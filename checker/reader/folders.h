// Folders as arguments.
#pragma once

#include <string>
#include <vector>

namespace certcheck {

// The YAML and JSON files below a folder, in order; any other path stands for itself.
// A folder with none is an error, so that a typing slip cannot pass for success.
std::vector<std::string> yaml_files_at(const std::string& path);

}  // namespace certcheck
