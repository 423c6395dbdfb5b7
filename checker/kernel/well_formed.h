// Whether a term is in its grammar.
#pragma once

#include <optional>

#include "kernel/term.h"

namespace certcheck {

inline bool has_a_class(const Grammar& grammar, Term term) {
  return (term.classes(grammar) & grammar.named_classes) != 0;
}

// Where a bound variable is used outside its binder's class, if anywhere.
std::optional<Path> misplaced_variable(const Grammar& grammar, Term term);

inline bool well_formed(const Grammar& grammar, Term term) {
  return has_a_class(grammar, term) && !misplaced_variable(grammar, term);
}

}  // namespace certcheck
