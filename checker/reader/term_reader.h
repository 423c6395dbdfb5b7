// A term or type as users write it: an S-expression, or else the paper's notation.
#pragma once

#include <string_view>

#include "kernel/store.h"
#include "reader/tokens.h"
#include "reader/yaml.h"

namespace certcheck {

// Throws SyntaxError.
Term parse_term(Store& store, const Grammar& grammar, std::string_view text);

// Throws Malformed.
Term read_term(Store& store, const Grammar& grammar, const Yaml& node);

}  // namespace certcheck
