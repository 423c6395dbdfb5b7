#include "agda/gate.h"

#include <algorithm>
#include <cctype>

#include "agda/gate_page.h"
#include "agda/stages.h"
#include "system/files.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kExportedHeader =
    "# Written by `certcheck export`. Every term in it was computed by Agda.\n";

std::string file_name_for(const std::string& topic) {
  std::string name = topic.empty() ? "samples" : topic;
  for (char& c : name)
    c = static_cast<unsigned char>(c) >= 0x80 || std::isalnum(static_cast<unsigned char>(c)) != 0
            ? c
            : '-';
  return name + ".yaml";
}

// Files of an earlier export that this one does not write again are removed. No other file is.
void write_certificates(const std::vector<ExportedClaim>& claims, const fs::path& folder,
                        Report& report) {
  std::map<fs::path, std::string> files;
  for (const ExportedClaim& claim : claims) {
    std::string& text = files[folder / file_name_for(claim.topic)];
    text += (text.empty() ? std::string(kExportedHeader) : "---\n") + claim.certificate;
  }
  fs::create_directories(folder);
  std::vector<fs::path> stale;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    const bool ours = entry.is_regular_file() && entry.path().extension() == ".yaml" &&
                      read_bytes(entry.path(), {}).starts_with(kExportedHeader);
    if (!ours && files.contains(entry.path()))
      throw Malformed({entry.path()},
                      "the export would overwrite this file, which it did not write; choose "
                      "another folder with -o");
    if (ours && !files.contains(entry.path())) stale.push_back(entry.path());
  }
  for (const auto& [path, text] : files) write_file(path, text);
  for (const fs::path& path : stale) fs::remove(path);
  pass(report, {folder}, "export", "certificates",
       "wrote " + counted(claims.size(), "claim") + " in " + counted(files.size(), "file"));
}

void finish_audit(Gate& gate, bool list_each) {
  const std::size_t failures = failures_in(gate.report);
  gate.progress.phase("Agda proves the instances of the axiom");
  const std::size_t instances = gate.audit.value().discharge(list_each);
  if (failures_in(gate.report) > failures) return;
  pass(gate.report, location_of(gate.project.axioms[0]), "gate", "audit",
       instances == 0 ? "these samples use no instance of the axiom"
                      : "Agda proves " + counted(instances, "instance") +
                            " of the axiom; in general it stays an assumption");
}

// What the engine has found counts only once Agda has been through the samples.
void compare_with_calculi(Gate& gate) {
  const bool is_confirmed = run_check(gate, "samples", [](Gate& own) {
    gather_samples(own);
    if (!own.project.axioms.empty()) own.audit.emplace(own.loaded, own.library, own.report);
    export_claims(own, false);
  });
  if (is_confirmed) {
    run_check(gate, "steps", check_steps);
    run_check(gate, "types", check_types);
    run_check(gate, "syntax", check_syntax);
  }
  run_check(gate, "arguments", check_arguments);
  run_check(gate, "laws", check_laws);
  run_check(gate, "judgments", check_judgments);
  if (!is_confirmed) return;
  run_check(gate, "theorems", check_theorems);
  run_check(gate, "coverage", check_coverage);
  run_check(gate, "ledger", record_comparisons);
  if (gate.audit) run_check(gate, "audit", [](Gate& own) { finish_audit(own, false); });
}

}  // namespace

Report export_certificates(const Request& request, const Library& library, fs::path folder) {
  const Project project(request.project, library, request.limits);
  if (project.calculi.empty())
    throw Malformed({project.file},
                    "certificates are about a calculus, and this project maps none");
  if (folder.empty()) folder = (project.folder / "certificates").lexically_normal();
  Gate gate(request, library, project);
  return run_stages(gate, [&] {
    if (!gate.loaded.resolve(gate.report)) return;
    gather_samples(gate);
    export_claims(gate, true);
    const bool whole = std::ranges::none_of(gate.report.results, [](const Result& result) {
      return result.kind == "export" || result.kind == "map" ||
             result.verdict == Verdict::undecided;
    });
    for (const auto check : {check_steps, check_types, check_theorems}) check(gate);
    if (whole) write_certificates(gate.exported.claims, folder, gate.report);
  });
}

Report gate(const Request& request, const Library& library) {
  const Project project(request.project, library, request.limits);
  Gate gate(request, library, project);
  gate.report.ledger = {.location = {project.file}};
  return run_stages(gate, [&] {
    list_assumptions(gate);
    check_assumptions(gate);
    run_check(gate, "roots", check_reach_of_roots);
    bool is_resolved = false;
    run_check(gate, "map", [&](Gate&) { is_resolved = gate.loaded.resolve(gate.report); });
    const bool is_listed = run_check(gate, "ledger", list_definitions);
    if (!is_resolved) return;
    compare_with_calculi(gate);
    run_check(gate, "postulates", check_postulates);
    if (!is_listed) return;
    run_check(gate, "scope", check_scope);
    run_check(gate, "lock", check_lock);
    gate.report.inset = comparison_as_html(gate);
  });
}

Report audit_project(const Request& request, const Library& library) {
  const Project project(request.project, library, request.limits);
  if (project.axioms.empty())
    throw Malformed({project.file},
                    "name the axiom to audit in the project file, as `audit: {axiom: NAME}`");
  Gate gate(request, library, project);
  return run_stages(gate, [&] {
    if (!gate.loaded.resolve(gate.report)) return;
    gather_samples(gate);
    gate.audit.emplace(gate.loaded, library, gate.report);
    export_claims(gate, false);
    for (const auto check : {check_steps, check_types}) check(gate);
    finish_audit(gate, true);
  });
}

}  // namespace certcheck::agda
