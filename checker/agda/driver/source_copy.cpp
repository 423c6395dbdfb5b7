#include "agda/driver/source_copy.h"

#include <algorithm>
#include <utility>

#include "agda/driver/cache.h"
#include "agda/project/names.h"
#include "reader/embedded.h"
#include "system/files.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kLibrarySources = "agda-export/src/";
constexpr std::string_view kAllowHoles = "--allow-unsolved-metas";

}  // namespace

fs::path SourceCopy::file_of(const std::string& module) const {
  return folder_ / (path_of_module(module) + ".agda");
}

std::vector<fs::path> SourceCopy::files_ending_in(std::string_view ending) const {
  std::vector<fs::path> found;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder_)) {
    if (entry.path().generic_string().ends_with(ending)) found.push_back(entry.path());
  }
  return found;
}

bool SourceCopy::may_be_unsolved(const Module& module) const {
  return module.is_copied() && !module.has_option("--safe") &&
         std::ranges::count(options_, "--safe") == 0 &&
         (!module.outline.holes.empty() || module.has_option(kAllowHoles) ||
          std::ranges::count(options_, kAllowHoles) > 0);
}

// A module with a hole can be imported only with an option. What that option lets through besides,
// `unsolved_in` finds.
std::string SourceCopy::copy_of(const Module& module) const {
  std::vector<std::string> options = module.flags;
  if (module.is_own()) options.insert(options.end(), options_.begin(), options_.end());
  if (may_be_unsolved(module)) options.emplace_back(kAllowHoles);
  return options_pragma(options) + module.code;
}

std::set<std::string> SourceCopy::options_of(const std::set<std::string>& imports) const {
  std::set<std::string> options(options_.begin(), options_.end());
  for (const std::string& name : modules_.closure_of(imports)) {
    for (const Occurrence& option : modules_.all().at(name).outline.options)
      options.insert(option.what);
  }
  return options;
}

std::string SourceCopy::digest_of(const std::set<std::string>& modules) const {
  std::string all;
  for (const std::string& name : modules_.closure_of(modules)) {
    std::string& known = digests_[name];
    if (known.empty()) known = digest(copy_of(modules_.all().at(name)));
    all += name + " " + known + "\n";
  }
  return digest(all);
}

void SourceCopy::update(const Toolchain& toolchain) {
  if (std::exchange(modules_copied_, modules_.all().size()) == modules_.all().size()) return;
  std::set<fs::path> wanted;
  const auto copy = [&](const std::string& relative, const std::string& text) {
    update_file(*wanted.insert(folder_ / relative).first, text);
  };
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with(kLibrarySources)) continue;
    copy(std::string(file.path.substr(kLibrarySources.size())),
         toolchain.adapted(std::string(file.text), options_of(modules_.own())));
  }
  for (const auto& [name, module] : modules_.all()) {
    if (name.starts_with("CertCheck."))
      throw Malformed({module.path}, "module names that start with CertCheck. are taken");
    if (module.is_copied()) copy(path_of_module(name) + ".agda", copy_of(module));
  }
  for (const fs::path& path : files_ending_in(".agda")) {
    if (!wanted.contains(path)) fs::remove(path);
  }
}

}  // namespace certcheck::agda
