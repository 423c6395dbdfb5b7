// Tries a goal's rules in turn, depth first. It is trusted because claims also say that there is no
// derivation. Where only one rule fits it makes no choice, so syntax-directed systems never
// backtrack, and nor does a derivation that a certificate gives.
#pragma once

#include "core/judgments/goals.h"

namespace certcheck {

class Solver {
 public:
  explicit Solver(Goals& goals) : goals_(goals) {}

  // Moves to the next way to prove all the goals. Throws LimitReached if there is none, but there
  // might be if it could guess a term.
  bool next();
  [[nodiscard]] bool has_chosen() const { return !postponed_.empty(); }

  std::function<void(const Goal&)> on_failure = [](const Goal&) {};

 private:
  struct Postponed {
    Goal goal;
    bool chosen;
  };
  // A postponed goal whose alternatives are tried in turn, and the state to go back to.
  struct Choice {
    std::size_t goal, next_alternative, postponed, first_open;
    Goals::Mark mark;
  };

  bool drain_agenda();
  bool open_choice();
  bool try_next_alternative();

  Goals& goals_;
  bool started_ = false;
  bool undetermined_ = false;
  std::vector<Postponed> postponed_;
  std::size_t first_open_ = 0;
  std::vector<Choice> choices_;
  std::vector<std::size_t> failed_;
};

// Calls `accept` with the match and the premises' outputs, for each way in which the premises of a
// reduction rule hold, until it returns true.
bool any_solution(Store& store, const Calculus& calculus, const Rule& rule, Term redex,
                  const Match& match, const std::function<bool(const Match&)>& accept);

struct Statement {
  const Judgment* judgment = nullptr;
  std::vector<Term> terms = {};                 // a null one is to be found
  std::vector<DerivationNode> derivation = {};  // empty for any
};

// Gives a cell for each of its terms.
Cells pose_statement(Goals& goals, const Statement& statement);
// Poses that the term has `type`, or some type if that is null. Gives the type that its rules find.
Cell pose_typing(Goals& goals, const TypeSystem& system, Term term, Term type);

bool holds(Store& store, const Calculus& calculus, const Environment& environment,
           const Statement& statement);
bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type);

}  // namespace certcheck
