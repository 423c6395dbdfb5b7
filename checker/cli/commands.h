// The commands. Each returns what it found, and prints nothing but progress.
#pragma once

#include <optional>
#include <string>

#include "cli/arguments.h"
#include "reader/library.h"
#include "report/results.h"

namespace certcheck {

struct Session {
  const Arguments& arguments;
  const Library& library;
  Observer observer;  // to pass to every check whose report is returned
};

struct Outcome {
  Report report = {};
  std::string text = {};                        // what the command found, for people
  std::optional<std::string> certificate = {};  // the same, for `-o`
  bool text_is_all = false;                     // rather than an opening for the report
  std::optional<int> exit_code = {};            // if it is not the report's
  bool wrote_output = false;  // `-o` is used up, so the report goes to standard output
};

Outcome check_command(const Session& session);
Outcome calculi_command(const Session& session);
Outcome draw_command(const Session& session);

Outcome run_command(const Session& session);
Outcome translate_command(const Session& session);
Outcome type_command(const Session& session);
Outcome derive_command(const Session& session);
Outcome residualize_command(const Session& session);
Outcome explore_command(const Session& session);
Outcome hunt_command(const Session& session);

Outcome init_command(const Session& session);
Outcome export_command(const Session& session);
Outcome gate_command(const Session& session);
Outcome audit_command(const Session& session);

// What the command line does, from its words to its exit code.
int run_command_line(const std::vector<std::string>& words);

}  // namespace certcheck
