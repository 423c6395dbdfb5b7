// The way in: a certificate and the calculi that it names, to a verdict. Each claim is read and
// checked by itself, in the order of the file, and the verdict is the worst of theirs.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/claims/claim.h"
#include "core/claims/verdict.h"

namespace certcheck {

// Valid only during the call that it is passed to, since its terms go with their store.
struct CheckedClaim : Claim {
  std::optional<Code> expect = {};
  Verdict verdict = Verdict::undecided;
  std::optional<Rejection> rejection = {};
  std::string limit = {};  // that left it undecided
};

// They are told, and decide nothing. A document or claim that is refused does not stop the others.
struct Listener {
  std::function<void(const CheckedClaim&)> on_claim = [](const CheckedClaim& /*claim*/) {};
  std::function<void(const Refusal&)> on_refusal = [](const Refusal& /*refusal*/) {};
};

Verdict check_certificate(const YamlFile& file, const Definitions& definitions,
                          const Limits& limits, const Listener& listener = {});

}  // namespace certcheck
