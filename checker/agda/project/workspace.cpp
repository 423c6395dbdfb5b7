#include "agda/project/workspace.h"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/uuid_io.hpp>
#include <cstdlib>
#include <sstream>

#include "reader/embedded.h"
#include "reader/suggest.h"
#include "system/files.h"
#include "system/process.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kLibrarySources = "agda-export/src/";
// Agda's own heap limit of 3.5 GB makes it collect garbage slowly long before it gets there.
constexpr const char* kHeapOptions = "GHCRTS=-A128m -M32g";
constexpr std::size_t kLinesOfFailure = 30;
constexpr std::size_t kLongestLineOfFailure = 400;

fs::path find_agda(const std::string& program) {
  const std::optional<fs::path> found = find_program(program);
  if (found) return *found;
  throw Malformed("this command needs Agda 2.6.2, and " + quote(program) +
                  " is not there; install it with `apt install agda-bin`, or name it with --agda");
}

template <class Words>
std::string options_pragma(const Words& options) {
  std::string text;
  for (const std::string& option : options) text += option + " ";
  return text.empty() ? "" : "{-# OPTIONS " + text + "#-}\n";
}

}  // namespace

std::string digest(std::string_view text) {
  std::string hex = to_string(
      boost::uuids::name_generator_sha1(boost::uuids::ns::oid())(text.data(), text.size()));
  std::erase(hex, '-');
  return hex;
}

fs::path cache_folder(const std::string& name) {
  const char* cache = std::getenv("XDG_CACHE_HOME");
  const char* home = std::getenv("HOME");
  const fs::path folder = (cache != nullptr && *cache != 0
                               ? fs::path(cache)
                               : fs::path(home != nullptr ? home : "/nonexistent") / ".cache") /
                          "certcheck" / name;
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw Malformed({folder}, "cannot make a folder for Agda's interfaces: " + error.message() +
                                  "; set XDG_CACHE_HOME to one that is writable");
  return fs::canonical(folder);
}

void update_file(const fs::path& path, std::string_view text) {
  if (fs::exists(path) && read_bytes(path, {}) == text) return;
  fs::create_directories(path.parent_path());
  write_file(path, text);
}

Workspace::Workspace(const std::string& program, const std::string& owner, const Modules& modules,
                     const std::vector<std::string>& options, const Limits& limits)
    : program_(find_agda(program)),
      modules_(modules),
      limits_(limits),
      folder_(cache_folder(digest(owner))),
      added_lines_(options.empty() ? 0 : 1) {
  std::vector<std::string> all_options = options;
  for (const auto& [name, module] : modules.all()) {
    for (const Occurrence& option : module.outline.options) all_options.push_back(option.what);
  }
  // A module that imports one with such an option must have it too.
  for (const char* option : {"--rewriting", "--prop", "--sized-types", "--guardedness", "--cubical",
                             "--two-level", "--guarded"}) {
    if (std::ranges::count(all_options, option) > 0) infective_options_.insert(option);
  }
  lock_ = ::open(folder_.c_str(), O_RDONLY | O_CLOEXEC);
  ::flock(lock_, LOCK_EX);
  try {
    copy_sources(options);
  } catch (...) {
    ::close(lock_);
    throw;
  }
}

Workspace::~Workspace() { ::close(lock_); }

void Workspace::copy_sources(const std::vector<std::string>& options) {
  std::set<fs::path> wanted;
  const auto copy = [&](const std::string& relative, const std::string& text) {
    update_file(folder_ / relative, text);
    wanted.insert({folder_ / relative, folder_ / (relative + "i")});
  };
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path.starts_with(kLibrarySources))
      copy(std::string(file.path.substr(kLibrarySources.size())), std::string(file.text));
  }
  for (const auto& [name, module] : modules_.all()) {
    if (name.starts_with("CertCheck."))
      throw Malformed({module.path}, "module names that start with CertCheck. are taken");
    if (!module.in_library)
      copy(path_of_module(name) + ".agda", options_pragma(options) + module.code);
  }
  std::vector<fs::path> stale;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder_)) {
    if (!entry.is_directory() && !wanted.contains(entry.path())) stale.push_back(entry.path());
  }
  for (const fs::path& path : stale) fs::remove(path);
}

std::string Workspace::check(const std::set<std::string>& imports,
                             const std::string& declarations) {
  const std::string file = path_of_module(std::string(kGeneratedModule)) + ".agda";
  std::string text = options_pragma(infective_options_) + "module " +
                     std::string(kGeneratedModule) +
                     " where\nopen import Agda.Builtin.Bool\nopen import Agda.Builtin.List\nopen "
                     "import CertCheck.Export\n";
  for (const std::string& import : imports)
    text += import == kGeneratedModule ? "" : "import " + import + "\n";
  write_file(folder_ / file, text + declarations);
  fs::remove(folder_ / (file + "i"));  // with an interface, Agda would print nothing

  Command command{{program_, "--no-libraries", "-v", "certcheck:1", "-i", folder_},
                  folder_,
                  {"LC_ALL=C.UTF-8", kHeapOptions},
                  std::chrono::seconds(limits_.agda_seconds)};
  for (const fs::path& library : modules_.libraries())
    command.words.insert(command.words.end(), {"-i", library});
  command.words.push_back(file);
  const auto start = std::chrono::steady_clock::now();
  const Finished finished = run(command);
  ++usage_.runs;
  usage_.time += std::chrono::steady_clock::now() - start;
  if (finished.timed_out) throw LimitReached("agda-seconds", limits_.agda_seconds);
  if (finished.status != 0) throw failure(finished.output + finished.errors);
  return finished.output;
}

// Agda's own message, about the user's files instead of their copies.
AgdaFailure Workspace::failure(const std::string& output) const {
  Location location;
  std::string message;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line) && static_cast<std::size_t>(std::ranges::count(
                                                          message, '\n')) < kLinesOfFailure;) {
    const std::size_t start = line.find_first_not_of(' ');
    if (start == std::string::npos || line.starts_with("@certcheck") ||
        line.compare(start, 9, "Checking ") == 0)
      continue;
    for (const auto& [name, module] : modules_.all()) {
      const std::string copy = (folder_ / path_of_module(name)).string() + ".agda:";
      const std::size_t at = line.find(copy);
      if (at == std::string::npos) continue;
      std::size_t number = 0;
      std::size_t column = 0;
      char comma = 0;
      std::istringstream(line.substr(at + copy.size())) >> number >> comma >> column;
      const Location here{module.path, number - std::min(number, added_lines_), column};
      if (location.file.empty()) location = here;
      line.replace(at, line.find(' ', at + copy.size()) - at,
                   here.file + ":" + std::to_string(here.line) + "," + std::to_string(column));
    }
    message +=
        (message.empty() ? "" : "\n") + line.substr(0, line.find(' ', kLongestLineOfFailure));
  }
  return {location, message.empty() ? "Agda stopped without a message" : message};
}

}  // namespace certcheck::agda
