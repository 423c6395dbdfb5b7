#include "reader/shelf.h"

#include <algorithm>
#include <array>
#include <utility>

#include "reader/embedded.h"
#include "reader/suggest.h"

namespace certcheck {
namespace {

constexpr std::string_view kBuiltIn = "the built-in schema/calculi/";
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

std::vector<Source> built_in_calculi() {
  std::vector<Source> sources;
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path.starts_with("schema/calculi/"))
      sources.emplace_back("the built-in " + std::string(file.path), std::string(file.text));
  }
  return sources;
}

bool is_built_in(const Source& source) { return source.name().starts_with(kBuiltIn); }

void Shelf::add(Source source) {
  for (std::string& name : names_by_layout(source.text()))
    places_.emplace(std::move(name), files_.size());
  files_.emplace_back(std::move(source));
}

std::optional<Source> Shelf::take_file_with(std::string_view name) {
  const auto place = places_.find(name);
  return place == places_.end() ? std::nullopt : std::exchange(files_[place->second], std::nullopt);
}

void Shelf::withdraw_later_file_with(std::string_view name) {
  const auto place = places_.find(name);
  if (place == places_.end()) return;
  std::optional<Source>& file = files_[place->second];
  if (file && std::ranges::none_of(kOfTheFirstRelease, [&](std::string_view first) {
        return file->name().substr(kBuiltIn.size()).starts_with(first);
      }))
    file.reset();
}

std::vector<std::string> Shelf::names() const { return keys_of(places_); }

}  // namespace certcheck
