// The core is enough by itself, and the manual says exactly what it is.
#include <regex>
#include <set>

#include "support/support.h"

namespace certcheck::test {
namespace {

Finished core_alone(const std::string& certificate) {
  std::vector<std::string> words{BINARY_DIR "/tests/core_alone", certificate};
  std::ranges::copy(yaml_files_at(source_path("schema/calculi")), std::back_inserter(words));
  return run({words});
}

TEST(CoreAlone, GivesTheExitCodesOfTheConformanceSuite) {
  for (const auto& [folder, status] :
       {std::pair("accepted", 0), {"rejected", 1}, {"malformed", 2}}) {
    for (const std::string& file : yaml_files_at(source_path("tests/conformance") / folder)) {
      const Finished checked = core_alone(file);
      EXPECT_EQ(checked.status, status) << file << checked.output;
      EXPECT_EQ(checked.output.empty(), status == 0) << file << checked.output;
    }
  }
}

TEST(CoreAlone, RefusesNotationSinceNothingProposesAReading) {
  const Finished checked = core_alone(source_path("certificates/shift-reflection/trace.yaml"));
  EXPECT_EQ(checked.status, 2);
  EXPECT_THAT(checked.output, HasSubstr("trailing-text"));
}

TEST(CoreAlone, RefusesARuleThatWouldCapture) {
  const ScratchFolder folder;
  write_file(folder.path() / "calculus.yaml", R"(certcheck-calculus: 1
calculus: capturing
syntax: {M: [x, (lam x M), (app M M)], x: [variable]}
binders: {(lam x M): x in M}
rules:
  wrap: {from: (app x M), to: (lam x M)}
)");
  write_file(folder.path() / "claim.yaml",
             certificate_of({"kind: trace, calculus: capturing, from: (app a a), "
                             "steps: [{rule: wrap}], to: (lam a a)"}));
  const Finished checked =
      run({{BINARY_DIR "/tests/core_alone", "claim.yaml", "calculus.yaml"}, folder.path()});
  EXPECT_EQ(checked.status, 2);
  EXPECT_EQ(checked.output, "captures\n");
}

TEST(Assertions, TheSanitizedBuildStopsAtABrokenInvariant) {
  if (!SANITIZED) GTEST_SKIP() << "a release has no assertions";
  Store store({});
  const Constructor& application = *built_in().calculus("lambda").grammar.constructor("app");
  EXPECT_DEATH(store.make(application, {}), "slots.size\\(\\) == constructor.slots.size\\(\\)");
}

std::set<std::string> matches_in(const std::string& text, const std::string& pattern) {
  const std::regex compiled(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), compiled, 1), {}};
}

TEST(Trust, TheManualListsExactlyTheCore) {
  const std::filesystem::path core = source_path("checker/core");
  std::set<std::string> modules;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(core)) {
    if (entry.is_directory()) continue;
    modules.insert(entry.path().lexically_relative(core).replace_extension());
  }
  const std::string manual = contents(source_path("docs/trust.md"));
  std::set<std::string> listed;
  for (const std::string& row : matches_in(manual, R"(\n\| `checker/core/([a-z]*` \| [^|]*)\|)")) {
    const std::filesystem::path folder = row.substr(0, row.find('`'));
    for (const std::string& name : matches_in(row, " `([a-z_]+)`")) listed.insert(folder / name);
  }
  EXPECT_EQ(listed, modules);
}

}  // namespace
}  // namespace certcheck::test
