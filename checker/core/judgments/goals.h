// The state of a derivation: what is left to prove, and what each premise means. It makes no choice
// itself. A premise whose terms are not known yet waits for them.
#pragma once

#include "core/judgments/unifier.h"
#include "core/rules/rewriting.h"

namespace certcheck {

// The types of free variables. A null type is one to be inferred.
using Environment = std::unordered_map<Term, Term>;

// A rule of a derivation, and how many rules follow it, in pre-order, for its premises.
struct DerivationNode {
  const Rule* rule;
  std::size_t above = 0;
};

struct Goal {
  Demand demand = Demand::judgment;
  const Judgment* judgment = nullptr;
  Cells arguments = {};
  const DerivationNode* guide = nullptr;  // the only rule that it may use
  const Premise* premise = nullptr;
  const Constructor* constructor = nullptr;  // of an abstraction
  Scopes::Scope assumptions = Scopes::kEmpty;
  std::uint32_t origin = 0;  // what `on_rule` said of the rule whose premise it is
};

class Goals {
 public:
  enum class Outcome { fails, goes_on, needs_a_choice };
  struct Mark {
    Unifier::Mark unifier;
    std::size_t agenda, next, waiting, woken, changes_seen, assumptions;
  };

  // `whole` is the term in which a fresh variable must not be free.
  Goals(Store& store, const Calculus& calculus, const Environment& environment, Term whole = {});
  Goals(const Goals&) = delete;
  ~Goals() { --store.searches; }

  void push(Goal goal);
  // The premises of a rule whose left side has been matched.
  void pose_premises(const Rule& rule, Unifier::Instance& instance, const Goal& goal = {});
  // Goals that need wait no longer go first.
  std::optional<Goal> pop();
  Outcome settle(Goal& goal);
  // For a goal that needs a choice: its rule or term of this number. After a failure, the caller
  // undoes.
  bool take(const Goal& goal, std::size_t alternative);
  // Whether the goals that still wait hold of some values of the unknowns.
  bool can_all_hold();
  Cell assumed_type(const Goal& goal);  // no cell if the variable has none

  Mark mark();
  void undo(const Mark& mark);

  Store& store;
  Unifier unifier;
  std::unordered_map<Term, Cell> open_variables;  // those whose types are to be inferred
  // For whoever wants to show a derivation. No outcome depends on it.
  std::function<std::uint32_t(const Goal&, const Rule&)> on_rule;

 private:
  struct Waiting {
    Goal goal;
    Cell unknown;
    std::uint32_t previous;  // that waits for the same unknown, from 1
    std::uint32_t first;     // of the entries for this goal, which has one for each unknown
    bool woken = false;
  };

  static Outcome outcome_of(bool holds) { return holds ? Outcome::goes_on : Outcome::fails; }
  Outcome wait(const Goal& goal, const Cells& unknowns);
  Outcome settle_judgment(const Goal& goal);
  Outcome decide(Goal& goal, std::span<const Term> terms);
  bool concludes(const Rule& rule, const Goal& goal);
  std::optional<bool> is_member(const Judgment& membership, Cell cell);

  const Calculus& calculus_;
  const Environment& environment_;
  Term whole_;
  Unifier::Instance instance_;
  Scopes assumptions_;
  // A list that shares its end with the lists of earlier marks. Each entry has the next, from 1.
  std::vector<std::pair<Goal, std::size_t>> agenda_;
  std::size_t next_ = 0;
  std::size_t shared_ = 0;  // how much of it those may hold
  std::vector<Waiting> waiting_;
  std::unordered_map<Cell, std::uint32_t> last_waiting_;
  std::vector<std::uint32_t> woken_;
  std::size_t changes_seen_ = 0;
};

}  // namespace certcheck
