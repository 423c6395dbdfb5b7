// All that a gate could have checked, with the evidence that it has for each. The rows are listed
// before any check runs, so what no check looked at shows.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "reader/location.h"

namespace certcheck {

struct Evidence {
  enum class Kind {
    compared,  // with the calculus, in both directions
    tested,    // tried on instances, or run as part of a comparison
    locked,
    waived,
    assumed,
  };

  Kind kind;
  std::string detail = {};
  std::size_t count = 0;  // of the terms or instances, if that is known
};

struct LedgerRow {
  enum class Subject { relation, function, judgment, translation, theorem, assumption };
  enum class Gap { none, not_compared, not_locked, not_allowed };

  [[nodiscard]] bool has(Evidence::Kind kind) const;
  [[nodiscard]] Gap gap() const;

  Subject subject;
  std::string name;   // qualified, and different for each row of its subject
  std::string label;  // for a list of many
  Location location;
  std::string why;  // it has a gap, if it has
  std::vector<Evidence> evidence = {};
};

struct Ledger {
  using Subject = LedgerRow::Subject;

  // These two do nothing if there is no such row.
  void add(Subject subject, const std::string& name, const Evidence& evidence);
  void explain(Subject subject, const std::string& name, const std::string& why);

  [[nodiscard]] std::vector<const LedgerRow*> with_gap(LedgerRow::Gap gap) const;
  // "2 of 4 relations compared, 31 theorems locked, 1 assumption".
  [[nodiscard]] std::string scope() const;

  Location location;  // of the project
  std::vector<LedgerRow> rows = {};
  bool is_listed = false;  // the run got far enough to know the rows
};

std::string_view name_of(Evidence::Kind kind);
std::string_view name_of(LedgerRow::Subject subject);
std::string_view name_of(LedgerRow::Gap gap);

// "compared on 600 terms; locked".
std::string evidence_as_text(const LedgerRow& row);

}  // namespace certcheck
