// libFuzzer's entry. The variable FUZZ_TARGET names the target.
#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.h"

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* name = std::getenv("FUZZ_TARGET");
  static const auto kTarget = certcheck::fuzz::targets().at(name != nullptr ? name : "certificate");
  kTarget({data, data + size});
  return 0;
}
