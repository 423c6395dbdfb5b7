#include "agda/driver/toolchain.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "reader/input_files.h"
#include "reader/suggest.h"
#include "system/process.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::array<unsigned, 3> kOldestRelease{2, 6, 2};
constexpr std::array<unsigned, 3> kFirstWithCubicalCompatible{2, 6, 3};
constexpr std::array<unsigned, 3> kFirstUnknownRelease{2, 9, 0};

std::string stamp_of(const fs::path& program) {
  std::error_code unknown;
  return fmt::format("{} {}\n", fs::file_size(program, unknown),
                     fs::last_write_time(program, unknown).time_since_epoch().count());
}

}  // namespace

Toolchain::Toolchain(const std::string& name, const Limits& limits) {
  const std::optional<fs::path> found = find_program(name);
  if (!found) {
    throw Malformed(fmt::format(
        "this command needs Agda {}, and {} is not there; install it with `apt install agda-bin`, "
        "or name it with --agda",
        kKnownVersions, quote(name)));
  }
  program = *found;
  const Finished said =
      run({{program, "--version"}, {}, {}, std::chrono::seconds(limits.agda_seconds)});
  if (said.timed_out) throw LimitReached("agda-seconds", limits.agda_seconds);
  std::string word;
  std::istringstream(said.output) >> word >> word >> version;
  char dot = 0;
  std::istringstream numbers(version);
  if (word != "version" || !(numbers >> release[0] >> dot >> release[1]))
    throw Malformed(quote(name) + " is no Agda: asked for its version, it says " +
                    quote(said.output + said.errors));
  numbers >> dot >> release[2];
  if (release < kOldestRelease)
    throw Malformed(fmt::format("Agda {} is too old; this needs {}", version, kKnownVersions));
  std::error_code unknown;
  const std::uintmax_t size = fs::file_size(program, unknown);
  identity = said.output + std::to_string(size) + stamp_of("/proc/self/exe");
}

bool Toolchain::is_known() const { return release < kFirstUnknownRelease; }

std::set<std::string> Toolchain::infective_among(const std::set<std::string>& options) {
  std::set<std::string> found;
  for (const char* option : {"--rewriting", "--prop", "--sized-types", "--guardedness", "--cubical",
                             "--erased-cubical", "--two-level", "--guarded", "--flat-split",
                             "--cohesion", "--polarity", "--erasure", "--erased-matches"}) {
    if (options.contains(option)) found.insert(option);
  }
  if (found.contains("--cubical")) found.erase("--erased-cubical");
  return found;
}

std::string Toolchain::adapted(std::string module, const std::set<std::string>& options) const {
  constexpr std::string_view kOwn = "--without-K";
  const bool cubical = options.contains("--cubical") || options.contains("--erased-cubical");
  if (cubical && release >= kFirstWithCubicalCompatible)
    module.replace(module.find(kOwn), kOwn.size(), "--cubical-compatible");
  return module;
}

}  // namespace certcheck::agda
