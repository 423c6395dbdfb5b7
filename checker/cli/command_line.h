// What the command line does, from its words to its exit code.
#pragma once

#include <string>
#include <vector>

namespace certcheck {

int run_command_line(const std::vector<std::string>& words);

}  // namespace certcheck
