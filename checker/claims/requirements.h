// What several kinds of claim require. Each function throws Rejection if that does not hold.
#pragma once

#include "claims/rejection.h"

namespace certcheck {

void require_in(const Grammar& grammar, ClassSet wanted, const Stated& stated, Code code);
Environment require_environment(const Calculus& calculus, const StatedTyping& typing);

void require_well_formed(const Calculus& calculus, const Stated& stated, const Part& part = {});
void require_well_formed(const Chain& chain);
// For a term that the kernel computed.
void require_result_well_formed(const Calculus& calculus, const Stated& result, const Part& part);

Replay require_step(Store& store, const Calculus& calculus, Term term, const StatedStep& stated,
                    const Part& part);

// Also requires that the stated types are types.
void require_type(Store& store, const Calculus& calculus, const StatedTyping& typing,
                  const Stated& term, const Part& part = {});

// The image, which must exist and be in the target's grammar.
Term require_image(Store& store, const Chain& chain, const Stated& input, const Part& part = {});

}  // namespace certcheck
