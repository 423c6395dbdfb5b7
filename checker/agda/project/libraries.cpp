#include "agda/project/libraries.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "reader/input_files.h"
#include "reader/suggest.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kStandardLibrary = "standard-library";
// Debian's agda-stdlib is in no list, and before Debian 13 it has no .agda-lib.
constexpr std::string_view kDebianStandardLibrary = "/usr/share/agda-stdlib";

// Agda's own list, from the first of its places that has one.
std::vector<fs::path> listed_libraries(const std::string& version) {
  const auto variable = [](const char* name, const std::string& otherwise) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != 0 ? std::string(value) : otherwise;
  };
  const std::string home = variable("HOME", "/nonexistent");
  const fs::path configuration = fs::path(variable("XDG_CONFIG_HOME", home + "/.config")) / "agda";
  const fs::path folder =
      variable("AGDA_DIR", fs::exists(home + "/.agda") ? home + "/.agda" : configuration.string());
  std::ifstream lines(fs::exists(folder / ("libraries-" + version))
                          ? folder / ("libraries-" + version)
                          : folder / "libraries");
  std::vector<fs::path> found;
  for (std::string line; std::getline(lines, line);) {
    line.erase(std::min(line.find(" --"), line.find_last_not_of(" \t\r") + 1));
    if (line.starts_with("~/")) line.replace(0, 1, home);
    if (line.starts_with("$HOME/")) line.replace(0, line.find('/'), home);
    if (fs::is_regular_file(line)) found.emplace_back(line);
  }
  return found;
}

std::optional<fs::path> library_file_in(const fs::path& folder) {
  std::error_code unreadable;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
    if (entry.path().filename().string().ends_with(".agda-lib") && entry.is_regular_file())
      return entry.path().lexically_normal();
  }
  return std::nullopt;
}

}  // namespace

LibraryFile::LibraryFile(const fs::path& path) : path(path) {
  std::istringstream lines{std::string(read_source(path, {}).text())};
  std::string field;
  std::size_t number = 0;
  for (std::string line; std::getline(lines, line);) {
    ++number;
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
      if (field == "flags") flags.push_back({word, {path.filename()}, {path, number, 1}});
    }
  }
}

std::optional<LibraryFile> library_file_above(const fs::path& folder) {
  for (fs::path at = folder;; at /= "..") {
    if (const std::optional<fs::path> file = library_file_in(at)) return LibraryFile(*file);
    std::error_code unreadable;
    if (fs::equivalent(at, at / "..", unreadable) || unreadable) return std::nullopt;
  }
}

std::vector<fs::path> source_folders_in(const fs::path& folder) {
  std::vector<fs::path> folders{folder};
  if (const std::optional<fs::path> file = library_file_in(folder)) {
    for (const std::string& below : LibraryFile(*file).include)
      folders.push_back((folder / below).lexically_normal());
  }
  return folders;
}

std::optional<fs::path> SearchPath::installed(const std::string& name) const {
  for (const fs::path& path : listed_libraries(agda_version_)) {
    const std::string found = LibraryFile(path).name;
    const bool versioned =
        found.starts_with(name + "-") &&
        found.find_first_not_of("0123456789.", name.size() + 1) == std::string::npos;
    if (found == name || versioned) return path;
  }
  if (!name.starts_with(kStandardLibrary) || !fs::exists(kDebianStandardLibrary))
    return std::nullopt;
  return library_file_in(kDebianStandardLibrary).value_or(kDebianStandardLibrary);
}

bool SearchPath::is_installed(const std::string& library) const {
  return installed(library).has_value();
}

bool SearchPath::add(const fs::path& folder, Origin origin) {
  const auto is_it = [&](const SourceFolder& known) {
    std::error_code absent;
    return fs::equivalent(known.path, folder, absent);
  };
  if (!fs::is_directory(folder) || std::ranges::any_of(folders_, is_it)) return false;
  const std::optional<LibraryFile> file = library_file_above(folder);
  folders_.push_back({origin == Origin::own ? folder : fs::canonical(folder), origin,
                      file ? file->flags : std::vector<Occurrence>()});
  return true;
}

void SearchPath::add_own(const fs::path& folder) {
  add(folder, Origin::own);
  const std::optional<LibraryFile> file = library_file_above(folder);
  for (const std::string& needed : file ? file->depend : std::vector<std::string>()) {
    if (is_installed(needed)) add_library(needed, {});
  }
}

void SearchPath::add_library(const std::string& library, const fs::path& base) {
  // A git submodule that was never checked out leaves an empty folder of the library's name.
  const bool by_path = !base.empty() && fs::exists(base / library) && !fs::is_empty(base / library);
  std::optional<fs::path> path = by_path ? base / library : installed(library);
  if (!path) {
    throw Malformed("the Agda library " + quote(library) + " is not installed; " +
                    (library.starts_with(kStandardLibrary)
                         ? "install it with `apt install agda-stdlib`"
                         : "list it in ~/.agda/libraries, or give its path"));
  }
  if (fs::is_directory(*path)) path = library_file_in(*path).value_or(*path);
  const std::optional<LibraryFile> file =
      fs::is_directory(*path) ? std::nullopt : std::optional(LibraryFile(*path));
  const bool debians = fs::canonical(*path).string().starts_with(kDebianStandardLibrary);
  Origin origin = by_path && !debians ? Origin::vendored : Origin::installed;
  if (origin == Origin::installed && (debians || file->name.starts_with(kStandardLibrary)))
    origin = Origin::standard;
  if (!file) return static_cast<void>(add(*path, origin));
  bool is_new = false;
  for (const std::string& folder : file->include)
    is_new = add(path->parent_path() / folder, origin) || is_new;
  if (!is_new) return;
  for (const std::string& needed : file->depend) add_library(needed, path->parent_path());
}

}  // namespace certcheck::agda
