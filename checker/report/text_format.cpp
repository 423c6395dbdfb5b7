#include <fmt/core.h>

#include <algorithm>

#include "reader/characters.h"
#include "report/formats.h"

namespace certcheck {
namespace {

std::string paint(std::string_view text, std::string_view code, const TextStyle& style) {
  return style.colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : std::string(text);
}

std::string paint(Verdict verdict, const TextStyle& style) {
  static constexpr std::array<std::string_view, 5> kCodes{"1;32", "1;36", "1;33", "1;31", "1;31"};
  return paint(name_of(verdict), kCodes.at(static_cast<std::size_t>(verdict)), style);
}

std::string excerpt(const Location& location, const TextStyle& style) {
  if (location.excerpt.empty()) return "";
  std::string line = location.excerpt;
  std::ranges::replace(line, '\t', ' ');
  std::size_t before = 0;
  for (std::size_t column = 1; column < location.excerpt_column; ++column) {
    before += character_size(std::string_view(line).substr(before));
  }
  return fmt::format("  {:>5} | {}\n  {:>{}} | {}{}\n", location.line, line, "",
                     std::max<std::size_t>(5, std::to_string(location.line).size()),
                     std::string(width_of(std::string_view(line).substr(0, before)), ' '),
                     paint("^", "1;31", style));
}

std::string notes(const Explanation& explanation, const TextStyle& style) {
  std::size_t width = 0;
  for (const Note& note : explanation.notes) width = std::max(width, width_of(note.label));
  const std::string indent(width + 6, ' ');
  std::string text;
  for (const auto& [label, content] : explanation.notes) {
    text += "    " + paint(label, "1", style) + std::string(width - width_of(label) + 2, ' ');
    for (const char c : content.text) text += c == '\n' ? "\n" + indent : std::string(1, c);
    text += "\n";
    if (content.begin == content.end) continue;
    const std::string_view marked = std::string_view(content.text).substr(0, content.end);
    text += indent + std::string(width_of(marked.substr(0, content.begin)), ' ') +
            paint(std::string(width_of(marked.substr(content.begin)), '^'), "1;31", style) + "\n";
  }
  return text;
}

}  // namespace

std::string as_text(const Location& location) {
  if (location.line == 0) return location.file.empty() ? "certcheck" : location.file;
  return fmt::format("{}:{}:{}", location.file, location.line, location.column);
}

std::string as_text(const Explanation& explanation, const TextStyle& style) {
  std::string text = explanation.summary + "\n" + notes(explanation, style);
  text.pop_back();
  return text;
}

std::string results_as_text(const Report& report, const TextStyle& style) {
  std::string text;
  for (const Result& result : report.results) {
    if ((style.quiet || result.routine) && result.verdict <= Verdict::expected && !result.warning)
      continue;
    text += fmt::format("{}: {}{}: {} \"{}\": {}\n", as_text(result.location),
                        result.warning          ? paint("warning", "1;33", style)
                        : !result.label.empty() ? paint(result.label, "1", style)
                                                : paint(result.verdict, style),
                        result.code.empty() ? "" : " [" + result.code + "]", result.kind,
                        paint(result.name, "1", style), result.explanation.summary);
    if (result.verdict == Verdict::rejected) text += excerpt(result.location, style);
    text += notes(result.explanation, style);
  }
  return text;
}

std::string errors_as_text(const Report& report, const TextStyle& style) {
  std::string text;
  for (const Error& error : report.errors) {
    text += fmt::format("{}: {}: {}\n{}", as_text(error.location), paint(error.verdict, style),
                        error.message, excerpt(error.location, style));
  }
  return text;
}

std::string verdict_as_text(const Report& report, const TextStyle& style) {
  std::string text = fmt::format("{}: {} verified, {} expected", paint(report.verdict(), style),
                                 report.count(Verdict::verified), report.count(Verdict::expected));
  const auto is_only_tested = [](const Result& result) {
    return result.kind == "statement" || result.warning;
  };
  if (std::ranges::count(report.results, "statement", &Result::kind) > 0 &&
      std::ranges::all_of(report.results, is_only_tested)) {
    text = fmt::format("{}: {} without a counterexample, {} not testable",
                       report.verdict() == Verdict::verified ? "no-counterexample"
                                                             : paint(report.verdict(), style),
                       std::ranges::count(report.results, "no-counterexample", &Result::label),
                       std::ranges::count(report.results, "not-testable", &Result::label));
  }
  for (const Verdict verdict : {Verdict::rejected, Verdict::undecided, Verdict::malformed}) {
    if (report.count(verdict) > 0)
      text += fmt::format(", {} {}", report.count(verdict), name_of(verdict));
  }
  return text + "\n";
}

}  // namespace certcheck
