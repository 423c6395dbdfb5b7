// Which assumptions each entry under `allow` covers. A name may be shortened while it has one
// meaning, so an entry never comes to cover a second definition.
#pragma once

#include <string>
#include <vector>

#include "agda/ledger/assumptions.h"
#include "agda/project/project.h"

namespace certcheck::agda {

struct Allowance {
  enum class Fit {
    exact,
    ambiguous,  // it could mean several definitions, and so covers none
    loose,      // it covers several, as a pragma's entry may in project format 1
  };

  // Whether it could mean the assumption that has this key.
  [[nodiscard]] bool could_mean(std::string_view key) const;

  Yaml entry;
  Assumption::Sort sort;
  std::vector<const Assumption*> meanings = {};
  Fit fit = Fit::exact;
};

std::vector<Allowance> allowances_of(const Project& project,
                                     const std::vector<Assumption>& assumptions);

// Null if none covers it.
const Allowance* allowance_for(const std::vector<Allowance>& allowances,
                               const Assumption& assumption);

// The shortest entry that covers this assumption, and no other.
std::string entry_for(const Assumption& assumption, const Modules& modules);

}  // namespace certcheck::agda
