// Refuses calculus files that have a meaning, but hardly the one that their author had in mind. It
// changes nothing, so no verdict rests on it.
#pragma once

#include "core/calculi/description.h"
#include "core/rules/calculus.h"

namespace certcheck {

// Before the core reads the calculus.
void vet_sections(const Yaml& document, const Description& description);

// After that, for a calculus and for a document of translations.
void vet_templates(const Description& description, const Calculus& calculus);
void vet_templates(const Yaml& document, const ByName<Function>& functions);

}  // namespace certcheck
