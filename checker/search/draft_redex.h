// The left side of a reduction rule as a draft, with an unknown for each metavariable.
#pragma once

#include "search/draft.h"

namespace certcheck {

// Side conditions are left to luck, so that near misses turn up too.
Draft::Id draft_redex(Store& store, Draft& draft, Dice& dice, const Rule& rule);

}  // namespace certcheck
