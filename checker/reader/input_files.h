// Files and folders as arguments.
#pragma once

#include <string>
#include <vector>

#include "core/text/yaml.h"
#include "reader/location.h"

namespace certcheck {

// The path `-` is standard input.
std::string read_bytes(const std::string& path, const Limits& limits);
Source read_source(const std::string& path, const Limits& limits);

Yaml only_document(const YamlFile& file);

// The YAML and JSON files below a folder, in order; any other path stands for itself.
// A folder with none is an error, so that a typing slip cannot pass for success.
std::vector<std::string> yaml_files_at(const std::string& path);

}  // namespace certcheck
