// What a claim comes to, and what a run does.
#pragma once

namespace certcheck {

// From best to worst: a run's verdict is the worst of its claims'.
enum class Verdict {
  verified,
  expected,  // it is rejected, with the code that it expects
  undecided,
  rejected,
  malformed,
};

int exit_code(Verdict verdict);

}  // namespace certcheck
