// Classes, binders and contexts, from their sections to the kernel's automata.
#pragma once

#include "kernel/grammar.h"
#include "reader/calculus/description.h"

namespace certcheck {

void read_grammar(const GrammarDescription& description, Grammar& grammar);

// Whether no constructor builds a member of these classes.
bool holds_only_leaves(const Grammar& grammar, ClassSet classes);

}  // namespace certcheck
