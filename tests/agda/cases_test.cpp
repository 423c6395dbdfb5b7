// Each folder of tests/cases is a small input, with a script that says what is right.
#include <algorithm>

#include "support/support.h"

namespace certcheck::test {
namespace {

std::vector<std::string> case_names() {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(source_path("tests/cases"))) {
    if (entry.is_directory()) names.push_back(entry.path().filename());
  }
  std::ranges::sort(names);
  return names;
}

class SlowCase : public testing::TestWithParam<std::string> {};

TEST_P(SlowCase, Passes) {
  EXPECT_EQ(shell("tests/cases/run \"$CERTCHECK\" " + GetParam(), source_path("")).output,
            "1 passed, 0 failed\n");
}

INSTANTIATE_TEST_SUITE_P(Cases, SlowCase, testing::ValuesIn(case_names()), [](const auto& info) {
  std::string name = info.param;
  std::ranges::replace(name, '-', '_');
  return name;
});

}  // namespace
}  // namespace certcheck::test
