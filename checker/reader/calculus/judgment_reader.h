// Types, judgments and their rules.
#pragma once

#include "kernel/calculus.h"
#include "reader/calculus/description.h"

namespace certcheck {

// The calculus's grammar and functions must be there.
void read_judgments(const Description& description, Calculus& calculus);

}  // namespace certcheck
