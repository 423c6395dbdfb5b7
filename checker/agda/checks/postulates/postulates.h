// Statements, tested on instances. One is `refuted` only when Agda has checked a proof of ⊥ from
// it.
#pragma once

#include <cstdint>
#include <vector>

#include "agda/mapping/described.h"
#include "report/report.h"

namespace certcheck::agda {

struct StatementAudit {
  std::size_t instances;
  std::uint64_t seed;
  AgdaCode proofs = {};  // those that Agda has checked
};

// One result for each. They must have been described, if they can be. Throws AgdaFailure.
std::vector<Result> audit_statements(Described& described,
                                     const std::vector<const Declaration*>& statements,
                                     StatementAudit& audit);

}  // namespace certcheck::agda
