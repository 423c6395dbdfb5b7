// Definitions as a paper's figure would print them.
#pragma once

#include <string>

#include "reader/library.h"
#include "report/figure_layout.h"
#include "report/phrase.h"

namespace certcheck {

std::string show(const Rule& rule);
// A null term is shown as `_`.
std::string show(const Judgment& judgment, const std::vector<Term>& terms);

// `V, W ::= x | λx. M`, for the class or context of this name; empty if there is none.
std::string show_definition(const Library& library, const Grammar& grammar,
                            const std::string& name);

// One line for each calculus and translation.
std::string show_index(const Library& library);

// Of a calculus or a translation.
Figure figure_of(const Library& library, const std::string& name);

}  // namespace certcheck
