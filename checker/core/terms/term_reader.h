// A term or a type as users write it: an S-expression, or else the paper's notation.
#pragma once

#include "core/terms/binding.h"
#include "core/text/form.h"

namespace certcheck {

// These check constructors and their arity, but not the grammar.
Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text,
                const Place& where = {});
Term parse_term(Store& store, const Grammar& grammar, std::string_view text,
                const Place& where = {});
inline Term read_term(Store& store, const Grammar& grammar, const Yaml& node) {
  return parse_term(store, grammar, node.text(), node);
}

}  // namespace certcheck
