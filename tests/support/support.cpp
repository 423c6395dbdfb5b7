#include "support/support.h"

#include "core/terms/term_reader.h"
#include "report/checking.h"
#include "report/formats.h"

namespace certcheck::test {

const Library& built_in() {
  static const Library kLibrary;
  return kLibrary;
}

std::unique_ptr<Library> library_with(const std::string& text) {
  return std::make_unique<Library>(std::vector<Source>{{"own.yaml", text}});
}

std::string certificate_of(const std::vector<std::string>& claims) {
  std::string text = "certcheck: 1\nclaims:\n";
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const std::string name =
        claims[i].starts_with("name:") ? "" : "name: c" + std::to_string(i) + ", ";
    text += "  - {" + name + claims[i] + "}\n";
  }
  return text;
}

Report check_text(const std::string& text, const Limits& limits, const Library& library) {
  return check_source({"t.yaml", text}, library, limits);
}

std::string outcome(const Report& report) {
  if (!report.errors.empty()) return errors_as_text(report);
  const Result& last = report.results.back();
  return std::string(name_of(last.verdict)) + " [" + last.code + "] " + as_text(last.explanation);
}

std::string outcome_of(const std::vector<std::string>& claims, const Limits& limits,
                       const Library& library) {
  return outcome(check_text(certificate_of(claims), limits, library));
}

Term term_of(Store& store, const std::string& calculus, const std::string& text) {
  return parse_term(store, built_in().calculus(calculus).grammar, text);
}

std::string repeat(const std::string& text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

std::string replaced(std::string text, const std::string& old_text, const std::string& new_text) {
  const std::size_t at = text.find(old_text);
  if (at == std::string::npos) throw std::logic_error("the text lacks: " + old_text);
  return text.replace(at, old_text.size(), new_text);
}

std::filesystem::path source_path(const std::string& relative) {
  return std::filesystem::path(SOURCE_DIR) / relative;
}

std::string contents(const std::filesystem::path& path) { return read_bytes(path, {}); }

// Agda's interfaces go to the build folder, not to the home of whoever runs the tests.
constexpr const char* kCache = "XDG_CACHE_HOME=" BINARY_DIR "/cache";

Finished certcheck(std::vector<std::string> arguments, const std::filesystem::path& folder) {
  arguments.insert(arguments.begin(), PROGRAM);
  return run({arguments, folder, {kCache}});
}

Finished shell(const std::string& command, const std::filesystem::path& folder) {
  return run({{"bash", "-c", command}, folder, {kCache, "CERTCHECK=" PROGRAM}});
}

void expect_cases(const std::vector<Case>& cases, const Library& library) {
  for (const Case& row : cases) {
    const std::string said = outcome_of(row.claims, {}, library);
    for (const std::string& words : row.says)
      EXPECT_THAT(said, HasSubstr(words)) << row.claims.back();
  }
}

}  // namespace certcheck::test
