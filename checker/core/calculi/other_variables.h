// Where no place admits two classes of variable, a paper writes one rule for them all, such as
// Γ ⊢ x : Γ(x). So an argument that is a bare metavariable also takes the bound variables of each
// class for which the function or judgment has no rule of its own.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

// Any clause that fits a variable is its own.
void admit_other_variables(Function& function);
// A rule for all terms, such as subsumption, is not a variable's own.
void admit_other_variables(Calculus& calculus, Judgment& judgment);

}  // namespace certcheck
