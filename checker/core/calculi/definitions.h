// The calculi and translations that claims can name. Each is read when it is first asked for.
// Threads may share them.
#pragma once

#include "core/calculi/description.h"
#include "core/rules/calculus.h"

namespace certcheck {

// `calculus` has its name, and stays where it is, because its parts point at each other.
void read_calculus(const Description& description, Calculus& calculus);
// Fills `functions`, which the translations then point into.
using CalculusNamed = std::function<const Calculus&(const Yaml&)>;
std::vector<Translation> read_translations(const Yaml&, ByName<Function>& functions,
                                           const CalculusNamed&);

class Definitions {
 public:
  virtual ~Definitions() = default;

  const Calculus& calculus(const Yaml& name) const { return calculus(name.text(), name); }
  const Translation& translation(const Yaml& name) const { return translation(name.text(), name); }

  // A document of a calculus file, which must outlive this. No name may be defined twice.
  void add(const Yaml& document) const {
    const Fields fields(document);
    fields.require_version_one("certcheck-calculus");
    const auto define = [&](const Yaml& name, ByName<Yaml>& documents) {
      for (const ByName<Yaml>* known : {&calculus_documents_, &translation_documents_})
        if (known->contains(name.text()))
          name.fail("redefined", {name.text(), Place(known->at(name.string())).source->name()});
      documents.emplace(name.text(), document);
    };
    if (!fields.optional("translations")) define(fields.required("calculus"), calculus_documents_);
    for (const Entry& entry : fields.entries_of("translations"))
      define(entry.key, translation_documents_);
  }

  const Calculus& calculus(std::string_view name, const Place& where = {}) const {
    const std::scoped_lock lock(lock_);
    if (descriptions_.contains(name)) return calculi_.find(name)->second;
    const Yaml& document = document_of("calculus", name, calculus_documents_, where);
    if (std::ranges::count(being_read_, name) > 0) where.fail("extends-itself", {name});
    if (being_read_.size() > kLongestExtension) where.fail("long-extension");
    being_read_.emplace_back(name);
    Calculus& made = calculi_[std::string(name)];
    made.name = name;
    if (const std::optional<Yaml> base = Fields(document).optional("extends"))
      made.base = &calculus(*base);
    Description description =
        describe_calculus(document, made.base ? descriptions_[made.base->name] : Description());
    vet(document, description);
    read_calculus(description, made);
    vet(description, made);
    descriptions_[made.name] = std::move(description);
    being_read_.pop_back();
    return made;
  }

  // `T@C` is the translation T, read with the calculus C in place of each one that C extends.
  const Translation& translation(std::string_view name, const Place& where = {}) const {
    const std::scoped_lock lock(lock_);
    if (translations_.contains(name)) return translations_.find(name)->second;
    const std::string_view own =
        translation_documents_.contains(name) ? name : name.substr(0, name.find('@'));
    const Yaml& document = document_of("translation", own, translation_documents_, where);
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
    std::vector<Translation> all = read_translations(document, functions, stand_in);
    vet(document, all, functions);
    if (used.size() < extensions.size() || used.empty() != suffix.empty())
      where.fail("no-extension", {own});
    for (Translation& one : all) translations_.try_emplace(one.name += suffix, one);
    return translations_.find(name)->second;
  }

 protected:
  // May add the document that defines a name, or if none does, those with names to suggest.
  virtual void fetch(std::string_view /*name*/) const {}
  // These may refuse what has been read, and may add what only shows it or proposes readings.
  virtual void vet(const Yaml& /*document*/, const Description&) const {}
  virtual void vet(const Description&, Calculus&) const {}
  virtual void vet(const Yaml&, const std::vector<Translation>&, ByName<Function>&) const {}

  // What follows only grows, under the lock, and nothing in it moves.
  mutable std::recursive_mutex lock_;
  mutable ByName<Yaml> calculus_documents_, translation_documents_;
  mutable ByName<Description> descriptions_;

 private:
  static constexpr std::size_t kLongestExtension = 100;

  const Yaml& document_of(std::string_view what, std::string_view name,
                          const ByName<Yaml>& documents, const Place& where) const {
    fetch(name);
    if (!documents.contains(name)) where.fail_unknown(what, name, documents);
    return documents.find(name)->second;
  }

  mutable std::vector<std::string> being_read_;
  mutable ByName<Calculus> calculi_;
  mutable std::deque<ByName<Function>> functions_;
  mutable ByName<Translation> translations_;
};

}  // namespace certcheck
