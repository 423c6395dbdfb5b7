// Where modules are looked for: the project's own folders, and Agda libraries by name or by path.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "agda/project/outline.h"

namespace certcheck::agda {

// The fields of a .agda-lib file.
struct LibraryFile {
  explicit LibraryFile(const std::filesystem::path& path);

  std::filesystem::path path;
  std::string name;
  std::vector<std::string> include;
  std::vector<std::string> depend;
  std::vector<Occurrence> flags;
};

// The one that Agda would apply to the modules of this folder.
std::optional<LibraryFile> library_file_above(const std::filesystem::path& folder);

// The folder itself, and those that a .agda-lib in it includes.
std::vector<std::filesystem::path> source_folders_in(const std::filesystem::path& folder);

enum class Origin {
  own,
  vendored,   // a library that is given by path; like the project's modules, it is copied
  installed,  // one that Agda's list of libraries has; it is used in place, with its interfaces
  standard,   // the standard library, installed
};

struct SourceFolder {
  std::filesystem::path path;
  Origin origin;
  std::vector<Occurrence> flags = {};  // of the .agda-lib that applies
};

class SearchPath {
 public:
  explicit SearchPath(std::string agda_version) : agda_version_(std::move(agda_version)) {}

  // Also adds what the folder's .agda-lib depends on, as far as that is installed.
  void add_own(const std::filesystem::path& folder);
  // With all that it depends on. `library` is a folder or a .agda-lib below `base`, or a name that
  // Agda's own list of libraries has. Throws Malformed.
  void add_library(const std::string& library, const std::filesystem::path& base);
  [[nodiscard]] bool is_installed(const std::string& library) const;

  [[nodiscard]] const std::vector<SourceFolder>& folders() const { return folders_; }

 private:
  [[nodiscard]] std::optional<std::filesystem::path> installed(const std::string& name) const;
  bool add(const std::filesystem::path& folder, Origin origin);

  std::string agda_version_;
  std::vector<SourceFolder> folders_;
};

}  // namespace certcheck::agda
