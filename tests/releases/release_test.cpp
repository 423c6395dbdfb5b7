// The two promises: what was written against a release, or stored with it, keeps working.
#include <nlohmann/json.hpp>

#include "report/checking.h"
#include "report/formats.h"
#include "support/formalization.h"

namespace certcheck::test {
namespace {

std::filesystem::path stored_files() {
  std::filesystem::path folder = scratch_folder();
  EXPECT_EQ(shell("tar -xf '" + source_path("tests/releases/151e2ac.tar.xz").string() + "'", folder)
                .status,
            0);
  return folder;
}

// A list stands for its items.
bool has_key(const nlohmann::json& json, std::span<const std::string> path) {
  if (path.empty()) return true;
  if (json.is_array())
    return std::ranges::any_of(json, [&](const auto& item) { return has_key(item, path); });
  return json.contains(path[0]) && has_key(json[path[0]], path.subspan(1));
}

void replay_commands(bool those_with_agda) {
  const std::filesystem::path folder = stored_files();
  const YamlFile record(read_source(source_path("tests/releases/151e2ac.yaml"), {}), {});
  for (const Yaml& node : only_document(record).items()) {
    const Fields command(node);
    const std::string arguments = command.required("arguments").string();
    if ((arguments.find("agda-export") != std::string::npos) != those_with_agda) continue;
    const Finished finished = shell("\"$CERTCHECK\" " + arguments + " --format json", folder);
    const nlohmann::json json = nlohmann::json::parse(finished.output);
    EXPECT_EQ(finished.status, command.required("exit").natural()) << arguments << finished.output;
    EXPECT_EQ(json["verdict"], command.required("verdict").string()) << arguments;
    for (const auto& [object, keys] : command.entries_of("keys")) {
      for (const Yaml& key : keys.items()) {
        const std::string path = object.string() + "/" + key.string();
        EXPECT_TRUE(has_key(json, split_names(path, "/"))) << arguments << ": " << path;
      }
    }
  }
}

TEST(Release, ItsCommandsHaveTheirExitCodesAndKeys) { replay_commands(false); }

TEST(SlowRelease, ItsProjectsPassWithTheirLocks) { replay_commands(true); }

TEST(Release, ItsCalculusFilesStillVerifyItsCertificates) {
  const std::filesystem::path folder = stored_files();
  const Library library(calculus_files_at({folder / "schema/calculi"}, {}), {}, false);
  const Report report = check_paths({folder / "certificates"}, library, {});
  EXPECT_EQ(report.verdict(), Verdict::verified)
      << results_as_text(report, {.quiet = true}) << errors_as_text(report);
}

}  // namespace
}  // namespace certcheck::test
