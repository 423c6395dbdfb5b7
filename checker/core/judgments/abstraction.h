// Meets the demand that a cell be a binding constructor around its slots, once one side of that is
// known. A known whole is opened with the binders' names. Known slots are closed over those names.
//
// After a failure, the caller undoes.
#pragma once

#include <span>

#include "core/judgments/unifier.h"

namespace certcheck {

// The whole must be no unknown.
bool open_abstraction(Unifier& unifier, const Constructor& constructor, Cell whole,
                      std::span<const Cell> slots);

bool close_abstraction(Unifier& unifier, const Constructor& constructor, Cell whole, Terms slots);

}  // namespace certcheck
