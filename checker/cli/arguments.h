// The command line, parsed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>
#include "core/basics/limits.h"

namespace certcheck {

inline constexpr std::size_t kMostHuntedTerms = 1'000'000'000;

struct Arguments {
  std::string command = "check";
  std::string format;  // empty for the command's usual one
  std::string colour = "auto";
  bool quiet = false;
  unsigned jobs = 1;
  std::vector<std::string> calculus_paths;
  Limits limits;
  std::string output;

  std::vector<std::string> files;
  std::string subject;  // a calculus, a strategy, or translations with commas between
  std::string term;
  std::string type;
  std::string judgment;
  std::vector<std::string> operands;
  std::vector<std::string> with;
  std::vector<std::string> environment;

  std::string strategy = "outermost";
  std::size_t steps = 1000;
  std::vector<std::string> rules;
  std::string until;

  std::string claim;
  std::string backward;
  std::string strength = "weak";
  std::string expect;
  std::vector<std::string> properties;
  std::optional<std::size_t> nodes;

  std::string conjecture;
  std::string value_translation;
  std::string other;
  std::string type_translation;
  std::string type_parameter;
  std::string term_class;
  std::vector<std::string> without;
  bool typed = false;
  bool closed = false;
  std::optional<std::size_t> terms;
  std::optional<std::size_t> seconds;
  std::size_t exhaustive_size = 6;
  std::size_t random_size = 16;
  std::optional<std::uint64_t> seed;

  std::string project = ".";
  std::string agda = "agda";
  std::vector<std::string> roots;
  std::vector<std::string> statements;
  bool update = false;
  bool no_calculi = false;
  std::optional<std::size_t> generate;
};

// Fills `arguments` as far as it can, then throws Malformed if the usage is wrong.
// Returns the text of --help or --version, if one was asked for.
std::optional<std::string> parse_arguments(const std::vector<std::string>& words,
                                           Arguments& arguments);

}  // namespace certcheck
