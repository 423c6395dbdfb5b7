// A shortcut, which changes no answer. A rule for let-polymorphism types a definition again at each
// use, so a chain of definitions takes exponentially long. A large closed term that comes up a
// second time is therefore judged once, with unknowns for the other arguments. If that needs no
// choice, its outcome is the most general one, and stands for every later goal about that term.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/basics/function_ref.h"
#include "core/judgments/goals.h"

namespace certcheck {

class Lemmas {
 public:
  enum class Answer { none, holds, fails };
  // Settles the goals above this one, and stops at the first that fails or needs a choice.
  using SettleAbove = FunctionRef<GoalOutcome(const Goal* floor)>;

  explicit Lemmas(Goals& goals) : goals_(goals) {}

  // With no answer, nothing has changed. After a failure, the caller undoes.
  Answer apply(const Goal& goal, SettleAbove settle_above);

 private:
  enum class PartId : uint32_t {};
  // A value apart from the cells that it was found in: a given term, a constructor over earlier
  // parts, or with neither, an unknown.
  struct Part {
    Term given = {};
    const Constructor* constructor = nullptr;
    std::vector<PartId> children = {};
  };
  struct Membership {
    const Judgment* judgment;
    PartId unknown;
  };
  struct Lemma {
    Answer answer = Answer::none;
    Table<PartId, Part> parts = {};
    std::vector<PartId> arguments = {};  // after the first
    std::vector<Membership> memberships = {};
  };
  using Key = std::pair<const Judgment*, const Term::Node*>;
  using PartsOfCells = std::map<Cell, PartId>;

  bool is_about_a_large_closed_term(const Goal& goal);
  Lemma find(const Goal& goal, SettleAbove settle_above);
  Lemma lemma_of(const Goal& proved, const Agenda::Mark& before);
  PartId copy_out(Cell cell, Lemma& lemma, PartsOfCells& copied);
  Cell copy_in(const Part& part, const Table<PartId, Cell>& earlier);
  bool use(const Lemma& lemma, const Goal& goal);

  Goals& goals_;
  std::set<Key> seen_;
  std::map<Key, Lemma> known_;
  size_t vain_attempts_ = 0;
};

}  // namespace certcheck
