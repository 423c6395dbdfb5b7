#include "agda/drafting/draft.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/checks/assumptions.h"
#include "agda/drafting/exports.h"
#include "agda/drafting/survey.h"
#include "agda/findings.h"
#include "agda/mapping/relations.h"
#include "agda/project/names.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {
namespace {

template <class Names>
std::string flow_list(const Names& names) {
  std::string text;
  for (const std::string& name : names)
    text += (text.empty() ? "" : ", ") + (name.starts_with("--") ? name : yaml_scalar(name));
  return "[" + text + "]";
}

std::string section(const std::string& key, const std::vector<std::string>& entries) {
  std::string text = entries.empty() ? "" : "\n" + key + ":\n";
  for (const std::string& entry : entries) text += "  " + entry + "\n";
  return text;
}

std::string describe_family(const Family& family) {
  std::vector<std::string> names;
  for (const Definition* datatype : in_order(family.datatypes))
    names.push_back(names.empty() ? datatype->name : datatype->short_name());
  return listing(names);
}

std::string heading(const Survey& survey) {
  std::vector<std::string> roots = survey.roots;
  std::vector<std::string> samples;
  std::ranges::copy_if(roots, std::back_inserter(samples),
                       [](const std::string& name) { return last_part(name) == "Samples"; });
  std::string text = "certcheck-project: 1\nroots: " + flow_list(roots) + "\n";
  if (!samples.empty()) text += "samples: " + flow_list(samples) + "\n";
  if (survey.include != std::vector<std::string>{"."})
    text += "include: " + flow_list(survey.include) + "\n";
  if (!survey.libraries.empty()) text += "libraries: " + flow_list(survey.libraries) + "\n";
  return text + "generate: {terms: 10000, seed: 1}\n";
}

std::string laws_entry(const Formalization& formalization, const Calculus& calculus) {
  std::vector<std::string> entries;
  for (const Relation& relation : formalization.relations) {
    std::vector<std::string> names;
    for (const Law law : laws_of(formalization, relation))
      names.emplace_back(kLawNames.at(static_cast<std::size_t>(law)));
    const auto is_namesake = [&](const Relation& other) {
      return other.calculus == &calculus &&
             other.definition->short_name() == relation.definition->short_name();
    };
    if (relation.calculus != &calculus || names.empty()) continue;
    entries.push_back(yaml_scalar(std::ranges::count_if(formalization.relations, is_namesake) > 1
                                      ? relation.definition->name
                                      : relation.definition->short_name()) +
                      ": " + flow_list(names));
  }
  return entries.empty() ? "" : "    laws: {" + listing(entries) + "}\n";
}

void add_fit(ProjectDraft& draft, const Described& described, const Fit& fit) {
  const std::vector<std::string> differences = fit.differences();
  draft.remarks.push_back(describe_family(*fit.family) +
                          (differences.empty() ? " is " : " is closest to ") + fit.calculus->name);
  for (const std::string& difference : differences) {
    draft.remarks.push_back("  " + difference);
    draft.text += "  # " + difference + "\n";
  }
  std::string text = fit.as_yaml(described);
  if (!fit.rivals.empty()) {
    const std::string choice = fit.calculus->name + ", or as well " + listing(fit.rivals);
    text.replace(0, text.find('\n'), fmt::format("  {}:  # the map is for {}", kToFillIn, choice));
    draft.remarks.push_back(
        fmt::format("  nothing tells these apart, so replace {} by the one that is meant: {}",
                    kToFillIn, choice));
  }
  draft.text += text;
}

void add_misfit(ProjectDraft& draft, const Fit& nearest, const std::vector<Fit>& fits) {
  const bool is_taken = std::ranges::count(fits, nearest.calculus, &Fit::calculus) > 0 &&
                        nearest.differences().empty();
  draft.remarks.push_back(
      describe_family(*nearest.family) +
      (is_taken ? " is " + nearest.calculus->name +
                      " too, and a project maps each calculus once; draft it apart with --root"
                : " fits no calculus, and is left out; the nearest is " + nearest.calculus->name));
  for (const std::string& difference : nearest.differences())
    draft.remarks.push_back("  " + difference);
  if (!is_taken)
    draft.remarks.push_back(
        "  to gate it, write its calculus from your paper into a YAML file in this folder; "
        "`certcheck calculi " +
        nearest.calculus->name + "` and docs/calculi.md show how");
}

void add_assumptions(ProjectDraft& draft, Described& described) {
  std::array<std::set<std::string>, 4> names;
  for (const Assumption& assumption : assumptions_in(described.workspace)) {
    names.at(static_cast<std::size_t>(assumption.sort))
        .insert(assumption.declaration != nullptr
                    ? shortest_name(described, *assumption.declaration)
                    : assumption.occurrence.what);
  }
  std::string entries;
  const std::array<std::string, 4> keys{"postulates", "holes", "pragmas", "options"};
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (names.at(i).empty()) continue;
    entries += (entries.empty() ? "" : ", ") + keys.at(i) + ": " + flow_list(names.at(i));
    draft.remarks.push_back("it assumes the " + keys.at(i) + " " + listing(names.at(i)));
  }
  if (entries.empty()) return;
  draft.text +=
      "\n# The gate fails until you accept these assumptions, by removing the next #.\n# allow: {" +
      entries + "}\n";
  draft.remarks.emplace_back("  to accept them, remove the # before `allow`");
}

ProjectDraft draft_of(Survey& survey, const Library& library,
                      const std::vector<std::string>& calculus_files) {
  Described& described = *survey.described;
  ProjectDraft draft{heading(survey), {}};
  if (!calculus_files.empty()) draft.text += "calculus-files: " + flow_list(calculus_files) + "\n";
  for (const std::string& sentence : survey.left_out)
    draft.remarks.push_back("left out " + sentence);
  described.progress.phase("Agda describes its definitions");
  Described::Wanted wanted{.definitions = described.types_in(described.modules().own())};
  for (const std::string& name : described.modules().own()) {
    for (const Declaration& declared : described.modules().all().at(name).outline.declarations)
      wanted.types.push_back(&declared);
  }
  described.describe({wanted});
  described.progress.phase("fitting calculi");
  const std::vector<Family> families = families_in(described);
  std::vector<Fit> misfits;
  const std::vector<Fit> fits = best_fits(described, library, families, misfits);
  draft.text += "\ncalculi:\n";
  std::string maps;
  for (const Fit& fit : fits) maps += fit.as_yaml(described);
  std::optional<DraftedMap> drafted;
  if (!fits.empty()) drafted.emplace(described, library, maps);
  for (const Fit& fit : fits) {
    add_fit(draft, described, fit);
    draft.text += laws_entry(drafted.value().formalization, *fit.calculus);
  }
  for (const Fit& nearest : misfits) add_misfit(draft, nearest, fits);
  if (families.empty())
    draft.remarks.emplace_back(
        "no reduction relation between terms was found; `certcheck audit FILE.agda` needs none");
  if (!drafted) {
    draft.text += fmt::format("  {0}: {0}  # no calculus fits\n", kToFillIn);
  } else {
    described.progress.phase("finding translations and theorems");
    const DraftedExports exports = draft_exports(described, library, *drafted);
    draft.text +=
        section("translations", exports.translations) + section("theorems", exports.theorems);
    if (!exports.translations.empty())
      draft.remarks.push_back("found " + counted(exports.translations.size(), "translation") +
                              " and " + counted(exports.theorems.size(), "theorem"));
    draft.remarks.insert(draft.remarks.end(), exports.remarks.begin(), exports.remarks.end());
  }
  add_assumptions(draft, described);
  return draft;
}

}  // namespace

ProjectDraft draft_project(const Request& request, const Library& library,
                           const std::vector<std::string>& roots) {
  const Toolchain toolchain(request.program, request.limits);
  Progress progress(request.progress);
  progress.phase("reading the modules");
  Survey survey(request.project, roots, toolchain, request.limits, progress);
  std::vector<std::string> calculus_files;
  for (const std::string& path : calculus_files_in(request.project, request.limits))
    calculus_files.push_back(std::filesystem::path(path).lexically_relative(request.project));
  try {
    return draft_of(survey, library, calculus_files);
  } catch (const AgdaFailure& failure) {
    throw Malformed(failure.location(),
                    (failure.is_ours() ? "Agda does not accept this module, which certcheck wrote; "
                                         "that is a fault of certcheck:\n"
                                       : "Agda does not accept the formalization:\n") +
                        std::string(failure.what()));
  }
}

}  // namespace certcheck::agda
