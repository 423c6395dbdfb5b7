// export, gate and audit, from start to finish.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include <chrono>
#include "agda/driver/progress.h"
#include "agda/driver/unanswered.h"
#include "reader/library.h"
#include "report/report.h"

namespace certcheck::agda {

struct Request {
  std::filesystem::path project;
  std::string program;
  Limits limits;
  std::optional<std::size_t> generate = {};  // these two go before the project file's
  std::optional<std::uint64_t> seed = {};
  bool update = false;
  Progress::Style progress = Progress::Style::silent;
  std::optional<std::chrono::seconds> budget = {};  // for testing statements, or fitting calculi
};

// An empty folder means `certificates` beside the project file.
Report export_certificates(const Request& request, const Library& library,
                           std::filesystem::path folder);
Report gate(const Request& request, const Library& library);
Report audit_project(const Request& request, const Library& library);
// The project is an Agda file. With no names, its postulates and its lemmas with holes are tested.
// The proofs of what is refuted are written to `kept`, unless that is empty.
Report audit_module(const Request& request, const std::vector<std::string>& names,
                    const std::filesystem::path& kept);
// Whether a file's text is that of such proofs.
bool is_kept_refutation(std::string_view text);
// The project is a certificate, and the formalization is the built-in one.
Report audit_certificate(const Request& request, const Library& library);

// All that is said of a command that Agda left without an answer. Each of the above may throw that.
Report report_of(const Unanswered& unanswered, const std::filesystem::path& owner);

}  // namespace certcheck::agda
