// Which arguments of a constructor are binders, and where each one is in scope.
#pragma once

#include "kernel/grammar.h"
#include "reader/calculus/description.h"

namespace certcheck {

// `production` is the constructor's first use in the grammar.
Constructor read_constructor(const Form& production, const Yaml& where, const Section& binders,
                             const Grammar& grammar, ClassSet variable_classes);

}  // namespace certcheck
