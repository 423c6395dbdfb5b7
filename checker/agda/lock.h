// certcheck.lock: what a formalization stated when someone last approved it. A proof may change
// freely; a statement, or a definition that it mentions, may not.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "agda/exporting/exporter.h"
#include "reader/library.h"

namespace certcheck::agda {

struct Lock {
  struct Entry {
    std::string digest;
    std::string reads = {};  // for people; it is not compared
    Location location = {};
  };

  // By section, then by name.
  ByName<ByName<Entry>> sections;
};

Lock present_state(const Checked& checked, const Library& library,
                   const std::vector<ExportedClaim>& claims);

// Throws Malformed.
Lock read_lock(const std::filesystem::path& path, const Limits& limits);
std::string as_yaml(const Lock& lock);

// Rejects what has gone or changed, and reports what is new.
void compare(const Lock& recorded, const Lock& present, const std::filesystem::path& path,
             Report& report);

}  // namespace certcheck::agda
