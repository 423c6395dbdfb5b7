#include "support/formalization.h"

namespace certcheck::test {
namespace {

// Runs in a folder outside the checkout, in which `install` has made `usr`.
std::string after(const std::string& install, const std::string& commands) {
  const ScratchFolder scratch;
  const Finished finished =
      shell("set -e; export XDG_CACHE_HOME=$PWD/cache PATH=$PWD/usr/bin:$PATH\n" + install + "\n" +
                commands,
            scratch.path());
  return finished.errors + finished.output + "exit " + std::to_string(finished.status);
}

TEST(SlowInstall, TheInstalledProgramChecksAndGates) {
  EXPECT_THAT(after("cmake --install '" BINARY_DIR "' --prefix usr >/dev/null",
                    "certcheck usr/share/certcheck/certificates/shift-reflection/trace.yaml\n"
                    "certcheck gate usr/share/certcheck/agda-export/examples/de-bruijn"),
              AllOf(HasSubstr("naming subterms"), HasSubstr("entries are unchanged"), passes()));
}

TEST(SlowInstall, ThePackageHoldsEverythingAndNamesItsLibraries) {
  EXPECT_THAT(after("cpack --config '" BINARY_DIR
                    "/CPackConfig.cmake' -B . >/dev/null; dpkg-deb -x certcheck_*.deb .",
                    "dpkg-deb -f certcheck_*.deb Depends; find usr -type f\n"
                    "certcheck usr/share/certcheck/certificates/tdpe"),
              AllOf(HasSubstr("libyaml-cpp"), HasSubstr("man1/certcheck.1"),
                    HasSubstr("completions/certcheck"), HasSubstr("certificate.schema.json"),
                    HasSubstr("shift-ds.yaml"), HasSubstr("CertCheck/Export.agda"),
                    testing::EndsWith("exit 0")));
}

TEST(Install, TheManPageNamesEveryCommand) {
  const std::string page = contents(source_path("docs/certcheck.1"));
  std::istringstream commands(
      shell("\"$CERTCHECK\" --help | sed -n '/^Subcommands:/,/^$/s/^  \\([a-z]*\\) .*/\\1/p'")
          .output);
  std::size_t count = 0;
  for (std::string command; commands >> command; ++count)
    EXPECT_THAT(page, testing::ContainsRegex("\\.B[IR] " + command + " "));
  EXPECT_GT(count, 10);
}

TEST(Install, BashCompletesCommandsOptionsAndCalculi) {
  const auto completed = [](const std::string& words) {
    return shell(
               "source checker/cli/completion.bash; COMP_WORDS=(\"$CERTCHECK\" " + words +
                   "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _certcheck; echo \"${COMPREPLY[*]}\"",
               source_path("."))
        .output;
  };
  EXPECT_EQ(completed("ex"), "explore export\n");
  EXPECT_EQ(completed("gate --up"), "--update\n");
  EXPECT_EQ(completed("run shift-k"), "shift-kernel\n");
  EXPECT_EQ(completed("hunt confluence stl"), "stlc\n");
  EXPECT_EQ(completed("run --strategy in"), "innermost\n");
}

}  // namespace
}  // namespace certcheck::test
