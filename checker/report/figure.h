// Definitions as a paper's figure would print them.
#pragma once

#include <string>

#include "reader/library.h"
#include "report/figure_layout.h"

namespace certcheck {

std::string show(const Form& form);
std::string show(const Rule& rule);
// A null term is shown as `_`.
std::string show(const Judgment& judgment, const std::vector<Term>& terms);

// Its premises and side conditions, as written.
std::vector<Form> conditions_of(const Rule& rule);
// A premise or a conclusion, with `Γ ⊢` if its judgment looks at assumptions.
Form in_context(const Calculus& calculus, const Form& premise);

// `V, W ::= x | λx. M`, for the class or context of this name; empty if there is none.
std::string show_definition(const Library& library, const Grammar& grammar,
                            const std::string& name);

// One line for each calculus and translation.
std::string show_index(const Library& library);

// Of a calculus or a translation.
Figure figure_of(const Library& library, const std::string& name);

}  // namespace certcheck
