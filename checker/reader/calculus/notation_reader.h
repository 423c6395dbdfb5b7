// Templates such as `let x = M in N`.
#pragma once

#include <cstddef>
#include <vector>

#include "kernel/calculus.h"
#include "reader/calculus/description.h"

namespace certcheck {

// The key names the operands, and the value is the template. `constructor` is null for a
// function or a judgment.
Notation read_notation(const Definition& definition, std::size_t arguments,
                       const Constructor* constructor);

// Gives every constructor a notation, and the functions theirs. `grammar` may be null.
void read_notations(const Section& notation, Grammar* grammar, ByName<Function>& functions);

void read_spellings(const Section& ascii, Grammar& grammar);

}  // namespace certcheck
