// The paper's notation, to S-expressions. It finds every reading, so that it never has to guess.
#pragma once

#include <string>
#include <string_view>

#include "kernel/store.h"

namespace certcheck {

// Throws SyntaxError unless there is exactly one reading. Readings that are in the grammar
// go before those that are not.
std::string notation_to_sexp(const Limits& limits, const Grammar& grammar, std::string_view text);

}  // namespace certcheck
