// What a lock file of a given format would hold of the formalization as it is now.
#pragma once

#include "agda/checks/checks.h"
#include "agda/lock/lock_file.h"

namespace certcheck::agda {

// The gate has listed its ledger, and resolved its map.
Lock present_state(const Gate& gate, unsigned version);

}  // namespace certcheck::agda
