// The judgments that a grammar implies: membership in a class, and the joining of two sequences.
#pragma once

#include "kernel/calculus.h"

namespace certcheck {

// Whether every production and leaf of `inner` is one of `outer`.
bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer);
ClassSet classes_of_child(const Constructor& constructor, std::size_t child);

Premise membership(Calculus& calculus, const Grammar& grammar, std::size_t unknown,
                   ClassSet wanted);

// The front, the back, and the whole.
Premise joining(Calculus& calculus, std::vector<Skeleton> sequences);

}  // namespace certcheck
