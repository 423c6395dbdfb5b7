// The outcome of a run, as plain data that every output format renders.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/certificate.h"
#include "reader/location.h"
#include "report/term_printer.h"

namespace certcheck {

struct Note {
  std::string label;
  Marked content;
};

struct Explanation {
  void add(std::string label, Marked content) {
    notes.push_back({std::move(label), std::move(content)});
  }
  void add(std::string label, std::string text) { add(std::move(label), Marked{std::move(text)}); }

  std::string summary;
  std::vector<Note> notes = {};
};

struct Result {
  Location location;  // of the fault, or else of the claim
  std::string name;
  std::string kind;
  Verdict verdict = Verdict::rejected;
  std::string code = {};
  Explanation explanation = {};
  std::map<std::string, std::size_t> counts = {};  // steps, rows, nodes, edges
  std::map<std::string, bool> facts = {};          // complete, counterexample
  bool routine = false;  // one of many, so text leaves it out if it passed
  bool warning = false;  // it passed, but is shown in every format, and also with --quiet
  std::string label =
      {};  // said instead of `verified`, where nothing failed and nothing is shown to hold
};

// A file, document or claim that could not be read.
struct Error {
  Location location;
  std::string message;
  Verdict verdict = Verdict::malformed;
};

struct Report {
  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] std::size_t count(Verdict wanted) const;
  void append(Report other);

  std::vector<Result> results = {};
  std::vector<Error> errors = {};
  // What a command found beside verdicts, as further keys of the JSON output.
  std::map<std::string, std::variant<std::string, std::map<std::string, std::size_t>>> extras = {};
  std::string inset = {};  // HTML that the page has between what failed and what passed
  Verdict of_the_core = Verdict::verified;  // no report is better than that
};

// Runs `work`, and turns bad input and reached limits into errors of the report.
void reporting_errors(Report& report, const std::string& file, const std::function<void()>& work);

std::string_view name_of(Verdict verdict);
std::string_view name_of(Code code);

// "1 step", "2 steps".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace certcheck
