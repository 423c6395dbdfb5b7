// JUnit XML and GitHub annotations.
#include <fmt/core.h>

#include "core/text/unicode.h"
#include "reader/characters.h"
#include "report/formats.h"
#include "report/gaps.h"

namespace certcheck {
namespace {

std::string test_case(const Location& location, const std::string& name, const std::string& body) {
  return fmt::format(
      "    <testcase classname=\"{0}\" name=\"{1}\" file=\"{0}\" line=\"{2}\">\n      {3}\n    "
      "</testcase>\n",
      escape_xml(location.file), escape_xml(name), location.line, body);
}

std::string test_case(const Location& location, const std::string& name, Verdict verdict,
                      const std::string& code, const Explanation& explanation) {
  const std::string text = escape_xml(as_text(location) + ": " + as_text(explanation));
  const std::string body =
      verdict <= Verdict::expected
          ? fmt::format("<system-out>{}</system-out>", text)
          : fmt::format(R"(<{0} type="{1}" message="{2}">{3}</{0}>)",
                        verdict == Verdict::rejected ? "failure" : "error", escape_xml(code),
                        escape_xml(explanation.summary), text);
  return test_case(location, name, body);
}

std::string title_of(const Remark& remark) {
  return remark.name.empty() ? std::string(name_of(remark.kind)) : remark.name;
}

std::string skipped_case(const Remark& remark) {
  return test_case(
      remark.location, title_of(remark),
      fmt::format(R"(<skipped message="{}: {}">{}</skipped>)", name_of(remark.kind),
                  escape_xml(remark.explanation.summary), escape_xml(as_text(remark.explanation))));
}

std::string escape_command(std::string_view text, std::string_view special) {
  std::string escaped;
  for (const char c : text) {
    const bool plain =
        c != '%' && c != '\n' && c != '\r' && special.find(c) == std::string_view::npos;
    escaped += plain ? std::string(1, c) : fmt::format("%{:02X}", static_cast<int>(c));
  }
  return escaped;
}

std::string annotation(const Location& location, const std::string& title,
                       const std::string& message, const std::string& level = "error") {
  std::string text = "::" + level + " ";
  if (!location.file.empty()) text += "file=" + escape_command(location.file, ":,") + ",";
  if (location.line > 0) text += fmt::format("line={},col={},", location.line, location.column);
  return text + "title=" + escape_command(title, ":,") + "::" + escape_command(message, "") + "\n";
}

}  // namespace

std::string escape_xml(std::string_view text) {
  std::string escaped;
  const std::string valid =
      decode_text("  " + std::string(text));  // the spaces keep a leading byte-order mark
  for (std::string_view rest = std::string_view(valid).substr(2); !rest.empty();) {
    const std::string_view character = rest.substr(0, character_size(rest));
    rest.remove_prefix(character.size());
    if (character.find_first_of("&<>\"'") == 0) {
      escaped += fmt::format("&#{};", static_cast<int>(character.front()));
    } else {
      escaped += character == "\uFFFE" || character == "\uFFFF" ? kReplacementCharacter : character;
    }
  }
  return escaped;
}

std::string as_junit(const Report& report) {
  std::string cases;
  for (const Result& result : report.results) {
    cases +=
        test_case(result.location, result.name, result.verdict, result.code, result.explanation);
  }
  for (const Error& error : report.errors) {
    cases += test_case(error.location, as_text(error.location), error.verdict,
                       std::string(name_of(error.verdict)), {error.message});
  }
  const std::vector<Remark> remarks = remarks_and_gaps(report);
  for (const Remark& remark : remarks) cases += skipped_case(remark);
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"certcheck\" tests=\"{}\" failures=\"{}\" errors=\"{}\"{}>\n{}  "
      "</testsuite>\n</testsuites>\n",
      report.results.size() + report.errors.size() + remarks.size(),
      report.count(Verdict::rejected),
      report.count(Verdict::undecided) + report.count(Verdict::malformed),
      remarks.empty() ? "" : fmt::format(" skipped=\"{}\"", remarks.size()), cases);
}

std::string as_github(const Report& report) {
  std::string text;
  for (const Result& result : report.results) {
    if (result.verdict <= Verdict::expected) continue;
    text += annotation(result.location, result.name + " [" + result.code + "]",
                       as_text(result.explanation));
  }
  for (const Error& error : report.errors) {
    text += annotation(error.location, std::string(name_of(error.verdict)), error.message);
  }
  for (const Remark& remark : remarks_and_gaps(report)) {
    const std::string said = as_text(remark.explanation);
    if (remark.warns()) {
      text += annotation(remark.location, title_of(remark), said, "warning");
    } else if (remark.kind != Remark::Kind::no_counterexample) {
      text += annotation(remark.location, title_of(remark),
                         fmt::format("{}: {}", name_of(remark.kind), said), "notice");
    }
  }
  return text + verdict_as_text(report);
}

}  // namespace certcheck
