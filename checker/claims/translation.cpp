// translation: the kernel's own translation of each row's `from` is its `to`.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {

Coverage check(Store& store, const TranslationClaim& claim) {
  const Chain& chain = claim.chain;
  require_well_formed(chain);
  Part part{Part::Sort::row};
  for (const TranslationClaim::Row& row : claim.rows) {
    ++part.number;
    require_well_formed(chain.source(), row.from, part);
    require_well_formed(chain.target(), row.to, part);
  }
  part.number = 0;
  for (const TranslationClaim::Row& row : claim.rows) {
    ++part.number;
    const Term image = require_image(store, chain, row.from, part);
    if (image == row.to.term) continue;
    throw Rejection(Code::wrong_image, row.to.where,
                    fault::Differs{fault::Differs::Subject::image, &chain.target(), image,
                                   row.to.term, &chain.source(), row.from.term},
                    part);
  }
  return {.rows = claim.rows.size()};
}

}  // namespace certcheck
