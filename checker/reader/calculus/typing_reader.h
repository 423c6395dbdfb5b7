// Types, judgments and typing rules.
#pragma once

#include <memory>

#include "kernel/calculus.h"
#include "reader/calculus/description.h"

namespace certcheck {

// Null if the calculus is untyped.
std::unique_ptr<TypeSystem> read_type_system(const Description& description,
                                             const Calculus& calculus);

}  // namespace certcheck
