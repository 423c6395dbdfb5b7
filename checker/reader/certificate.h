// Reads a certificate claim by claim, checks each, and settles its verdict.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "claims/check.h"
#include "claims/rejection.h"
#include "reader/claim_reader.h"

namespace certcheck {

// From best to worst: a run's verdict is the worst of its claims'.
enum class Verdict { verified, expected, undecided, rejected, malformed };

// Valid only during the call that it is passed to, since its terms go with their store.
struct CheckedClaim {
  std::string name;
  ClaimKind kind;
  const Source& source;
  const Fields& fields;
  Store& store;
  std::optional<Code> expect;
  Verdict verdict = Verdict::rejected;
  std::optional<Claim> claim = {};          // absent if reading it reached a limit
  std::optional<Coverage> coverage = {};    // present if it holds
  std::optional<Rejection> rejection = {};  // present if it does not
  std::string limit = {};                   // the one that left it undecided
};

struct Listener {
  std::function<void(const CheckedClaim&)> on_claim;
  // For a document or claim that cannot be read. The others are still checked.
  std::function<void(const Malformed&)> on_error;
};

void check_certificate(const YamlFile& file, const Library& library, const Limits& limits,
                       const Listener& listener);

}  // namespace certcheck
