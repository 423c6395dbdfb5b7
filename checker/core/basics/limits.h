// Every bound on what an input may cost. Reaching one makes a verdict `undecided`.
#pragma once

#include <cstdint>
#include <stdexcept>

namespace certcheck {

struct Limits {
  uint64_t file_size = 500'000'000;       // bytes
  uint64_t nesting = 64;                  // YAML collections inside one another
  uint64_t alias_expansion = 50'000'000;  // bytes that aliases add to a file
  uint64_t term_size = 10'000'000;        // nodes of one term, written out
  uint64_t term_depth = 2'000'000;
  uint64_t stored_nodes = 5'000'000;  // distinct subterms alive in one claim
  uint64_t graph_size = 5'000'000;    // nodes and edges of one graph
  uint64_t fuel = 30'000'000;         // work for one step, translation or typing
  uint64_t premise_depth = 500;       // steps that are premises of steps
  uint64_t agda_seconds = 1'800;      // one run of Agda
};

struct LimitReached : std::runtime_error {
  // For a limit that no option raises.
  using std::runtime_error::runtime_error;
  // For one that `--max-OPTION` raises.
  LimitReached(const char* option, uint64_t limit);
};

[[noreturn, gnu::cold]] void reach_limit(const char* option, uint64_t limit);

inline void require_within(uint64_t used, uint64_t limit, const char* option) {
  if (used > limit) reach_limit(option, limit);
}

}  // namespace certcheck
