#include "agda/gate.h"

#include <algorithm>
#include <cctype>

#include "agda/coverage.h"
#include "agda/lock.h"
#include "agda/pipeline.h"
#include "agda/project/assumptions.h"
#include "agda/project/findings.h"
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

void check_lock(Pipeline& pipeline) {
  const fs::path path = pipeline.checked.project.lock_path();
  const Lock present = present_state(pipeline.checked, pipeline.library, pipeline.exported.claims);
  Report& report = pipeline.report;
  if (!pipeline.request.update && fs::exists(path))
    return compare(read_lock(path, pipeline.request.limits), present, path, report);
  if (!pipeline.request.update) {
    pass(report, {path}, "gate", "lock",
         "there is no lock file, so no statement is held fixed; `--update` writes one");
  } else if (report.verdict() == Verdict::verified) {
    write_file(path, as_yaml(present));
    pass(report, {path}, "gate", "lock", "recorded the present state");
  } else {
    reject(report, {path}, "gate", "lock", "not-updated",
           "the lock file is left as it was, since the gate fails");
  }
}

void finish_audit(Pipeline& pipeline, bool list_each) {
  const std::size_t failures =
      pipeline.report.results.size() - pipeline.report.count(Verdict::verified);
  const std::size_t instances = pipeline.audit->discharge(list_each);
  if (pipeline.report.results.size() - pipeline.report.count(Verdict::verified) > failures) return;
  pass(pipeline.report, pipeline.checked.project.axioms[0].location(), "gate", "audit",
       instances == 0 ? "these samples use no instance of the axiom"
                      : "Agda proves " + counted(instances, "instance") +
                            " of the axiom; in general it stays an assumption, and a false one");
}

}  // namespace

Report export_certificates(const Request& request, const Library& library, fs::path folder) {
  const Project project(request.project, library, request.limits);
  if (folder.empty()) folder = (project.folder / "certificates").lexically_normal();
  Pipeline pipeline(request, library, project);
  return pipeline.run([&] {
    pipeline.export_all(false);
    const bool whole = std::ranges::none_of(pipeline.report.results, [](const Result& result) {
      return result.kind == "export" || result.kind == "map";
    });
    pipeline.check_claims();
    check_reach(pipeline.checked, pipeline.exported, pipeline.report);
    if (whole) write_certificates(pipeline.exported.claims, folder, pipeline.report);
  });
}

Report gate(const Request& request, const Library& library) {
  const Project project(request.project, library, request.limits);
  Pipeline pipeline(request, library, project);
  check_assumptions(project, pipeline.checked.modules, pipeline.report);
  return pipeline.run([&] {
    pipeline.export_all(!project.axioms.empty());
    pipeline.check_claims();
    check_reach(pipeline.checked, pipeline.exported, pipeline.report);
    check_coverage(pipeline.checked, pipeline.exported, pipeline.generated_terms > 0,
                   pipeline.report);
    if (pipeline.audit) finish_audit(pipeline, false);
    check_lock(pipeline);
  });
}

Report audit_project(const Request& request, const Library& library) {
  const Project project(request.project, library, request.limits);
  if (project.axioms.empty())
    throw Malformed({project.file},
                    "name the axiom to audit in the project file, as `audit: {axiom: NAME}`");
  Pipeline pipeline(request, library, project);
  return pipeline.run([&] {
    pipeline.export_all(true);
    finish_audit(pipeline, true);
  });
}

}  // namespace certcheck::agda
