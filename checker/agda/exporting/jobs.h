// Calls on samples, gathered so that one run of Agda normalises them all.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/exporting/checked.h"
#include "agda/syntax/output_reader.h"

namespace certcheck::agda {

// A translation function or theorem of the project file, with its names resolved.
struct Callable {
  // As a `Call` of the Agda library.
  [[nodiscard]] std::string on(const std::string& subject) const {
    return before + subject + after;
  }

  const Definition* takes;  // the datatype of its subject
  std::string before;
  std::string after;
};

// Nothing, with the reason in the report, if a name does not resolve.
std::optional<Callable> resolve_call(const Checked& checked, const Export& exported, AgdaCode& code,
                                     Report& report);

class Jobs {
 public:
  using Id = std::size_t;
  static constexpr const char* kSample = "sample";

  struct Job {
    const Sample* sample;
    std::string call;
    bool value_wanted;
    std::string purpose;
  };

  // `code` comes before the jobs in the generated module.
  Jobs(Checked& checked, AgdaCode code) : checked_(checked), code_(std::move(code)) {}

  // The same call is one job.
  Id add(const Sample& sample, const std::string& call, const std::string& purpose,
         bool value_wanted = true);
  // A call for the source or target of a sample that is a derivation; nothing for a generic
  // closure.
  std::optional<std::string> endpoint(const Sample& sample, bool target);

  void run();
  // Has Agda describe the functions that are left in these normal forms.
  void describe_stuck(const std::set<Id>& stuck);

  [[nodiscard]] const std::vector<Job>& all() const { return jobs_; }
  [[nodiscard]] const NormalForm& result(Id id) const { return results_.at(id); }
  [[nodiscard]] AgdaCode& code() { return code_; }

 private:
  // Calls a function of the Agda library on each list.
  Output run(const std::string& function, const std::vector<std::vector<Id>>& lists);

  Checked& checked_;
  AgdaCode code_;
  std::vector<Job> jobs_;
  std::map<std::pair<const Sample*, std::string>, Id> ids_;
  std::map<std::pair<const Definition*, bool>, std::string> endpoint_functions_;
  std::map<Id, NormalForm> results_;
};

}  // namespace certcheck::agda
