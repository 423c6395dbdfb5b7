// A calculus file's sections, with those of the calculus that it extends merged in.
#pragma once

#include "core/text/form.h"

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

struct Description {
  GrammarDescription terms, types;
  Section functions, rules, judgments, typing, inference;
  std::vector<Yaml> finals;
  std::optional<Yaml> subtyping,
      variable_types;  // the second, if types have a grammar of their own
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
  for (const Yaml& constant : fields.items_of("constants"))
    if (std::ranges::count(inherited, constant.text(), &Yaml::text) == 0)
      grammar.constants.push_back(constant);
  merge_section(fields, "syntax", grammar.syntax);
  merge_section(fields, "binders", grammar.binders);
  merge_section(fields, "contexts", grammar.contexts);
  merge_section(fields, "notation", grammar.notation);
  merge_section(fields, "ascii", grammar.ascii);
}

inline std::pair<std::string, std::size_t> shape_of(const Yaml& node) {
  return {read_form(node).head, read_form(node).arguments.size()};
}

// Whether the new types have each alternative that the old ones have.
inline bool only_adds(const Fields& types, const Section& syntax) {
  std::set<std::pair<std::string, std::size_t>> kept;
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
  const Fields types(fields.required("types"),
                     {"constants", "syntax", "variables", "notation", "ascii"});
  const Entries judgments = fields.entries_of("judgments");
  const auto restates = [&](auto& one) {
    return shape_of(one.key) == shape_of(base.judgments[0].key);
  };
  if (!only_adds(types, base.types.syntax) || (!judgments.empty() && !base.judgments.empty() &&
                                               std::ranges::none_of(judgments, restates))) {
    base.types = {};
    base.judgments = base.typing = base.inference = {};
    base.subtyping.reset();
  }
  const auto subject = [](const auto& rule) {
    const Form conclusion = read_form(Fields(rule.value).required("then"));
    return conclusion.arguments.empty() ? "" : conclusion.arguments[0].head;
  };
  for (const Entry& rule : fields.entries_of("typing"))
    std::erase_if(base.typing,
                  [&](const SectionItem& old) { return subject(old) == subject(rule); });
  merge_grammar(types, base.types);
  base.variable_types = types.required("variables");
}

inline Description describe_calculus(const Yaml& document, Description base) {
  const Fields fields(document,
                      {"certcheck-calculus", "calculus", "about", "extends", "without", "constants",
                       "syntax", "binders", "contexts", "functions", "rules", "final", "types",
                       "judgments", "typing", "inference", "subtyping", "notation", "ascii"});
  for (const Yaml& name : fields.items_of("without")) {
    const auto is_it = [&](const SectionItem& rule) { return rule.name == name.text(); };
    const auto erased = [&](auto&... sections) { return (std::erase_if(sections, is_it) + ...); };
    if (erased(base.rules, base.typing, base.inference) == 0)
      Place(name).fail_unknown("inherited rule", name.text(), base.rules, base.typing,
                               base.inference);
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

}  // namespace certcheck
