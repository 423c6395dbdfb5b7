// The core checks each claim that was exported. A topic that fails on several generated samples
// is reported once, on the smallest.
#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/wording.h"
#include "report/checking.h"

namespace certcheck::agda {
namespace {

// The claim's first failure, or else its last success, placed at the sample.
Result verdict_on(const Gate& gate, const ExportedClaim& claim) {
  const Report report =
      check_source({"<" + claim.name + ">", claim.certificate}, gate.library, gate.request.limits);
  if (!report.errors.empty())
    return {claim.sample->location, claim.name, "export",
            Verdict::rejected,      "export",   {report.errors[0].message}};
  const auto failed = std::ranges::find_if(
      report.results, [](const Result& result) { return result.verdict != Verdict::verified; });
  Result result = failed != report.results.end() ? *failed : report.results.back();
  result.location = claim.sample->location;
  result.name = claim.name;
  result.routine = true;
  return result;
}

// The samples that are there to confirm a mistake, with the topic that they must fail on.
ByName<std::string> confirming_samples(const Gate& gate) {
  ByName<std::string> topics;
  for (const Screening& screening : gate.screenings) {
    for (const auto& [key, mistake] : screening.mistakes) {
      const Fault& fault = mistake.example;
      if (mistake.sample.empty() || fault.sort == Fault::Sort::wide_term) continue;
      topics[mistake.sample] = fault.sort == Fault::Sort::wrong_image
                                   ? gate.project.exports[fault.hole].name.string()
                                   : "";
    }
  }
  return topics;
}

void check_claims(Gate& gate) {
  const ByName<std::string> confirming = confirming_samples(gate);
  ByName<std::pair<const Sample*, Result>> smallest;
  for (const ExportedClaim& claim : gate.exported.claims) {
    const auto confirms = confirming.find(claim.sample->name);
    if (confirms != confirming.end() && confirms->second != claim.topic) continue;
    const Result result = verdict_on(gate, claim);
    if (confirms != confirming.end() && result.verdict == Verdict::verified) {
      leave_undecided(gate.report, result.location, "internal", claim.name, "internal",
                      "certcheck computed a wrong term here, and Agda a right one; that is a fault "
                      "of certcheck")
          .add("in Agda", wrapped(to_readable(claim.sample->known.value().value)));
    } else if (!claim.sample->is_generated() || result.verdict != Verdict::rejected) {
      gate.report.results.push_back(result);
    } else if (confirms == confirming.end() ||
               !claim.topic.empty()) {  // a wrong step has its finding
      const auto known = smallest.try_emplace(claim.topic, claim.sample, result).first;
      if (claim.sample->size < known->second.first->size) known->second = {claim.sample, result};
    }
  }
  for (auto& [topic, failure] : smallest) {
    auto& [sample, result] = failure;
    result.explanation.add("in Agda", wrapped(to_readable(sample->known.value().value)));
    if (const Declaration* declared = gate.loaded.declaration(topic))
      result.location = declared->location;
    gate.report.results.push_back(result);
  }
}

void check_reach(Gate& gate, const Yaml& name, const std::string& kind, std::size_t screened) {
  const bool failed_already = std::ranges::any_of(gate.report.results, [&](const Result& result) {
    return result.verdict != Verdict::verified &&
           (result.name == name.text() || result.name.starts_with(name.string() + " on "));
  });
  if (failed_already) return;
  const Exported::Reach reach = gate.exported.reach[name.string()];
  Explanation& said =
      reach.applied > 0
          ? pass(gate.report, location_of(name), kind, name.string(),
                 "holds on " + counted(reach.applied, "sample") +
                     (screened > 0 ? ", and on " + counted(screened, "screened term") : ""))
          : reject(gate.report, location_of(name), kind, name.string(), "unexercised",
                   "it was applied to no sample; add one that it takes");
  if (!reach.misfits.empty()) said.add("ill-typed on", wrapped(listing(reach.misfits)));
}

}  // namespace

void check_theorems(Gate& gate) {
  check_claims(gate);
  for (std::size_t i = 0; i < gate.project.exports.size(); ++i) {
    const Export& listed = gate.project.exports[i];
    std::size_t screened = 0;
    for (Screening& screening : gate.screenings) screened += screening.images[i];
    if (listed.shows != Export::Shows::statement)
      check_reach(gate, listed.name,
                  listed.shows == Export::Shows::translation ? "translation" : "theorem", screened);
  }
  for (const Connection& connection : gate.project.connections)
    check_reach(gate, connection.name, "connection", 0);
}

}  // namespace certcheck::agda
