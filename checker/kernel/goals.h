// The state of a derivation: what is left to prove, and what each premise means. It makes no choice
// itself. A premise whose terms are not known yet waits for them.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "kernel/calculus.h"
#include "kernel/unifier.h"

namespace certcheck {

// The types of free variables. A null type is one to be inferred.
using Environment = std::unordered_map<Term, Term>;

// The rules of a derivation in pre-order, each with those for its premises that are judgments.
struct DerivationNode {
  const InferenceRule* rule;
  std::vector<std::size_t> premises;
};
using Derivation = std::vector<DerivationNode>;

struct Goal {
  Demand demand = Demand::judgment;
  const Judgment* judgment = nullptr;
  Cells arguments = {};
  const DerivationNode* guide = nullptr;  // the only rule that it may use
  const Premise* premise = nullptr;
  const Constructor* constructor = nullptr;  // of an abstraction
  Scopes::Scope assumptions = Scopes::kEmpty;
  std::uint32_t origin = 0;
};

class Goals {
 public:
  enum class Outcome { fails, goes_on, needs_a_choice };
  // Which premise of which goal a goal is, and the rule that it was given last.
  struct Origin {
    std::uint32_t parent = 0;
    const Premise* premise = nullptr;
    const InferenceRule* rule = nullptr;
    Unifier::Name first_name = 0;
    Cells arguments = {};
  };
  struct Waiting {
    Goal goal;
    Cell unknown;
    std::uint32_t previous;  // that waits for the same unknown, from 1
    std::uint32_t first;     // of the entries for this goal, which has one for each unknown
    bool woken = false;
  };
  struct Mark {
    Unifier::Mark unifier;
    std::size_t agenda, next, waiting, woken, changes_seen, assumptions, origins;
  };

  // With `traced`, it keeps the origins.
  Goals(Store& store, const Calculus& calculus, const Environment& environment,
        bool traced = false);
  Goals(const Goals&) = delete;
  Goals& operator=(const Goals&) = delete;
  ~Goals() { --store_.searches; }

  [[nodiscard]] Unifier& unifier() { return unifier_; }
  void follow(const Derivation& derivation) { guides_ = &derivation; }
  void push(Goal goal);
  // The premises of a rule whose conclusion has been matched.
  void pose_premises(const InferenceRule& rule, Unifier::Instance& instance, const Goal& goal = {});
  // Goals that need wait no longer go first.
  std::optional<Goal> pop();

  Outcome settle(Goal& goal);
  // For a goal that needs a choice. After a failure, the caller undoes.
  static std::size_t alternatives(const Goal& goal);
  bool take(const Goal& goal, std::size_t alternative);

  // Whether the goals that still wait hold of some values of the unknowns.
  bool can_all_hold();
  // No cell if the variable has no type.
  Cell assumed_type(const Goal& goal);
  [[nodiscard]] const Scopes& assumptions() const { return assumptions_; }
  [[nodiscard]] const std::vector<Waiting>& waiting() const { return waiting_; }
  [[nodiscard]] const std::vector<Origin>& origins() const { return origins_; }
  [[nodiscard]] const std::unordered_map<Term, Cell>& open_variables() const {
    return open_variables_;
  }

  Mark mark();
  void undo(const Mark& mark);

 private:
  struct Pending {
    Goal goal;
    std::size_t next;  // from 1
  };

  Outcome wait(const Goal& goal, std::span<const Cell> unknowns);
  Outcome settle_judgment(const Goal& goal);
  Outcome decide(Goal& goal, std::span<const Term> terms);
  bool concludes(const InferenceRule& rule, const Goal& goal);
  std::optional<bool> is_member(const Judgment& membership, Cell cell);
  void pose(const Premise& premise, Unifier::Instance& instance, const Goal& goal,
            const DerivationNode* guide);

  Store& store_;
  const Calculus& calculus_;
  const Environment& environment_;
  bool traced_;
  Unifier unifier_;
  Unifier::Instance instance_;
  const Derivation* guides_ = nullptr;
  std::unordered_map<Term, Cell> open_variables_;
  Scopes assumptions_;
  std::vector<Pending> agenda_;  // a list that shares its end with the lists of earlier marks
  std::size_t next_ = 0;
  std::size_t shared_ = 0;  // how much of it those may hold
  std::vector<Waiting> waiting_;
  std::unordered_map<Cell, std::uint32_t> last_waiting_;
  std::vector<std::uint32_t> woken_;
  std::size_t changes_seen_ = 0;
  std::vector<Origin> origins_{{}};
};

}  // namespace certcheck
