#include "agda/project/libraries.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <optional>
#include <sstream>

#include "reader/source.h"
#include "reader/suggest.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

// Debian's agda-stdlib has no .agda-lib, and is in no list.
constexpr std::string_view kDebianStandardLibrary = "/usr/share/agda-stdlib";

std::optional<fs::path> registered(const std::string& name) {
  const char* own = std::getenv("AGDA_DIR");
  const char* home = std::getenv("HOME");
  const fs::path folder =
      own != nullptr ? fs::path(own) : fs::path(home != nullptr ? home : "") / ".agda";
  for (const char* list : {"libraries-2.6.2.2", "libraries"}) {
    std::ifstream lines(folder / list);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("~/") && home != nullptr) line.replace(0, 1, home);
      if (!fs::is_regular_file(line)) continue;
      const std::string found = LibraryFile(line).name;
      const bool versioned =
          found.starts_with(name + "-") &&
          found.find_first_not_of("0123456789.", name.size() + 1) == std::string::npos;
      if (found == name || versioned) return line;
    }
  }
  return std::nullopt;
}

// False if it is there already.
bool add_folder(const fs::path& folder, std::vector<fs::path>& folders) {
  const fs::path absolute = fs::weakly_canonical(fs::absolute(folder));
  if (std::ranges::count(folders, absolute) > 0) return false;
  folders.push_back(absolute);
  return true;
}

}  // namespace

LibraryFile::LibraryFile(const fs::path& path) {
  std::istringstream lines{std::string(read_source(path, {}).text())};
  std::string field;
  for (std::string line; std::getline(lines, line);) {
    line = line.substr(0, line.find("-- "));
    if (line.find(':') != std::string::npos && !line.starts_with(' ')) {
      field = line.substr(0, line.find_first_of(" :"));
      line.erase(0, line.find(':') + 1);
    }
    std::ranges::replace(line, ',', ' ');
    std::istringstream words(line);
    for (std::string word, rest; words >> word;) {
      while (word.ends_with('\\') && words >> rest) word.replace(word.size() - 1, 1, " " + rest);
      if (field == "name") name = word;
      if (field == "include") include.push_back(word);
      if (field == "depend") depend.push_back(word);
      if (field == "flags") flags.push_back(word);
    }
  }
}

void add_library(const std::string& library, const fs::path& base, std::vector<fs::path>& folders) {
  std::optional<fs::path> path = fs::exists(base / library) ? base / library : registered(library);
  if (!path && library.starts_with("standard-library") && fs::exists(kDebianStandardLibrary))
    path = kDebianStandardLibrary;
  if (!path) {
    throw Malformed("the Agda library " + quote(library) + " is not installed; " +
                    (library.starts_with("standard-library")
                         ? "install it with `apt install agda-stdlib`"
                         : "list it in ~/.agda/libraries, or give its path"));
  }
  if (fs::is_directory(*path)) {
    add_folder(*path, folders);
    return;
  }
  const LibraryFile file(*path);
  bool is_new = false;
  for (const std::string& folder : file.include)
    is_new = add_folder(path->parent_path() / folder, folders) || is_new;
  if (!is_new) return;
  for (const std::string& needed : file.depend) add_library(needed, path->parent_path(), folders);
}

}  // namespace certcheck::agda
