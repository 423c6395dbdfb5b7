#include <regex>

#include "support/formalization.h"

namespace certcheck::test {
namespace {

std::string run_on_example(const std::string& command, const std::string& example,
                           const std::string& generated) {
  const Finished finished =
      certcheck({command, source_path("agda-export/examples/" + example + "/certcheck.yaml"),
                 "--generate", generated});
  return finished.output + finished.errors + "exit " + std::to_string(finished.status);
}

const auto kHeldToItsLock =
    AllOf(passes(), HasSubstr("entries are unchanged"), Not(HasSubstr("records them")));

TEST(SlowExamples, ShiftReflection) {
  EXPECT_THAT(run_on_example("gate", "shift-reflection", "0"),
              AllOf(kHeldToItsLock, Not(HasSubstr("waived"))));
  EXPECT_THAT(run_on_example("audit", "shift-reflection", "0"),
              AllOf(passes(), testing::ContainsRegex("from +[^\n]*on eta-let"),
                    HasSubstr("with no postulate")));
}

TEST(SlowExamples, Shift0) { EXPECT_THAT(run_on_example("gate", "shift0", "2"), kHeldToItsLock); }

TEST(SlowExamples, OnePassCps) {
  EXPECT_THAT(run_on_example("gate", "one-pass-cps", "8"), kHeldToItsLock);
}

TEST(SlowExamples, DeBruijn) {
  EXPECT_THAT(run_on_example("gate", "de-bruijn", "20"), kHeldToItsLock);
}

TEST(SlowExamples, KBinder) {
  EXPECT_THAT(run_on_example("gate", "k-binder", "20"), kHeldToItsLock);
}

TEST(SlowExamples, AnotherStyleIsDraftedAndGated) {
  const Copy copy("tests/agda/frames");
  EXPECT_THAT(copy.run({"init"}),
              AllOf(HasSubstr("is there already"), testing::EndsWith("exit 2")));
  EXPECT_THAT(copy.run({"init", "-o", "-"}),
              AllOf(HasSubstr("libraries: [standard-library]"),
                    HasSubstr("Fun _ _ a: FILL-IN (name x (a x))"), HasSubstr("RShift: FILL-IN"),
                    Not(HasSubstr("RFrame")), Not(HasSubstr("Hole:"))));
  EXPECT_THAT(copy.run({"gate", "--generate", "1"}), passes());
}

// A block of the guide is a file if its fence names one, a command if it is `sh`, and what the
// last command printed if it is `text`. There, … stands for anything.
TEST(SlowGuide, CanBeFollowedFromStartToFinish) {
  const std::filesystem::path folder = scratch_folder();
  std::istringstream guide(contents(source_path("docs/guide.md")));
  std::string printed;
  std::size_t commands = 0;
  for (std::string fence; std::getline(guide, fence);) {
    if (!fence.starts_with("```")) continue;
    std::string block;
    for (std::string line; std::getline(guide, line) && line != "```";) block += line + "\n";
    if (fence == "```sh") {
      const Finished finished = shell("certcheck() { \"$CERTCHECK\" \"$@\"; }\n" + block, folder);
      printed = finished.output + finished.errors;
      ++commands;
    } else if (fence == "```text") {
      std::istringstream parts(std::regex_replace(block, std::regex(" *… *"), "\n"));
      for (std::string part; std::getline(parts, part);) EXPECT_THAT(printed, HasSubstr(part));
    } else if (fence.find(' ') != std::string::npos) {
      write_file(folder / fence.substr(fence.find(' ') + 1), block);
    }
  }
  EXPECT_GE(commands, 4);
  EXPECT_TRUE(std::filesystem::exists(folder / "certcheck.lock"));
}

}  // namespace
}  // namespace certcheck::test
