// Agda libraries, by name or by path.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace certcheck::agda {

// The fields of a .agda-lib file.
struct LibraryFile {
  explicit LibraryFile(const std::filesystem::path& path);

  std::string name;
  std::vector<std::string> include;
  std::vector<std::string> depend;
  std::vector<std::string> flags;
};

// Adds the include folders of a library and of all that it depends on. `library` is a folder or
// a .agda-lib below `base`, or a name that Agda's own list of libraries has. Throws Malformed.
void add_library(const std::string& library, const std::filesystem::path& base,
                 std::vector<std::filesystem::path>& folders);

}  // namespace certcheck::agda
