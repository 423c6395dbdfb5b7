// A checked claim, as a report has it.
#pragma once

#include "core/claims/certificate.h"
#include "reader/library.h"
#include "report/report.h"

namespace certcheck {

inline bool holds(const CheckedClaim& claim) {
  return !claim.rejection && claim.verdict != Verdict::undecided;
}

// The locator is of the claim's file.
Result result_of(const CheckedClaim& checked, const Library& library, const Locator& locator);

}  // namespace certcheck
