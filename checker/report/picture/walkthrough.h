// A trace term by term, each with the redex that the next step contracts.
#pragma once

#include <cstddef>
#include <deque>
#include <string>

#include "core/claims/certificate.h"
#include "report/term_printer.h"

namespace certcheck {

struct Walkthrough {
  struct Line {
    std::size_t number;  // of the steps before this term
    Marked term;
    std::string step = {};  // empty on the last line, unless its step failed
    bool failed = false;
  };

  std::deque<Line> lines;
  bool cut_short = false;
};

// Of a long trace it keeps the start, or else the steps up to the failure.
Walkthrough walk_through(const CheckedClaim& checked, std::size_t most_lines);

}  // namespace certcheck
