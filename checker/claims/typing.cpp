// typing: the term has the type under the environment, or some type if none is given.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const TypingClaim& claim) {
  require_well_formed(*claim.calculus, claim.term);
  require_type(store, *claim.calculus, claim.typing, claim.term);
  return {};
}

}  // namespace certcheck
