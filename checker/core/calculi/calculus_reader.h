// Reads a whole calculus, section by section: the grammar, the functions, the types and judgments,
// and the reduction rules. Each section may use those before it.
#pragma once

#include "core/calculi/description.h"
#include "core/rules/calculus.h"

namespace certcheck {

// `calculus` has only its name and its base. Throws Refusal.
void read_calculus(const Description& sections, Calculus& calculus);

}  // namespace certcheck
