// A success says what it covers.
#pragma once

#include "reader/certificate.h"
#include "report/report.h"

namespace certcheck {

// For a claim that holds. Sets the result's summary, counts and facts.
void describe_coverage(const CheckedClaim& checked, Result& result);

}  // namespace certcheck
