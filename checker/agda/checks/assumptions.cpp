// Each assumption needs an entry of its own under `allow`.
#include <fmt/core.h>

#include "agda/checks/checks.h"

namespace certcheck::agda {
namespace {

void check_allowance(Gate& gate, const Allowance& allowance) {
  if (allowance.fit == Allowance::Fit::exact) return;
  std::set<std::string> subjects;
  for (const Assumption* meaning : allowance.meanings) subjects.insert(meaning->subject);
  const std::string noun(name_of(allowance.sort));
  const Yaml& entry = allowance.entry;
  if (allowance.fit == Allowance::Fit::loose) {
    warn(gate.report, location_of(entry), noun, entry.string(),
         "this covers " + listing(subjects) + "; give each an entry of its own");
    return;
  }
  reject(gate.report, location_of(entry), noun, entry.string(),
         allowance.sort == Assumption::Sort::pragma ? "unsafe" : noun,
         fmt::format("this allows one {}, but {} and {} both have the name", noun,
                     *subjects.begin(), *std::next(subjects.begin())));
}

std::string in_words(const Assumption& assumption) {
  if (assumption.sort == Assumption::Sort::hole) return "in " + assumption.subject;
  return assumption.name();
}

void refuse_assumption(Gate& gate, const Assumption& assumption) {
  const std::string noun(name_of(assumption.sort));
  const bool is_unsafe =
      assumption.sort == Assumption::Sort::pragma || assumption.sort == Assumption::Sort::option;
  reject(gate.report, assumption.location, noun, is_unsafe ? assumption.subject : assumption.name(),
         is_unsafe ? "unsafe" : noun,
         fmt::format("the project file does not allow the {0} {1}; to accept it, list it under "
                     "`allow: {0}s`",
                     noun, in_words(assumption)));
}

}  // namespace

void check_assumptions(Gate& gate) {
  const std::size_t before = failures_in(gate.report);
  for (const Allowance& allowance : gate.allowances) check_allowance(gate, allowance);
  std::set<std::string> assumed;
  for (const Assumption& assumption : gate.assumptions) {
    if (allowance_for(gate.allowances, assumption) == nullptr) {
      refuse_assumption(gate, assumption);
    } else if (assumed.insert(in_words(assumption)).second) {
      gate.ledger().add(
          Ledger::Subject::assumption, assumption.name(),
          {Evidence::Kind::assumed, fmt::format("as an allowed {}", name_of(assumption.sort))});
    }
  }
  if (failures_in(gate.report) > before) return;
  pass(gate.report, {gate.project.file}, "gate", "assumptions",
       assumed.empty() ? "no postulate, hole, unsafe pragma or unsafe option"
                       : "only what the project file allows: " + listing(assumed));
}

}  // namespace certcheck::agda
