// Every bound on what an input may cost. Reaching one makes a verdict `undecided`.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace certcheck {

struct Limits {
  std::uint64_t file_size = 500'000'000;       // bytes
  std::uint64_t nesting = 64;                  // YAML collections inside one another
  std::uint64_t alias_expansion = 50'000'000;  // bytes that aliases add to a file
  std::uint64_t term_size = 10'000'000;        // nodes of one term, written out
  std::uint64_t term_depth = 2'000'000;
  std::uint64_t stored_nodes = 5'000'000;  // distinct subterms alive in one claim
  std::uint64_t graph_size = 5'000'000;    // nodes and edges of one graph
  std::uint64_t fuel = 30'000'000;         // work for one step, translation or typing
  std::uint64_t premise_depth = 500;       // steps that are premises of steps
  std::uint64_t agda_seconds = 1'800;      // one run of Agda
};

struct LimitReached : std::runtime_error {
  using std::runtime_error::runtime_error;  // for a limit that no option raises
  [[gnu::cold]] LimitReached(const char* option, std::uint64_t value)
      : std::runtime_error("reached the limit of " + std::to_string(value) + " on " + option +
                           "; raise it with --max-" + option) {}
};

inline void require_within(std::uint64_t used, std::uint64_t limit, const char* option) {
  if (used > limit) throw LimitReached(option, limit);
}

}  // namespace certcheck
