// Inferred types, in a form that a certificate can state.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

// A most general type, with each unknown as a symbol t1, t2, … that the environment does not use.
// Null if the term has no type.
Term general_type(Store& store, const Calculus& calculus, const Environment& environment,
                  Term term);

// Replaces free variables, all at once. No value may have loose indices.
Term substitute(Store& store, Term term, const std::unordered_map<Term, Term>& values);

}  // namespace certcheck
