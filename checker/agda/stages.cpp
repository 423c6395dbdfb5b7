#include "agda/stages.h"

#include <chrono>

#include "agda/checks/wording.h"

namespace certcheck::agda {
namespace {

using Figures = std::map<std::string, std::size_t>;

void report_failure(const Modules& modules, const Location& owner, Report& report,
                    const AgdaFailure& failure) {
  const Location location = failure.location().file.empty() ? owner : failure.location();
  if (failure.is_ours()) {
    leave_undecided(report, location, "internal", "certcheck", "internal",
                    "Agda does not accept this module, which certcheck wrote; that is a fault of "
                    "certcheck, and none of yours")
        .add("Agda", failure.what());
    return;
  }
  std::string name = "Agda";
  for (const auto& [module_name, module] : modules.all()) {
    if (module.path == location.file) name = module.outline.owner_of(location.line);
  }
  reject(report, location, "agda", name, "agda-failed", "Agda does not accept it")
      .add("Agda", failure.what());
}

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
    work();
  } catch (const AgdaFailure& failure) {
    report_failure(described.modules(), {owner}, report, failure);
  } catch (const Obstacle& obstacle) {
    leave_undecided(report, {owner}, "internal", "certcheck", "limit",
                    std::string("certcheck could not go on: ") + obstacle.what());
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
  const std::size_t terms = gate.request.generate.value_or(project.generated_terms);
  if (terms == 0) return;
  gate.progress.phase("screening generated terms");
  const std::size_t by_hand = gate.samples.size();
  const std::size_t share = (terms + project.calculi.size() - 1) / project.calculi.size();
  for (const CalculusMap& map : project.calculi) {
    Screening& screening = gate.screenings.emplace_back(gate.loaded, map, share,
                                                        gate.request.seed.value_or(project.seed));
    std::ranges::move(screening.samples(gate.samples.size() - by_hand),
                      std::back_inserter(gate.samples));
  }
}

void export_claims(Gate& gate, bool all_by_agda) {
  gate.progress.phase("Agda works through " + counted(gate.samples.size(), "sample"));
  Jobs jobs(gate.loaded, all_by_agda);
  if (gate.audit) gate.audit->add_samples(jobs);
  gate.exported = export_samples(gate.loaded, jobs, gate.samples, gate.report);
  if (gate.audit) gate.audit->find_uses(jobs);
}

}  // namespace certcheck::agda
