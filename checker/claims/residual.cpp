// residual: partial evaluation of the term at the type gives the residual. Each strategy is a
// translation whose one argument is the type.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const ResidualClaim& claim) {
  const Chain& chain = claim.chain;
  require_well_formed(chain);
  require_well_formed(chain.source(), claim.term);
  require_well_formed(chain.target(), claim.residual);
  const Term residual = require_image(store, chain, claim.term);
  if (residual == claim.residual.term) return {};
  throw Rejection(Code::wrong_result, claim.residual.where,
                  fault::Differs{fault::Differs::Subject::residual, &chain.target(), residual,
                                 claim.residual.term, &chain.source(), claim.term.term});
}

}  // namespace certcheck
