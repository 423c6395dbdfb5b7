// A shortcut, which changes no answer. Two ways of proving one goal that give the same values to
// the same unknowns, and leave nothing open, lead to the same search. So the second is dropped:
// otherwise each such choice would double the work.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/judgments/goals.h"

namespace certcheck {

// Those of the ways that have been tried for one goal.
class Effects {
 public:
  // The way that has been taken since the mark must have proved its goal, with no choice left.
  bool has_been_tried(Goals& goals, const Agenda::Mark& before);

 private:
  // The values that a way has given to unknowns from before it.
  using Effect = std::map<Cell, Term>;

  static std::optional<Effect> effect_since(Goals& goals, const Agenda::Mark& before);

  std::vector<Effect> tried_;
};

}  // namespace certcheck
