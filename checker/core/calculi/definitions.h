// The calculi and translations that claims can name. Each is read when it is first asked for.
// Threads may share them.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

struct SectionItem {
  std::string name;  // a class's first name, or the head of a key such as `(lam x M)`
  Yaml key, value;
  std::vector<Yaml> alternatives = {};  // of a class or context, with `...` filled in
  bool inherited = false;
};
using Section = std::vector<SectionItem>;

struct GrammarDescription {
  std::vector<Yaml> constants;
  Section syntax, binders, contexts, notation, ascii;
};

// A calculus file's sections, with those of the calculus that it extends merged in.
struct Description {
  GrammarDescription terms, types;
  Section functions, rules, judgments, typing, inference;
  std::vector<Yaml> finals;
  std::optional<Yaml> subtyping, variable_types;  // the second, if types have their own grammar
};

inline std::string name_in(const Yaml& key) {
  if (key.text().starts_with('(')) return read_form(key).head;
  if (split_names(key.text()).empty()) key.fail("expected-name");
  return split_names(key.text()).front();
}

inline void merge_section(const Fields& fields, std::string_view key, Section& section) {
  for (SectionItem& definition : section) definition.inherited = true;
  for (const Entry& entry : fields.entries_of(key)) {
    SectionItem own{name_in(entry.key), entry.key, entry.value};
    const auto old = std::ranges::find(section, own.name, &SectionItem::name);
    if (old != section.end() && !old->inherited) entry.key.fail("defined-twice", {own.name});
    const bool has_alternatives = key == "syntax" || key == "contexts";
    for (const Yaml& item : has_alternatives ? own.value.non_empty_items() : std::vector<Yaml>()) {
      if (item.text() == kDots && old == section.end()) item.fail("nothing-inherited");
      for (const Yaml& one : item.text() == kDots ? old->alternatives : std::vector{item})
        own.alternatives.push_back(one);
    }
    (old == section.end() ? section.emplace_back(own) : *old) = own;
  }
}

inline void merge_grammar(const Fields& fields, GrammarDescription& grammar) {
  const std::vector<Yaml> inherited = grammar.constants;
  for (const Yaml& name : fields.items_of("constants"))
    if (!is_among(name.text(), inherited, &Yaml::text)) grammar.constants.push_back(name);
  merge_section(fields, "syntax", grammar.syntax);
  merge_section(fields, "binders", grammar.binders);
  merge_section(fields, "contexts", grammar.contexts);
  merge_section(fields, "notation", grammar.notation);
  merge_section(fields, "ascii", grammar.ascii);
}

inline auto shape_of(Yaml key) { return std::pair(read_form(key).head, read_form(key).size()); }
inline Form conclusion_of(const Yaml& rule) { return read_form(Fields(rule).required("then")); }

// Whether the new types have each alternative that the old ones have.
inline bool only_adds(const Fields& types, const Section& syntax) {
  std::set<std::pair<std::string, size_t>> kept;
  for (const Entry& entry : types.entries_of("syntax"))
    for (const Yaml& item : entry.value.non_empty_items()) kept.insert(shape_of(item));
  for (const SectionItem& old : syntax)
    for (const Yaml& item : old.alternatives)
      if (!kept.contains(shape_of(item))) return kept.contains({kDots, 0});
  return true;
}

// Types that replace the base's void its rules. With types that only add, the rules stay, but for
// those that the extension states anew, for the same subject or with other judgments.
inline void merge_types(const Fields& fields, Description& base) {
  Fields types(fields.required("types"), {"constants", "syntax", "variables", "notation", "ascii"});
  const Entries judgments = fields.entries_of("judgments");
  const auto shape = [](const auto& judgment) { return shape_of(judgment.key); };
  if (!only_adds(types, base.types.syntax) ||
      (!judgments.empty() && !base.judgments.empty() &&
       !is_among(shape(base.judgments[0]), judgments, shape))) {
    base.types = {};
    base.judgments = base.typing = base.inference = {};
    base.subtyping.reset();
  }
  const auto subject = [](const auto& rule) {
    return conclusion_of(rule.value).size() == 0 ? "" : conclusion_of(rule.value)[0].head;
  };
  for (const Entry& rule : fields.entries_of("typing"))
    std::erase_if(base.typing, [&](const auto& old) { return subject(old) == subject(rule); });
  merge_grammar(types, base.types);
  base.variable_types = types.required("variables");
}

inline Description describe_calculus(const Yaml& document, Description base) {
  const Fields fields(document,
                      {"certcheck-calculus", "calculus", "about", "extends", "without", "constants",
                       "syntax", "binders", "contexts", "functions", "rules", "final", "types",
                       "judgments", "typing", "inference", "subtyping", "notation", "ascii"});
  for (const Yaml& old : fields.items_of("without")) {
    const auto is_it = [&](const SectionItem& rule) { return rule.name == old.text(); };
    const auto erased = [&](auto&... sections) { return (std::erase_if(sections, is_it) + ...); };
    if (erased(base.rules, base.typing, base.inference) > 0) continue;
    Place(old).fail_unknown("inherited rule", old.text(), base.rules, base.typing, base.inference);
  }
  merge_grammar(fields, base.terms);
  merge_section(fields, "functions", base.functions);
  merge_section(fields, "rules", base.rules);
  if (fields.optional("final")) base.finals = fields.items_of("final");
  if (fields.optional("types")) merge_types(fields, base);
  merge_section(fields, "judgments", base.judgments);
  merge_section(fields, "typing", base.typing);
  merge_section(fields, "inference", base.inference);
  if (fields.optional("subtyping")) base.subtyping = fields.optional("subtyping");
  return base;
}

// `calculus` has its name, and stays where it is, because its parts point at each other.
void read_calculus(const Description& sections, Calculus& calculus);
// Also fills the functions, which the translations then point into.
using CalculusNamed = std::function<const Calculus&(const Yaml&)>;
std::vector<Translation> read_translations(const Yaml&, ByName<Function>&, const CalculusNamed&);

// By a document of a calculus file: its calculus, or each of its translations.
inline std::vector<Yaml> names_defined_in(const Yaml& document) {
  const Fields fields(document);
  fields.require_version_one("certcheck-calculus");
  if (!fields.optional("translations")) return {fields.required("calculus")};
  std::vector<Yaml> names;
  for (const Entry& entry : fields.entries_of("translations")) names.push_back(entry.key);
  return names;
}

class Definitions {
 public:
  virtual ~Definitions() = default;

  const Calculus& calculus(const Yaml& name) const { return calculus(name.text(), name); }
  const Translation& translation(const Yaml& name) const { return translation(name.text(), name); }

  // A document of a calculus file, which must outlive this. No name may be defined twice.
  void add(const Yaml& document) const {
    const bool translates = Fields(document).optional("translations").has_value();
    for (const Yaml& name : names_defined_in(document)) {
      for (const ByName<Yaml>* known : {&calculus_documents_, &translation_documents_})
        if (known->contains(name.text()))
          name.fail("redefined", {name.text(), Place(known->at(name.string())).source->name()});
      (translates ? translation_documents_ : calculus_documents_).emplace(name.text(), document);
    }
  }

  const Calculus& calculus(std::string_view name, const Place& where = {}) const {
    const std::scoped_lock lock(lock_);
    if (descriptions_.contains(name)) return calculi_.find(name)->second;
    const Yaml document = document_of("calculus", name, calculus_documents_, where);
    if (calculi_.contains(name)) where.fail("extends-itself", {name});  // it is being read
    if (calculi_.size() > descriptions_.size() + kLongestExtension) where.fail("long-extension");
    Calculus& made = calculi_[std::string(name)];
    made.name = name;
    if (const auto base = Fields(document).optional("extends")) made.base = &calculus(*base);
    Description description =
        describe_calculus(document, made.base ? descriptions_[made.base->name] : Description());
    vet(document, description);
    read_calculus(description, made);
    vet(description, made);
    descriptions_[made.name] = std::move(description);
    return made;
  }

  // `T@C` is the translation T, read with the calculus C in place of each one that C extends.
  const Translation& translation(std::string_view name, const Place& where = {}) const {
    const std::scoped_lock lock(lock_);
    if (translations_.contains(name)) return translations_.find(name)->second;
    const auto own = translation_documents_.contains(name) ? name : name.substr(0, name.find('@'));
    const Yaml document = document_of("translation", own, translation_documents_, where);
    const std::string suffix(name.substr(own.size()));
    std::vector<const Calculus*> extensions;
    for (const auto& one : split_names(suffix, "@, ")) extensions.push_back(&calculus(one, where));
    std::set<const Calculus*> used;
    const auto stand_in = [&](const Yaml& base) -> const Calculus& {
      for (const Calculus* one : extensions)
        if (one->extends(calculus(base))) return **used.insert(one).first;
      return calculus(base);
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
  Yaml document_of(const char* what, std::string_view name, auto& documents, Place where) const {
    fetch(name);
    if (!documents.contains(name)) where.fail_unknown(what, name, documents);
    return documents.find(name)->second;
  }

  static constexpr size_t kLongestExtension = 100;
  mutable ByName<Calculus> calculi_;
  mutable std::deque<ByName<Function>> functions_;
  mutable ByName<Translation> translations_;
};

}  // namespace certcheck
