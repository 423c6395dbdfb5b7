#include "agda/pipeline.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/project/findings.h"
#include "report/results.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kShrinkingRuns = 4;

// The claim's first failure, or else its last success, placed at the sample.
Result verdict_on(const ExportedClaim& claim, const Library& library, const Limits& limits) {
  const Report report = check_source({"<" + claim.name + ">", claim.certificate}, library, limits);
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

// The definition that a failure is in.
std::string definition_at(const Modules& modules, const Location& location) {
  std::string name = "Agda";
  for (const auto& [module_name, module] : modules.all()) {
    if (module.path != location.file) continue;
    name = module_name;
    for (const Declaration& declaration : module.outline.declarations) {
      if (declaration.location.line <= location.line) name = declaration.name;
    }
  }
  return name;
}

struct Failure {
  Sample sample;
  Result result;
};

// Each round is one run of Agda on terms that are a little smaller.
void shrink_failure(Pipeline& pipeline, const std::string& topic, Failure& failure) {
  for (std::size_t round = 0; round < kShrinkingRuns; ++round) {
    const Generated smaller = smaller_samples(pipeline.checked, pipeline.store, failure.sample);
    if (smaller.samples.empty()) return;
    Jobs jobs(pipeline.checked, smaller.code);
    Report ignored;
    const std::size_t before = failure.sample.origin.size();
    for (const ExportedClaim& claim :
         export_samples(pipeline.checked, jobs, smaller.samples, ignored).claims) {
      if (claim.topic != topic || claim.sample->origin.size() >= failure.sample.origin.size())
        continue;
      const Result result = verdict_on(claim, pipeline.library, pipeline.request.limits);
      if (result.verdict == Verdict::rejected) failure = {*claim.sample, result};
    }
    if (failure.sample.origin.size() == before) return;
  }
}

}  // namespace

Report Pipeline::run(const std::function<void()>& rest) {
  const auto start = std::chrono::steady_clock::now();
  try {
    if (checked.type_check(request.program, report)) rest();
  } catch (const AgdaFailure& failure) {
    const bool located = !failure.location().file.empty();
    reject(report, located ? failure.location() : Location{checked.project.file}, "agda",
           definition_at(checked.modules, failure.location()), "agda-failed",
           "Agda does not accept it")
        .add("Agda", failure.what());
  }
  const auto milliseconds = [](auto time) {
    return static_cast<std::size_t>(
        std::chrono::duration_cast<std::chrono::milliseconds>(time).count());
  };
  const Usage& usage = checked.workspace->usage();
  report.extras["agda"] = std::map<std::string, std::size_t>{
      {"runs", usage.runs},
      {"milliseconds", milliseconds(usage.time)},
      {"total-milliseconds", milliseconds(std::chrono::steady_clock::now() - start)},
      {"generated-terms", generated_terms}};
  return std::move(report);
}

void Pipeline::export_all(bool audited) {
  const Project& project = checked.project;
  std::vector<std::string> helpers;
  samples = checked.samples(helpers);
  if (!project.sample_modules.empty()) {
    Explanation& said = pass(report, project.sample_modules[0].location(), "gate", "samples",
                             counted(samples.size(), "sample") + " by hand");
    if (!helpers.empty())
      said.add("no samples", listing(helpers) + ": not terms or derivations, or functions of one");
  }
  const Generated generated =
      generate_samples(checked, store, request.generate.value_or(project.generated_terms),
                       request.seed.value_or(project.seed), report);
  generated_terms = generated.terms;
  samples.insert(samples.end(), generated.samples.begin(), generated.samples.end());

  Jobs jobs(checked, generated.code);
  if (audited) audit.emplace(checked, library, report).add_samples(jobs);
  exported = export_samples(checked, jobs, samples, report);
  if (audited) audit->find_uses(jobs);
}

void Pipeline::check_claims() {
  ByName<Failure> generated_failures;
  for (const ExportedClaim& claim : exported.claims) {
    const Result result = verdict_on(claim, library, request.limits);
    if (!claim.sample->origin || claim.topic.empty() || result.verdict != Verdict::rejected) {
      report.results.push_back(result);
      if (claim.sample->origin && result.verdict == Verdict::rejected)
        report.results.back().explanation.add("in Agda", claim.sample->source);
      continue;
    }
    const auto known =
        generated_failures.try_emplace(claim.topic, Failure{*claim.sample, result}).first;
    if (claim.sample->origin.size() < known->second.sample.origin.size())
      known->second = {*claim.sample, result};
  }
  for (auto& [topic, failure] : generated_failures) {
    if (&failure == &generated_failures.begin()->second)
      shrink_failure(*this, topic, failure);  // the first only, to bound Agda's runs
    failure.result.explanation.add("in Agda", failure.sample.source);
    if (const Declaration* declared = checked.declaration(topic))
      failure.result.location = declared->location;
    report.results.push_back(failure.result);
  }
}

}  // namespace certcheck::agda
