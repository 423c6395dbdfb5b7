#include "cli/arguments.h"

#include <CLI/CLI.hpp>

#include "reader/source.h"

namespace certcheck {
std::optional<std::string> parse_arguments(const std::vector<std::string>& words, Arguments& a) {
  CLI::App app("x", "certcheck");
  app.add_option("files", a.files);
  app.add_option("--format", a.format);
  app.add_flag("-q", a.quiet);
  app.add_subcommand("calculi")->add_option("name", a.name);
  app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  if (app.got_subcommand("calculi")) a.command = "calculi";
  return {};
}
}  // namespace certcheck
