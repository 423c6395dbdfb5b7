// From `contexts` to their automaton. Each context is a state, and each of its alternatives is a
// frame that leads to the state of the child with the hole, or else is another context's name.
#pragma once

#include "core/calculi/class_reader.h"

namespace certcheck {

// The classes must have their productions.
void read_contexts(const Section& contexts, ClassReader& classes, Grammar& grammar);

}  // namespace certcheck
