// Reads templates such as `let x = M in N`. Precedence follows from their shapes: an operand that
// is fenced in on both sides needs no parentheses, and nor does a binder's body.
#pragma once

#include <string>

#include "core/calculi/description.h"
#include "core/terms/grammar.h"

namespace certcheck {

// An argument whose slot is below `children` is an operand. Any other is a binder's name.
Notation read_notation(const SectionItem& item, const Slots& slots, size_t children);

// What has no template is written as an S-expression.
Notation plain_notation(const std::string& name, size_t arguments);

// For each constructor of the grammar.
void read_notations(const GrammarDescription& description, Grammar& grammar);

}  // namespace certcheck
