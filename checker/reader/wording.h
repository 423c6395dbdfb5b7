// The words for the core's refusals.
#pragma once

#include <optional>
#include <string>
#include "core/text/refusal.h"

namespace certcheck {

// By the name of a reason. `{0}` stands for the first detail, which is cut short between
// backquotes.
const ByName<std::string>& refusal_wordings();

// Code outside the core gives a whole sentence as its reason, and that is left as it is.
std::string message_of(const Refusal& refusal);

// If a claim lacks its name or its kind: the key that was probably meant for it.
std::optional<std::string> misspelt_key(const Refusal& refusal);

}  // namespace certcheck
