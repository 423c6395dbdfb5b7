// A step of a trace or an edge of a graph: how it is read, and that it is one of the calculus.
#pragma once

#include "core/claims/stated.h"
#include "core/rules/replay.h"
#include "core/text/fields.h"

namespace certcheck {

// Its `to` is left null.
Step read_rule_and_path(const Fields& step, const Calculus& calculus);
Step read_step(Store& store, const Calculus& calculus, const Yaml& node);

// There must be exactly one result that fits the step. It is stated at `where`.
Replay require_step(Store& store, const Calculus& calculus, Term term, Step stated, Offset where,
                    const Environment& environment);

}  // namespace certcheck
