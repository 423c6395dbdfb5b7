// Confirms a proposed reading of text in the paper's notation. It spells the term by its
// constructors' templates, and takes each symbol off the text as it goes.
#pragma once

#include <span>
#include <string_view>

#include "core/terms/term.h"

namespace certcheck {

// Refuses the text unless it spells the term. `parentheses` is as in a Proposal.
void confirm_spelling(const Grammar& grammar, Term term, std::span<const size_t> parentheses,
                      std::string_view text, const Place& where);

}  // namespace certcheck
