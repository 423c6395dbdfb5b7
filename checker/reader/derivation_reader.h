// A derivation as a tree of rules' names: `(T-App (T-Abs T-Var) T-Num)`.
#pragma once

#include "kernel/goals.h"
#include "reader/yaml.h"

namespace certcheck {

// Each rule must be one of the judgment that its place needs. Throws Malformed.
Derivation read_derivation(const Yaml& node, const Judgment& judgment);

}  // namespace certcheck
