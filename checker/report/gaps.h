// What a ledger has no evidence for, in a few lines however many rows there are.
#pragma once

#include <vector>

#include "report/report.h"

namespace certcheck {

// The report's own remarks, and then one for each kind of gap in its ledger. An assumption that is
// not allowed has a finding instead.
std::vector<Remark> remarks_and_gaps(const Report& report);

}  // namespace certcheck
