// derivation: the judgment holds of the terms, by the rules that are named, or by any.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const DerivationClaim& claim) {
  Statement statement{claim.judgment, {}, claim.derivation};
  for (std::size_t i = 0; i < claim.terms.size(); ++i) {
    require_in(*claim.judgment->grammars[i], claim.judgment->classes[i], claim.terms[i],
               Code::ill_formed);
    statement.terms.push_back(claim.terms[i].term);
  }
  const Environment environment = require_environment(*claim.calculus, claim.typing);
  if (holds(store, *claim.calculus, environment, statement))
    return {.steps = claim.derivation.size()};
  throw Rejection(Code::no_derivation, claim.where,
                  fault::Underivable{claim.calculus, environment, statement});
}

}  // namespace certcheck
