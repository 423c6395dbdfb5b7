// The way in: a certificate and the calculi that it names, to a verdict.
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

// From best to worst: a run's verdict is the worst of its claims'.
enum class Verdict { verified, expected, undecided, rejected, malformed };

inline int exit_code(Verdict own) { return std::array{0, 0, 3, 1, 2}.at(static_cast<size_t>(own)); }

// Valid only during the call that it is passed to, since its terms go with their store.
struct CheckedClaim : Claim {
  std::optional<Code> expect = {};
  Verdict verdict = Verdict::undecided;
  std::optional<Rejection> rejection = {};
  std::string limit = {};  // that left it undecided
};

// They are told, and decide nothing. A document or claim that is refused does not stop the others.
struct Listener {
  std::function<void(const CheckedClaim&)> on_claim = [](const CheckedClaim&) {};
  std::function<void(const Refusal&)> on_refusal = [](const Refusal&) {};
};

Verdict check_certificate(const YamlFile& file, const Definitions& definitions,
                          const Limits& limits, const Listener& listener = {});

}  // namespace certcheck
