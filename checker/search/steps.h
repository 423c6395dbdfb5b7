// Finding steps: all of them, a run under a strategy, and a path to a given term.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>
#include "core/rules/reduction.h"

namespace certcheck {

// Each with its rule, path and result.
std::vector<Step> all_steps(Store& store, const Calculus& calculus, Term term);

enum class Strategy { outermost, innermost, random };

struct RunOptions {
  Strategy strategy = Strategy::outermost;
  std::size_t most_steps = 1000;
  std::uint64_t seed = 1;
  std::vector<const Rule*> rules = {};  // empty for all
};

struct Run {
  enum class End {
    normal,      // no rule applies
    final,       // a final term, whose steps only lead back
    restricted,  // none of the chosen rules applies
    loop,        // every step leads to a term seen before
    limit,
  };
  std::vector<Step> steps;
  End end = End::limit;
};

// Takes the leftmost step that the strategy prefers, among those that lead to a new term. It backs
// out of a dead end, such as a `push` that only a `pop` can follow.
Run run_term(Store& store, const Calculus& calculus, Term from, const RunOptions& options);

struct PathSearch {
  enum class Outcome { found, impossible, gave_up };
  Outcome outcome = Outcome::gave_up;
  std::vector<Step> steps = {};
};

// Tries first the terms that look most like the goal, so the path need not be the shortest.
// With `at_least_one`, a term does not reach itself without a step.
PathSearch find_path(Store& store, const Calculus& calculus, Term from, Term to,
                     std::size_t most_terms, bool at_least_one = false);

}  // namespace certcheck
