// A term or a type as users write it. The text is first read as an S-expression. If it is none, the
// grammar's reader of notation proposes one, and that is confirmed against the text.
//
// These check constructors and their arity, but not the grammar's classes. They throw Refusal.
#pragma once

#include <string_view>

#include "core/terms/store.h"
#include "core/text/yaml.h"

namespace certcheck {

Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text, Place where = {});
Term parse_term(Store& store, const Grammar& grammar, std::string_view text, Place where = {});
Term read_term(Store& store, const Grammar& grammar, const Yaml& node);

}  // namespace certcheck
