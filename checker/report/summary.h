// What a claim that holds has established, in words and in counts.
#pragma once

#include "core/claims/certificate.h"
#include "report/report.h"

namespace certcheck {

void summarise(const CheckedClaim& checked, Result& result);

}  // namespace certcheck
