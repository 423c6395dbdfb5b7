// The search for derivations, depth first. Where only one rule fits it makes no choice, so
// syntax-directed systems never backtrack, and nor does a derivation that a certificate gives.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "kernel/goals.h"

namespace certcheck {

class Solver {
 public:
  explicit Solver(Store& store, Goals& goals) : store_(store), goals_(goals) {}

  // Moves to the next way to prove all the goals. Throws LimitReached if there is none, but there
  // might be if it could guess a term.
  bool next();
  [[nodiscard]] bool has_chosen() const { return !postponed_.empty(); }

  std::function<void(const Goal&)> on_failure;

 private:
  struct Postponed {
    Goal goal;
    bool chosen;
  };
  // A postponed goal whose alternatives are tried in turn, and the state to go back to.
  struct Choice {
    std::size_t goal;
    std::size_t next_alternative;
    std::size_t postponed;
    std::size_t first_open;
    Goals::Mark mark;
  };

  bool drain_agenda();
  bool open_choice();
  bool try_next_alternative();

  Store& store_;
  Goals& goals_;
  bool started_ = false;
  bool undetermined_ = false;
  std::vector<Postponed> postponed_;
  std::size_t first_open_ = 0;
  std::vector<Choice> choices_;
  std::vector<std::size_t> failed_;
};

// Calls `accept` with the match and the premises' outputs, for each way in which the premises hold,
// until it returns true.
bool any_solution(Store& store, const Calculus& calculus, const Conditions& conditions,
                  const Match& match, const std::function<bool(const Match&)>& accept);

}  // namespace certcheck
