// What the calculus says of the terms that a linked definition is about.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/project/project.h"

namespace certcheck::agda {

struct Specified {
  std::vector<Term> terms;
  std::set<std::string> rules;  // that give it; for a class, the constructor at the root
};

// One instance with these terms, of which a null one is to be found. Throws as `derive` does.
std::optional<Specified> specified(Store& store, const Calculus& calculus,
                                   const CalculusMap::Link& link, const Environment& environment,
                                   const std::vector<Term>& terms);

// The classes of the variables whose types its rules look up, directly or not.
ClassSet variables_looked_up(const Judgment& judgment);

}  // namespace certcheck::agda
