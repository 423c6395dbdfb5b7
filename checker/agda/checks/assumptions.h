// What a formalization takes on trust. Agda is asked wherever it will tell: which options are safe,
// and what it has left unsolved. The rest comes from the outlines.
#pragma once

#include <vector>

#include "agda/driver/workspace.h"

namespace certcheck::agda {

struct Assumption {
  enum class Sort { postulate, hole, pragma, option };

  Sort sort;
  Occurrence occurrence;  // of a postulate or a hole, `what` is its definition's name
  const Declaration* declaration = nullptr;
};

// `options` are those that every module gets. Throws AgdaFailure.
std::vector<Assumption> assumptions_in(Workspace& workspace,
                                       const std::vector<Occurrence>& options = {});

}  // namespace certcheck::agda
