#include "report/gaps.h"

#include <fmt/core.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <span>

namespace certcheck {
namespace {

using LedgerRows = std::vector<const LedgerRow*>;

constexpr std::size_t kNamesOfASubject = 20;
constexpr std::size_t kNamesOfAReason = 4;

std::string labels_of(const LedgerRows& rows, std::size_t most) {
  std::vector<std::string> labels;
  for (const LedgerRow* row : std::span(rows).first(std::min(most, rows.size())))
    labels.push_back(row->label);
  const std::size_t more = rows.size() - labels.size();
  return fmt::format("{}{}", fmt::join(labels, ", "),
                     more == 0 ? "" : fmt::format(" and {} more", more));
}

// In the order of their first rows.
template <class Key>
std::vector<LedgerRows> grouped(const LedgerRows& rows, Key LedgerRow::*key) {
  std::vector<LedgerRows> groups;
  for (const LedgerRow* row : rows) {
    const auto known = std::ranges::find_if(
        groups, [&](const LedgerRows& group) { return group.front()->*key == row->*key; });
    (known == groups.end() ? groups.emplace_back() : *known).push_back(row);
  }
  return groups;
}

Explanation summary_of(const LedgerRows& rows) {
  std::vector<std::string> parts;
  bool is_cut = false;
  for (const LedgerRows& group : grouped(rows, &LedgerRow::subject)) {
    parts.push_back(fmt::format("{}{} {}", name_of(group.front()->subject),
                                group.size() == 1 ? "" : "s", labels_of(group, kNamesOfASubject)));
    is_cut = is_cut || group.size() > kNamesOfASubject;
  }
  Explanation explanation{fmt::format("{}", fmt::join(parts, "; "))};
  const std::vector<LedgerRows> reasons = grouped(rows, &LedgerRow::why);
  for (const LedgerRows& group : reasons) {
    const std::string which = reasons.size() == 1 ? "" : labels_of(group, kNamesOfAReason) + ": ";
    explanation.add("why", which + group.front()->why);
  }
  if (is_cut) explanation.add("note", "`--format json` and `--format html` list them all");
  return explanation;
}

}  // namespace

std::vector<Remark> remarks_and_gaps(const Report& report) {
  std::vector<Remark> remarks = report.remarks;
  if (!report.ledger) return remarks;
  const auto add = [&](LedgerRow::Gap gap, Remark::Kind kind) {
    const LedgerRows rows = report.ledger->with_gap(gap);
    if (!rows.empty()) remarks.push_back({kind, report.ledger->location, "", "", summary_of(rows)});
  };
  add(LedgerRow::Gap::not_compared, Remark::Kind::not_compared);
  add(LedgerRow::Gap::not_locked, Remark::Kind::not_locked);
  return remarks;
}

}  // namespace certcheck
