// Reads the equations of a function, for a calculus and for a document of translations alike.
#pragma once

#include "core/rules/calculus.h"
#include "core/text/yaml.h"

namespace certcheck {

// Each equation is `(f PATTERN…) = RESULT`. All that it may call must have been declared, with what
// they take and give. `shared` has the document's functions, or is null in a calculus.
void read_clauses(const Yaml& equations, Function& function, const ByName<Function>* shared);

}  // namespace certcheck
