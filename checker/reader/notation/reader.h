// Tells the paper's notation from S-expressions, and proposes readings of it to the core.
#pragma once

#include <string_view>
#include "core/terms/grammar.h"

namespace certcheck {

void attach_notation_reader(Grammar& grammar);

// Whether a free variable of this name reads back as itself from an S-expression. It is the one
// test for a usable name.
bool can_name_a_variable(const Grammar& grammar, std::string_view name);

}  // namespace certcheck
