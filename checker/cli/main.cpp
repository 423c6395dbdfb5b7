#include <csignal>

#include "cli/command_line.h"

int main(int argc, char** argv) {
  // Past a limit on file size, a write then fails and is reported.
  std::signal(SIGXFSZ, SIG_IGN);
  return certcheck::run_command_line({argv + 1, argv + argc});
}
