// A copy of the formalization, in the user's cache folder. So the user's tree gets no interface
// files and none of its own is trusted, and Agda sees exactly the code that was outlined.
#pragma once

#include <fmt/ranges.h>

#include <cstddef>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "agda/driver/toolchain.h"
#include "agda/project/modules.h"

namespace certcheck::agda {

std::string options_pragma(const auto& options) {
  return options.empty() ? "\n" : fmt::format("{{-# OPTIONS {} #-}}\n", fmt::join(options, " "));
}

class SourceCopy {
 public:
  // Each of the formalization's own modules gets `options`.
  SourceCopy(const Modules& modules, std::filesystem::path folder, std::vector<std::string> options)
      : modules_(modules), folder_(std::move(folder)), options_(std::move(options)) {}

  // Each copy has a pragma at its top.
  static std::size_t original_line(std::size_t line) {
    return line - std::min<std::size_t>(line, 1);
  }

  [[nodiscard]] const Modules& modules() const { return modules_; }
  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] std::filesystem::path file_of(const std::string& module) const;
  [[nodiscard]] std::vector<std::filesystem::path> files_ending_in(std::string_view ending) const;
  [[nodiscard]] std::set<std::string> options_of(const std::set<std::string>& imports) const;
  [[nodiscard]] bool may_be_unsolved(const Module& module) const;
  // Of all that Agda would read for these modules.
  [[nodiscard]] std::string digest_of(const std::set<std::string>& modules) const;

  // Writes the modules and our Agda library, and removes all others. The caller holds the folder.
  void update(const Toolchain& toolchain);

 private:
  [[nodiscard]] std::string copy_of(const Module& module) const;

  const Modules& modules_;
  std::filesystem::path folder_;
  std::vector<std::string> options_;
  std::size_t modules_copied_ = 0;
  mutable ByName<std::string> digests_;
};

}  // namespace certcheck::agda
