// certcheck.lock: a digest of each statement, and of all that it reaches.
#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <vector>

#include "core/limits.h"
#include "core/terms/grammar.h"
#include "reader/input_files.h"

namespace certcheck::agda {

struct Lock {
  struct Entry {
    std::string digest;
    std::string reads;  // a statement, for the person who reviews a change
    Location location;
    std::vector<std::string> alternatives = {};  // format 1 has one entry for helpers of one name
  };
  struct Section {
    std::string_view key;
    std::string_view noun;
  };
  static constexpr std::array<Section, 6> kSections{{{"calculi", "calculus"},
                                                     {"translations", "translation"},
                                                     {"postulates", "postulate"},
                                                     {"theorems", "theorem"},
                                                     {"definitions", "definition"},
                                                     {"claims", "claim"}}};
  static constexpr unsigned kVersion = 2;

  unsigned version = kVersion;
  ByName<ByName<Entry>> sections = {};
};

// Throws Malformed.
Lock read_lock(const std::filesystem::path& path, const Limits& limits);
std::string as_yaml(const Lock& lock);

}  // namespace certcheck::agda
