// commutation: T(M[V/x]) = T(M)[T'(V)/x].
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const CommutationClaim& claim) {
  const Calculus& source = claim.chain.source();
  require_well_formed(source, claim.term);
  require_well_formed(source, claim.value);
  store.refuel();
  const Stated substituted{substitute(store, claim.term.term, {{claim.variable, claim.value.term}}),
                           claim.term.where};
  require_result_well_formed(source, substituted, {});

  const Term left = require_image(store, claim.chain, substituted);
  const Term image = require_image(store, claim.chain, claim.term);
  const Term value_image = require_image(store, claim.value_chain, claim.value);
  const Term right = substitute(store, image, {{claim.variable, value_image}});
  if (left == right) return {};
  throw Rejection(Code::wrong_image, claim.term.where,
                  fault::Differs{fault::Differs::Subject::commutation, &claim.chain.target(), left,
                                 right, &source, claim.term.term});
}

}  // namespace certcheck
