// The paper's notation, to S-expressions. It finds every reading, so that it never has to guess.
#pragma once

#include <string>
#include <string_view>
#include "core/terms/grammar.h"

namespace certcheck {

// Refuses the text unless there is exactly one reading. Readings that are in the grammar
// go before those that are not.
NotationReader::Proposal parse_notation(const Limits& limits, const Grammar& grammar,
                                        std::string_view text, const Place& where);

}  // namespace certcheck
