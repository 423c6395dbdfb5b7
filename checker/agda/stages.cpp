#include "agda/stages.h"

#include <chrono>
#include "agda/checks/wording.h"

namespace certcheck::agda {
namespace {

using Figures = std::map<std::string, std::size_t>;

std::size_t milliseconds(std::chrono::duration<double> time) {
  return static_cast<std::size_t>(
      std::chrono::duration_cast<std::chrono::milliseconds>(time).count());
}

}  // namespace

void run_with_agda(Described& described, const std::filesystem::path& owner, Report& report,
                   const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  if (!described.toolchain.is_known()) {
    warn(report, {owner}, "gate", "Agda " + described.toolchain.version,
         "certcheck is known to work with Agda " + std::string(Toolchain::kKnownVersions) +
             ", and this is another");
  }
  try {
    described.progress.phase("reading the modules");
    in_isolation(described.modules(), {{owner}, "agda", "Agda"}, report, work);
    described.workspace.require_unchanged();
  } catch (const Unanswered& unanswered) {
    const bool had_a_ledger = report.ledger.has_value();
    report = report_of(unanswered, owner);
    if (had_a_ledger) report.ledger = {.location = {owner}};
  }
  const Workspace::Usage& usage = described.workspace.usage();
  report.extras["agda"] =
      Figures{{"runs", usage.runs},
              {"cached-answers", usage.recalled},
              {"milliseconds", milliseconds(usage.time)},
              {"total-milliseconds", milliseconds(std::chrono::steady_clock::now() - start)}};
}

Report run_stages(Gate& gate, const std::function<void()>& work) {
  run_with_agda(gate.loaded, gate.project.file, gate.report, [&] {
    gate.loaded.load();
    gate.loaded.type_check();
    work();
  });
  auto& figures = std::get<Figures>(gate.report.extras.at("agda"));
  figures["generated-terms"] = figures["confirmed-samples"] = 0;
  for (const Screening& screening : gate.screenings) {
    figures["generated-terms"] += screening.screened;
    figures["confirmed-samples"] += screening.confirmed;
  }
  return std::move(gate.report);
}

bool run_check(Gate& gate, const std::string& name, const std::function<void(Gate&)>& check) {
  return in_isolation(gate.loaded.modules(), {{gate.project.file}, "gate", name}, gate.report,
                      [&] { check(gate); });
}

const Screening* Gate::screening_of(const CalculusMap& map) const {
  const auto found =
      std::ranges::find(screenings, &map, [](const Screening& one) { return &one.map; });
  return found == screenings.end() ? nullptr : &*found;
}

void gather_samples(Gate& gate) {
  const Project& project = gate.project;
  std::vector<std::string> helpers;
  gate.samples = gate.loaded.samples(helpers);
  if (!project.sample_modules.empty()) {
    Explanation& said = pass(gate.report, location_of(project.sample_modules[0]), "gate", "samples",
                             counted(gate.samples.size(), "sample") + " by hand");
    if (!helpers.empty())
      said.add("no samples",
               wrapped(listing(helpers) + ": not terms or derivations, or functions of one"));
  }
  const std::size_t terms = gate.terms_to_generate();
  if (terms == 0 || project.calculi.empty()) return;
  gate.progress.phase("screening generated terms");
  const std::size_t by_hand = gate.samples.size();
  const std::size_t share = (terms + project.calculi.size() - 1) / project.calculi.size();
  for (const CalculusMap& map : project.calculi) {
    const CheckName check{location_of(map.where), "generate", map.calculus->name};
    const bool has_ended = in_isolation(gate.loaded.modules(), check, gate.report, [&] {
      Screening& screening = gate.screenings.emplace_back(gate.loaded, map, share,
                                                          gate.request.seed.value_or(project.seed));
      std::ranges::move(screening.samples(gate.samples.size() - by_hand),
                        std::back_inserter(gate.samples));
    });
    if (!has_ended && gate.screening_of(map) != nullptr) gate.screenings.pop_back();
  }
}

void export_claims(Gate& gate, bool all_by_agda) {
  if (!gate.samples.empty())
    gate.progress.phase("Agda works through " + counted(gate.samples.size(), "sample"));
  Jobs jobs(gate.loaded, all_by_agda);
  if (gate.audit) gate.audit->add_samples(jobs);
  gate.exported = export_samples(gate.loaded, jobs, gate.samples, gate.report);
  if (gate.audit) gate.audit->find_uses(jobs);
  gate.has_exported = true;
}

}  // namespace certcheck::agda
