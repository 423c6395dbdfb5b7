// The modules that a formalization's roots reach, read and outlined.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "agda/project/outline.h"
#include "kernel/grammar.h"

namespace certcheck::agda {

struct Module {
  std::filesystem::path path;
  bool in_library;
  std::string code;
  Outline outline;
};

class Modules {
 public:
  Modules(std::vector<std::filesystem::path> include, std::vector<std::filesystem::path> libraries,
          const Limits& limits)
      : include_(std::move(include)), libraries_(std::move(libraries)), limits_(limits) {}

  // Adds a module and what it imports, short of library modules that Agda itself holds to
  // --safe. False if there is no such file.
  bool load(const std::string& name);

  [[nodiscard]] const ByName<Module>& all() const { return modules_; }
  [[nodiscard]] const std::vector<std::filesystem::path>& libraries() const { return libraries_; }
  // The module to import for a qualified name.
  [[nodiscard]] std::string home_of(const std::string& qualified) const;
  [[nodiscard]] bool is_users(const std::string& qualified) const;
  // The user's declarations that the name abbreviates. One that has it in full goes before others.
  [[nodiscard]] std::vector<const Declaration*> named(std::string_view wanted) const;

 private:
  std::vector<std::filesystem::path> include_;
  std::vector<std::filesystem::path> libraries_;
  Limits limits_;
  ByName<Module> modules_;
};

// The module that a path below an include folder is, if it is an Agda file.
std::optional<std::string> module_at(const std::filesystem::path& relative);

// "A/B" for A.B.
std::string path_of_module(std::string name);

}  // namespace certcheck::agda
