#include "reader/shelf.h"

#include <algorithm>
#include <array>
#include <utility>

#include "reader/suggest.h"

namespace certcheck {
namespace {

constexpr std::string_view kBuiltIn = "the built-in ";
constexpr std::string_view kFolder = "schema/calculi/";
constexpr std::array<std::string_view, 6> kOfTheFirstRelease{
    "lambda.yaml", "one-pass-cps/", "shift-reflection/", "shift0/", "symmetric/", "tdpe/"};

// Parsing them all would take most of a small certificate's time. The built-in files keep to one
// layout, and a test holds them to it.
std::vector<std::string> names_by_layout(std::string_view text) {
  constexpr std::string_view kCalculus = "calculus: ";
  std::vector<std::string> names;
  bool in_translations = false;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    if (line.starts_with(kCalculus)) names.emplace_back(line.substr(kCalculus.size()));
    if (!line.empty() && !line.starts_with(' ')) in_translations = line == "translations:";
    if (in_translations && line.find_first_not_of(" #") == 2)
      names.emplace_back(line.substr(2, line.find(':') - 2));
  }
  return names;
}

}  // namespace

bool is_built_in(const Source& source) { return source.name().starts_with(kBuiltIn); }

void Shelf::stock() {
  for (const EmbeddedFile& file : embedded_files()) {
    if (!file.path.starts_with(kFolder)) continue;
    for (std::string& name : names_by_layout(file.text)) files_.emplace(std::move(name), &file);
  }
}

std::optional<Source> Shelf::take_file_with(std::string_view name) {
  const auto found = files_.find(name);
  if (found == files_.end() || !taken_.insert(found->second).second) return std::nullopt;
  return Source(std::string(kBuiltIn).append(found->second->path),
                std::string(found->second->text));
}

void Shelf::withdraw_later_file_with(std::string_view name) {
  const auto found = files_.find(name);
  const auto has_it = [&](std::string_view first) {
    return found->second->path.substr(kFolder.size()).starts_with(first);
  };
  if (found != files_.end() && std::ranges::none_of(kOfTheFirstRelease, has_it))
    taken_.insert(found->second);
}

std::vector<std::string> Shelf::names() const { return keys_of(files_); }

}  // namespace certcheck
