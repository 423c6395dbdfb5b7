#include "core/claims/verdict.h"

#include "core/basics/impossible.h"

namespace certcheck {

int exit_code(Verdict verdict) {
  switch (verdict) {
    case Verdict::verified:
    case Verdict::expected:
      return 0;
    case Verdict::rejected:
      return 1;
    case Verdict::malformed:
      return 2;
    case Verdict::undecided:
      return 3;
  }
  impossible("a verdict has no exit code");
}

}  // namespace certcheck
