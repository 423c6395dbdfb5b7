// One check for each kind of claim, all with one signature. A check that returns has verified
// its claim. Otherwise it throws Rejection, or LimitReached.
#pragma once

#include <cstddef>
#include <memory>

#include "claims/claim.h"

namespace certcheck {

// What a verified claim covers.
struct Coverage {
  std::size_t steps = 0;
  std::size_t rows = 0;
  std::shared_ptr<const ReductionGraph> graph = nullptr;
};

// The claim's terms are in `store`. Graphs that are compared must share theirs.
Coverage check(Store& store, TraceClaim& claim);
Coverage check(Store& store, const TypingClaim& claim);
Coverage check(Store& store, const TranslationClaim& claim);
Coverage check(Store& store, const GraphClaim& claim);
Coverage check(Store& store, const SimulationClaim& claim);
Coverage check(Store& store, const ConnectionClaim& claim);
Coverage check(Store& store, const SubstitutionClaim& claim);
Coverage check(Store& store, const CommutationClaim& claim);
Coverage check(Store& store, const ResidualClaim& claim);
Coverage check(Store& store, const DerivationClaim& claim);

}  // namespace certcheck
