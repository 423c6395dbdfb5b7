// The judgments that a grammar implies, made of the same rules as any other. With them the solver
// can hold an unknown to a class, and split a sequence, with no mechanism of its own for either.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

// That a variable is in a class of the calculus's terms or types. It has a rule for each
// production.
Premise membership(Calculus& calculus, const Grammar& grammar, VariableId variable, ClassSet bit);

// That a whole sequence is a front and then a back.
const Judgment& joining(Calculus& calculus);

}  // namespace certcheck
