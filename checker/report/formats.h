// A report in each output format.
#pragma once

#include <string>
#include <string_view>

#include "report/report.h"

namespace certcheck {

struct TextStyle {
  bool colour = false;
  bool quiet = false;  // leave out the claims that passed
};

std::string results_as_text(const Report& report, const TextStyle& style = {});
std::string errors_as_text(const Report& report, const TextStyle& style = {});
std::string verdict_as_text(const Report& report, const TextStyle& style = {});
// The summary, then the notes in two columns.
std::string as_text(const Explanation& explanation, const TextStyle& style = {});
// "file:line:column".
std::string as_text(const Location& location);

std::string as_json(const Report& report);
std::string as_junit(const Report& report);
// Workflow commands, which GitHub shows as annotations at file and line.
std::string as_github(const Report& report);

// For HTML too. What is not valid text becomes U+FFFD.
std::string escape_xml(std::string_view text);

}  // namespace certcheck
