// Expressions as Agda source.
#pragma once

#include <set>
#include <string>

#include "agda/syntax/signature.h"

namespace certcheck::agda {

// Qualified, as a module that imports the name's own may write it.
std::string source_name(const Definition& definition);

// An argument that Agda can read off the expected type is left to it. Every name that the text
// uses is added to `used`.
std::string to_source(const Ref& expr, std::set<const Definition*>& used);

// For people: short names, and no hidden arguments.
std::string to_outline(const Ref& expr);

// Equal exactly for expressions that are identical.
std::string to_canonical(const Ref& expr);

}  // namespace certcheck::agda
