#include "reader/library.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "reader/calculus/calculus_reader.h"
#include "reader/calculus/translation_reader.h"
#include "reader/embedded.h"
#include "reader/folders.h"
#include "reader/form.h"

namespace certcheck {
namespace {

constexpr std::size_t kLongestExtension = 100;
constexpr std::string_view kBuiltIn = "the built-in schema/calculi/";

// The first release let a user's file take any name but those that it had itself.
bool gives_way(const Yaml& document) {
  static constexpr std::array<std::string_view, 6> kFirst{
      "lambda.yaml", "one-pass-cps/", "shift-reflection/", "shift0/", "symmetric/", "tdpe/"};
  const std::string file = document.location().file;
  return file.starts_with(kBuiltIn) && std::ranges::none_of(kFirst, [&](std::string_view first) {
           return file.substr(kBuiltIn.size()).starts_with(first);
         });
}

std::vector<std::string> names_in(const Yaml& document) {
  const Fields fields(document);
  if (!fields.optional("translations")) return {fields.required("calculus").string()};
  std::vector<std::string> names;
  for (const Entry& entry : fields.entries_of("translations")) names.push_back(entry.key.string());
  return names;
}

// A later built-in file goes as a whole, since its documents refer to one another.
void drop_superseded(std::vector<Yaml>& documents) {
  std::set<std::string> taken;
  for (const Yaml& document : documents) {
    if (!gives_way(document))
      std::ranges::move(names_in(document), std::inserter(taken, taken.end()));
  }
  std::set<const Source*> superseded;
  for (const Yaml& document : documents) {
    const auto is_taken = [&](const std::string& name) { return taken.contains(name); };
    if (gives_way(document) && std::ranges::any_of(names_in(document), is_taken))
      superseded.insert(&document.source());
  }
  std::erase_if(documents,
                [&](const Yaml& document) { return superseded.contains(&document.source()); });
}

}  // namespace

Library::Library(std::vector<Source> sources, const Limits& limits) {
  std::vector<Yaml> translation_documents;
  std::vector<Yaml> names;
  std::vector<Yaml> documents;
  for (Source& source : sources) {
    // Limits are there for certificates; lowering one must not make the built-in files unreadable.
    Limits generous = limits;
    generous.nesting = std::max(limits.nesting, Limits().nesting);
    generous.alias_expansion = std::max(limits.alias_expansion, Limits().alias_expansion);
    for (const Yaml document : files_.emplace_back(std::move(source), generous).documents()) {
      Fields(document).require_version_one("certcheck-calculus");
      documents.push_back(document);
    }
  }
  drop_superseded(documents);
  for (const Yaml& document : documents) {
    const Fields fields(document);
    if (fields.optional("translations")) {
      translation_documents.push_back(document);
      continue;
    }
    require_new(names.emplace_back(fields.required("calculus")));
    calculi_.try_emplace(names.back().string(), document);
  }
  for (const Yaml& name : names) compiled(name);
  const auto calculus_named = [&](const Yaml& name) -> const Calculus& { return calculus(name); };
  for (const Yaml& document : translation_documents) {
    for (ReadTranslation& read :
         read_translations(document, functions_.emplace_back(), calculus_named)) {
      require_new(read.name);
      translations_.emplace(read.name.string(),
                            TranslationEntry{std::move(read.translation), read.about, document});
    }
  }
}

void Library::require_new(const Yaml& name) const {
  std::optional<Yaml> earlier;
  if (calculi_.contains(name.text())) earlier = calculi_.find(name.text())->second.document;
  if (translations_.contains(name.text()))
    earlier = translations_.find(name.text())->second.document;
  if (earlier) {
    name.fail(quote(name.text()) + " is already defined in " + earlier->location().file +
              " and cannot be replaced; choose another name");
  }
}

const Library::CalculusEntry& Library::compiled(const Yaml& name, std::size_t depth) {
  CalculusEntry& entry = name.look_up("calculus", calculi_);
  if (entry.description) return entry;
  if (entry.compiling) name.fail(quote(name.text()) + " extends itself");
  if (depth > kLongestExtension) name.fail("more than 100 calculi extend one another here");
  entry.compiling = true;
  const std::optional<Yaml> base = Fields(entry.document).optional("extends");
  entry.description = describe_calculus(
      entry.document, base ? *compiled(*base, depth + 1).description : Description());
  entry.calculus.name = name.string();
  read_calculus(*entry.description, entry.calculus);
  return entry;
}

const Calculus& Library::calculus(std::string_view name, const Location& where) const {
  const auto found = calculi_.find(name);
  if (found == calculi_.end())
    throw Malformed(where, unknown_name("calculus", name, keys_of(calculi_)));
  return found->second.calculus;
}

const Calculus& Library::calculus(const Yaml& name) const {
  return name.look_up("calculus", calculi_).calculus;
}

const Translation& Library::translation(std::string_view name, const Location& where) const {
  const auto found = translations_.find(name);
  return found != translations_.end() ? found->second.translation : carried_over(name, where);
}

const Translation& Library::translation(const Yaml& name) const {
  const auto found = translations_.find(name.text());
  return found != translations_.end() ? found->second.translation
                                      : carried_over(name.text(), name.location());
}

bool Library::extends(const Calculus& extension, const Calculus& base) const {
  const std::optional<Yaml> parent =
      Fields(calculi_.at(extension.name).document).optional("extends");
  return parent && (parent->text() == base.name || extends(calculus(*parent), base));
}

const Translation& Library::carried_over(std::string_view name, const Location& where) const {
  const std::scoped_lock lock(carrying_);
  if (const auto known = carried_.find(name); known != carried_.end()) return known->second;
  const std::string_view own = name.substr(0, name.find('@'));
  const auto original = translations_.find(own);
  if (original == translations_.end())
    throw Malformed(where, unknown_name("translation", own, keys_of(translations_)));
  std::string listed(name.substr(own.size()));
  std::ranges::replace(listed, '@', ' ');
  std::vector<const Calculus*> extensions;
  for (const std::string& one : split_names(listed)) extensions.push_back(&calculus(one, where));
  std::set<const Calculus*> used;
  const auto stand_in = [&](const Yaml& base) -> const Calculus& {
    const auto found = std::ranges::find_if(
        extensions, [&](const Calculus* extension) { return extends(*extension, calculus(base)); });
    return found == extensions.end() ? calculus(base) : **used.insert(*found).first;
  };
  std::vector<ReadTranslation> all =
      read_translations(original->second.document, carried_functions_.emplace_back(), stand_in);
  if (extensions.empty() || used.size() < extensions.size())
    throw Malformed(where, "after @ must come extensions of the calculi of " + quote(own));
  Translation& read = std::ranges::find_if(all, [&](const auto& one) {
                        return one.name.text() == own;
                      })->translation;
  read.name = name;
  return carried_.emplace(name, std::move(read)).first->second;
}

std::vector<Source> built_in_calculi() {
  std::vector<Source> sources;
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path.starts_with("schema/calculi/")) {
      sources.emplace_back("the built-in " + std::string(file.path), std::string(file.text));
    }
  }
  return sources;
}

std::vector<Source> calculi_with(const std::vector<std::string>& paths, const Limits& limits) {
  std::vector<Source> sources = built_in_calculi();
  std::set<std::filesystem::path> seen;
  for (const std::string& path : paths) {
    for (const std::string& file : yaml_files_at(path)) {
      std::error_code unreadable;
      if (seen.insert(std::filesystem::weakly_canonical(file, unreadable)).second || unreadable)
        sources.push_back(read_source(file, limits));
    }
  }
  return sources;
}

}  // namespace certcheck
