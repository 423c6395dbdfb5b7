#include "core/calculi/definitions.h"

namespace certcheck {

constexpr std::size_t kLongestExtension = 100;

void Definitions::add(const Yaml& document) const {
  const Fields fields(document);
  fields.require_version_one("certcheck-calculus");
  const auto define = [&](const Yaml& name, ByName<Yaml>& documents) {
    for (const ByName<Yaml>* known : {&calculus_documents_, &translation_documents_}) {
      if (known->contains(name.text()))
        name.fail("redefined", {name.text(), Place(known->at(name.string())).source->name()});
    }
    documents.emplace(name.text(), document);
  };
  if (!fields.optional("translations")) define(fields.required("calculus"), calculus_documents_);
  for (const Entry& entry : fields.entries_of("translations"))
    define(entry.key, translation_documents_);
}

const Calculus& Definitions::calculus(std::string_view name, const Place& where) const {
  const std::scoped_lock lock(lock_);
  if (descriptions_.contains(name)) return calculi_.find(name)->second;
  fetch(name);
  const auto document = calculus_documents_.find(name);
  if (document == calculus_documents_.end())
    where.fail_unknown("calculus", name, calculus_documents_);
  if (std::ranges::count(being_read_, name) > 0) where.fail("extends-itself", {name});
  if (being_read_.size() > kLongestExtension) where.fail("long-extension");
  being_read_.emplace_back(name);
  Calculus& made = calculi_[document->first];
  made.name = name;
  if (const std::optional<Yaml> base = Fields(document->second).optional("extends"))
    made.base = &calculus(*base);
  Description description = describe_calculus(
      document->second, made.base != nullptr ? descriptions_[made.base->name] : Description());
  vet(document->second, description);
  read_calculus(description, made);
  vet(description, made);
  descriptions_[made.name] = std::move(description);
  being_read_.pop_back();
  return made;
}

const Translation& Definitions::translation(std::string_view name, const Place& where) const {
  const std::scoped_lock lock(lock_);
  if (const auto known = translations_.find(name); known != translations_.end())
    return known->second;
  const std::string_view own =
      translation_documents_.contains(name) ? name : name.substr(0, name.find('@'));
  fetch(own);
  const auto document = translation_documents_.find(own);
  if (document == translation_documents_.end())
    where.fail_unknown("translation", own, translation_documents_);
  const std::string suffix(name.substr(own.size()));
  std::vector<const Calculus*> extensions;
  for (const std::string& one : split_names(suffix, "@, "))
    extensions.push_back(&calculus(one, where));
  std::set<const Calculus*> used;
  const auto stand_in = [&](const Yaml& base) -> const Calculus& {
    const auto found = std::ranges::find_if(
        extensions, [&](const Calculus* one) { return one->extends(calculus(base)); });
    return found == extensions.end() ? calculus(base) : **used.insert(*found).first;
  };
  ByName<Function>& functions = functions_.emplace_back();
  std::vector<Translation> all = read_translations(document->second, functions, stand_in);
  vet(document->second, all, functions);
  if (used.size() < extensions.size() || used.empty() != suffix.empty())
    where.fail("no-extension", {own});
  for (Translation& one : all) {
    const std::string full = one.name += suffix;
    translations_.try_emplace(full, std::move(one));
  }
  return translations_.find(name)->second;
}

}  // namespace certcheck
