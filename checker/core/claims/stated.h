// A term as a certificate states it, and what any claim may require of one. Here and in all of
// claims, a function whose name begins with `require` throws a Rejection unless that holds.
#pragma once

#include "core/claims/rejection.h"

namespace certcheck {

struct Stated {
  Term term;
  Offset where = 0;
};

void require_well_formed(const Calculus& calculus, Stated stated);
// For one that has been computed from what stands there.
void require_well_formed_result(const Calculus& calculus, Stated computed);
void require_in(const Grammar& grammar, ClassSet classes, Stated stated,
                Code code = Code::ill_formed);

// That the two terms of the facts are equal.
void require_equal(Code code, Offset where, const OtherTerm& facts);

}  // namespace certcheck
