// The templates of functions and judgments. Only figures and reports use them.
#pragma once

#include "core/calculi/description.h"
#include "core/rules/calculus.h"

namespace certcheck {

// These also refuse a template that is for nothing.
void attach_phrases(const Description& description, Calculus& calculus);
void attach_phrases(const Yaml& document, ByName<Function>& functions);

}  // namespace certcheck
