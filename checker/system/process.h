// Running another program. No shell is involved, and the program never outlives this one.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace certcheck {

struct Command {
  std::vector<std::string> words;
  std::filesystem::path folder = {};          // to run in; empty for the current one
  std::vector<std::string> environment = {};  // NAME=VALUE, on top of this process's
  std::chrono::seconds patience = std::chrono::hours(1);
};

struct Finished {
  int status = 0;  // 128 and more for a signal
  bool timed_out = false;
  std::string output;
  std::string errors;
};

// As a shell would find it.
std::optional<std::filesystem::path> find_program(const std::string& name);

// Throws Interrupted, after stopping the program, if this one is asked to stop.
Finished run(const Command& command);

}  // namespace certcheck
