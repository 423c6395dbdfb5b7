#include "core/text/refusal.h"

namespace certcheck {

void Place::fail(std::string_view reason, const Details& details) const {
  Refusal refusal{std::string(reason)};
  refusal.details.assign(details.begin(), details.end());
  if (source != nullptr) refusal.source = *source;
  refusal.offset = offset;
  refusal.passed = passed;
  throw Refusal(std::move(refusal));
}

}  // namespace certcheck
