// A whole calculus, from its description.
#pragma once

#include "kernel/calculus.h"
#include "reader/calculus/description.h"

namespace certcheck {

// `calculus` has its name, and stays where it is, because its parts point at each other.
void read_calculus(const Description& description, Calculus& calculus);

}  // namespace certcheck
