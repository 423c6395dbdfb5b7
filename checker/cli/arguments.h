// The command line, parsed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "kernel/limits.h"

namespace certcheck {

struct Arguments {
  std::string command = "check";
  std::string format = "text";
  std::string colour = "auto";
  bool quiet = false;
  unsigned jobs = 1;
  std::vector<std::string> calculus_paths;
  Limits limits;

  std::vector<std::string> files;
  std::string name;
};

// Fills `arguments` as far as it can, then throws Malformed if the usage is wrong.
// Returns the text of --help or --version, if one was asked for.
std::optional<std::string> parse_arguments(const std::vector<std::string>& words,
                                           Arguments& arguments);

}  // namespace certcheck
