#include "reader/library.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "reader/calculus/calculus_reader.h"
#include "reader/calculus/translation_reader.h"
#include "reader/folders.h"
#include "reader/form.h"

namespace certcheck {
namespace {

constexpr std::size_t kLongestExtension = 100;

std::vector<Yaml> names_in(const Yaml& document) {
  const Fields fields(document);
  if (!fields.optional("translations")) return {fields.required("calculus")};
  std::vector<Yaml> names;
  for (const Entry& entry : fields.entries_of("translations")) names.push_back(entry.key);
  return names;
}

}  // namespace

// A later built-in file gives way as a whole, since its documents refer to one another.
Library::Library(std::vector<Source> sources, const Limits& limits) : limits_(limits) {
  // Limits are there for certificates; lowering one must not make the built-in files unreadable.
  limits_.nesting = std::max(limits.nesting, Limits().nesting);
  limits_.alias_expansion = std::max(limits.alias_expansion, Limits().alias_expansion);
  std::vector<Yaml> documents;
  for (Source& source : sources) {
    if (is_built_in(source)) {
      shelf_.add(std::move(source));
    } else {
      std::ranges::move(open(std::move(source)), std::back_inserter(documents));
    }
  }
  for (const Yaml& document : documents) {
    for (const Yaml& name : names_in(document)) {
      shelf_.withdraw_later_file_with(name.text());
      load_file_with(name.text());  // so that a clash is reported at the user's file
    }
  }
  define(documents);
}

std::vector<Yaml> Library::open(Source source) const {
  std::vector<Yaml> documents;
  for (const Yaml document : files_.emplace_back(std::move(source), limits_).documents())
    Fields(documents.emplace_back(document)).require_version_one("certcheck-calculus");
  return documents;
}

void Library::define(const std::vector<Yaml>& documents) const {
  std::vector<Yaml> translation_documents;
  std::vector<Yaml> names;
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

void Library::load_file_with(std::string_view name) const {
  if (std::optional<Source> source = shelf_.take_file_with(name)) define(open(std::move(*source)));
}

void Library::load_all() const {
  const std::scoped_lock lock(loading_);
  for (const std::string& name : shelf_.names()) load_file_with(name);
}

const ByName<Library::CalculusEntry>& Library::calculi() const {
  load_all();
  return calculi_;
}

const ByName<Library::TranslationEntry>& Library::translations() const {
  load_all();
  return translations_;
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

// A file that is being read may be asked for a calculus by another that it has called for.
const Library::CalculusEntry& Library::compiled(const Yaml& name, std::size_t depth) const {
  load_file_with(name.text());
  if (!calculi_.contains(name.text())) load_all();  // for the nearest name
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

const Calculus* Library::find_calculus(std::string_view name) const {
  const std::scoped_lock lock(loading_);
  load_file_with(name);
  const auto found = calculi_.find(name);
  return found == calculi_.end() ? nullptr : &found->second.calculus;
}

const Calculus& Library::calculus(std::string_view name, const Location& where) const {
  if (const Calculus* found = find_calculus(name)) return *found;
  throw Malformed(where, unknown_name("calculus", name, keys_of(calculi())));
}

const Calculus& Library::calculus(const Yaml& name) const {
  const std::scoped_lock lock(loading_);
  return compiled(name).calculus;
}

const Translation* Library::find_translation(std::string_view name) const {
  const std::scoped_lock lock(loading_);
  load_file_with(name);
  const auto found = translations_.find(name);
  return found == translations_.end() ? nullptr : &found->second.translation;
}

const Translation& Library::translation(std::string_view name, const Location& where) const {
  const Translation* found = find_translation(name);
  return found != nullptr ? *found : carried_over(name, where);
}

const Translation& Library::translation(const Yaml& name) const {
  const Translation* found = find_translation(name.text());
  return found != nullptr ? *found : carried_over(name.text(), name.location());
}

bool Library::extends(const Calculus& extension, const Calculus& base) const {
  const std::scoped_lock lock(loading_);
  const std::optional<Yaml> parent =
      Fields(calculi_.at(extension.name).document).optional("extends");
  return parent && (parent->text() == base.name || extends(calculus(*parent), base));
}

const Translation& Library::carried_over(std::string_view name, const Location& where) const {
  const std::scoped_lock lock(loading_);
  if (const auto known = carried_.find(name); known != carried_.end()) return known->second;
  const std::string_view own = name.substr(0, name.find('@'));
  if (find_translation(own) == nullptr)
    throw Malformed(where, unknown_name("translation", own, keys_of(translations())));
  const auto original = translations_.find(own);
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
      read_translations(original->second.document, functions_.emplace_back(), stand_in);
  if (extensions.empty() || used.size() < extensions.size())
    throw Malformed(where, "after @ must come extensions of the calculi of " + quote(own));
  Translation& read = std::ranges::find_if(all, [&](const auto& one) {
                        return one.name.text() == own;
                      })->translation;
  read.name = name;
  return carried_.emplace(name, std::move(read)).first->second;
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
