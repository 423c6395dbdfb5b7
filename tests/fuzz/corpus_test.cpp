// Replays the fuzzers' seeds and all that they have found. A file's name starts with its verdict.
#include "fuzz/targets.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

TEST(Fuzz, EveryKeptInputHasItsVerdict) {
  for (const auto& [name, target] : fuzz::targets()) {
    for (const auto& entry :
         std::filesystem::directory_iterator(source_path("tests/fuzz/corpus/" + name))) {
      EXPECT_EQ(target(contents(entry.path())),
                entry.path().filename().string().starts_with("accepted"))
          << entry.path();
    }
  }
}

}  // namespace
}  // namespace certcheck::test
