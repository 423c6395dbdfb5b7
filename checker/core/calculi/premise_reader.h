// Reads what stands under `if`, `where` and `then`. To the premises that are written it adds those
// that are implied: what each call gives, how each sequence is joined, which class each unknown is
// in, and which type each annotation spells.
#pragma once

#include <vector>

#include "core/calculi/schema_reader.h"

namespace certcheck {

// For a reduction rule, whose left side `reader` has read.
void read_premises(const std::vector<Yaml>& premises, Calculus& calculus, Rule& rule,
                   SchemaReader& reader);

// The conclusion's arguments become the rule's left side.
void read_inference(const std::vector<Yaml>& premises, const Yaml& conclusion, Calculus& calculus,
                    Rule& rule);

}  // namespace certcheck
