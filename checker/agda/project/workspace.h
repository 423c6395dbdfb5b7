// Runs Agda on a copy of the formalization, in the user's cache folder. So the user's tree gets no
// interface files and none of its own is trusted, and Agda sees exactly the code that was outlined.
#pragma once

#include <chrono>
#include <cstddef>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "agda/project/modules.h"

namespace certcheck::agda {

// Agda has refused the formalization, or a module generated from it.
class AgdaFailure : public std::runtime_error {
 public:
  AgdaFailure(Location location, const std::string& message)
      : std::runtime_error(message), location_(std::move(location)) {}
  [[nodiscard]] const Location& location() const { return location_; }

 private:
  Location location_;
};

struct Usage {
  std::size_t runs = 0;
  std::chrono::duration<double> time{};
};

class Workspace {
 public:
  // `owner` tells one formalization's copy from another's. Every module gets `options`, which the
  // caller has vetted. Waits while another run uses the same copy.
  Workspace(const std::string& program, const std::string& owner, const Modules& modules,
            const std::vector<std::string>& options, const Limits& limits);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  // Type-checks a generated module, and returns what Agda printed. Throws AgdaFailure.
  std::string check(const std::set<std::string>& imports, const std::string& declarations);

  [[nodiscard]] const Usage& usage() const { return usage_; }

  static constexpr std::string_view kGeneratedModule = "CertCheck.Generated";

 private:
  void copy_sources(const std::vector<std::string>& options);
  [[nodiscard]] AgdaFailure failure(const std::string& output) const;

  std::filesystem::path program_;
  const Modules& modules_;
  Limits limits_;
  std::filesystem::path folder_;
  int lock_ = -1;
  std::size_t added_lines_ = 0;
  std::set<std::string> infective_options_;
  Usage usage_;
};

// Below $XDG_CACHE_HOME or ~/.cache, made if need be.
std::filesystem::path cache_folder(const std::string& name);

// Leaves a file alone if it has this text already.
void update_file(const std::filesystem::path& path, std::string_view text);

// A short name for any text.
std::string digest(std::string_view text);

}  // namespace certcheck::agda
