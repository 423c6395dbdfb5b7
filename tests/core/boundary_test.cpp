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

std::set<std::string> matches_in(const std::string& text, const std::string& pattern) {
  const std::regex compiled(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), compiled, 1), {}};
}

TEST(Trust, TheManualListsExactlyTheCore) {
  const std::filesystem::path core = source_path("checker/core");
  std::set<std::string> modules;
  std::size_t lines = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(core)) {
    if (entry.is_directory()) continue;
    modules.insert(entry.path().lexically_relative(core).replace_extension());
    lines += static_cast<std::size_t>(std::ranges::count(contents(entry.path()), '\n'));
  }
  const std::string manual = contents(source_path("docs/trust.md"));
  std::set<std::string> listed;
  for (const std::string& row : matches_in(manual, R"(\n\| `checker/core/([a-z]*` \| [^|]*)\|)")) {
    const std::filesystem::path folder = row.substr(0, row.find('`'));
    for (const std::string& name : matches_in(row, " `([a-z_]+)`")) listed.insert(folder / name);
  }
  EXPECT_EQ(listed, modules);
  const std::size_t hundreds = (lines + 99) / 100;
  EXPECT_THAT(manual, HasSubstr(std::to_string(hundreds / 10) + "," +
                                std::to_string(hundreds % 10) + "00 lines"));
}

}  // namespace
}  // namespace certcheck::test
