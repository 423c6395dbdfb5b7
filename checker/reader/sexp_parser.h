// S-expressions to terms, in one pass and without recursion.
#pragma once

#include <string_view>

#include "kernel/store.h"
#include "reader/tokens.h"

namespace certcheck {

// Checks constructors and their arity, but not the grammar. Throws SyntaxError.
Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text);

}  // namespace certcheck
