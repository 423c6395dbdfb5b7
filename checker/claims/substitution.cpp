// substitution: term[value/variable] is the result.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const SubstitutionClaim& claim) {
  for (const Stated& stated : {claim.term, claim.value, claim.result}) {
    require_well_formed(*claim.calculus, stated);
  }
  store.refuel();
  const Term result = substitute(store, claim.term.term, {{claim.variable, claim.value.term}});
  if (result == claim.result.term) return {};
  throw Rejection(Code::wrong_result, claim.result.where,
                  fault::Differs{fault::Differs::Subject::substitution, claim.calculus, result,
                                 claim.result.term, claim.calculus, claim.term.term});
}

}  // namespace certcheck
