// Reads a document of translations: first the functions that they share, and then each one.
#pragma once

#include <vector>

#include "core/basics/function_ref.h"
#include "core/rules/translation.h"
#include "core/text/yaml.h"

namespace certcheck {

using CalculusNamed = FunctionRef<const Calculus&(const Yaml& name)>;

// Also fills `functions`, which the translations then point into. Throws Refusal.
std::vector<Translation> read_translations(const Yaml& document, ByName<Function>& functions,
                                           CalculusNamed named);

}  // namespace certcheck
