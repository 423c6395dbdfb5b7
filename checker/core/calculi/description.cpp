#include "core/calculi/description.h"

#include <set>

namespace certcheck {
namespace {

std::string name_in(const Yaml& key) {
  if (key.text().starts_with('(')) return read_form(key).head;
  if (split_names(key.text()).empty()) key.fail("expected-name");
  return split_names(key.text()).front();
}

void merge_grammar(const Fields& fields, GrammarDescription& grammar) {
  const std::vector<Yaml> inherited = grammar.constants;
  for (const Yaml& constant : fields.items_of("constants")) {
    if (std::ranges::count(inherited, constant.text(), &Yaml::text) == 0)
      grammar.constants.push_back(constant);
  }
  merge_section(fields, "syntax", grammar.syntax);
  merge_section(fields, "binders", grammar.binders);
  merge_section(fields, "contexts", grammar.contexts);
  merge_section(fields, "notation", grammar.notation);
  merge_section(fields, "ascii", grammar.ascii);
}

std::pair<std::string, std::size_t> shape_of(const Yaml& node) {
  return {read_form(node).head, read_form(node).arguments.size()};
}

// Whether the new types have each alternative that the old ones have.
bool only_adds(const Fields& types, const Section& syntax) {
  std::set<std::pair<std::string, std::size_t>> kept;
  for (const Entry& entry : types.entries_of("syntax")) {
    for (const Yaml& item : entry.value.non_empty_items()) kept.insert(shape_of(item));
  }
  return kept.contains({kDots, 0}) || std::ranges::all_of(syntax, [&](const SectionItem& old) {
           return std::ranges::all_of(
               old.alternatives, [&](const Yaml& item) { return kept.contains(shape_of(item)); });
         });
}

// The head of the subject in a typing rule's conclusion.
std::string subject_of(const Yaml& rule) {
  const Form conclusion = read_form(Fields(rule).required("then"));
  return conclusion.arguments.empty() ? "" : conclusion.arguments[0].head;
}

// Types that replace the base's void its rules. With types that only add, the rules stay, but for
// those that the extension states anew, for the same subject or with other judgments.
void merge_types(const Fields& fields, Description& base) {
  const Fields types(fields.required("types"),
                     {"constants", "syntax", "variables", "notation", "ascii"});
  const Entries judgments = fields.entries_of("judgments");
  const auto restates = [&](const Entry& entry) {
    return shape_of(entry.key) == shape_of(base.judgments[0].key);
  };
  if (!only_adds(types, base.types.syntax) || (!judgments.empty() && !base.judgments.empty() &&
                                               std::ranges::none_of(judgments, restates))) {
    base.types = {};
    base.judgments = base.typing = base.inference = {};
    base.subtyping.reset();
  }
  for (const Entry& rule : fields.entries_of("typing"))
    std::erase_if(base.typing,
                  [&](const auto& old) { return subject_of(old.value) == subject_of(rule.value); });
  merge_grammar(types, base.types);
  base.variable_types = types.required("variables");
}

}  // namespace

void merge_section(const Fields& fields, std::string_view key, Section& section) {
  for (SectionItem& definition : section) definition.inherited = true;
  for (const Entry& entry : fields.entries_of(key)) {
    SectionItem definition{name_in(entry.key), entry.key, entry.value};
    const auto old = std::ranges::find(section, definition.name, &SectionItem::name);
    if (old != section.end() && !old->inherited) entry.key.fail("defined-twice", {definition.name});
    for (const Yaml& item : key == "syntax" || key == "contexts" ? entry.value.non_empty_items()
                                                                 : std::vector<Yaml>()) {
      if (item.text() == kDots && old == section.end()) item.fail("nothing-inherited");
      std::ranges::copy(item.text() == kDots ? old->alternatives : std::vector{item},
                        std::back_inserter(definition.alternatives));
    }
    (old == section.end() ? section.emplace_back(definition) : *old) = definition;
  }
}

Description describe_calculus(const Yaml& document, Description base) {
  const Fields fields(document,
                      {"certcheck-calculus", "calculus", "about", "extends", "without", "constants",
                       "syntax", "binders", "contexts", "functions", "rules", "final", "types",
                       "judgments", "typing", "inference", "subtyping", "notation", "ascii"});
  for (const Yaml& name : fields.items_of("without")) {
    const auto is_it = [&](const SectionItem& rule) { return rule.name == name.text(); };
    if (std::erase_if(base.rules, is_it) + std::erase_if(base.typing, is_it) +
            std::erase_if(base.inference, is_it) ==
        0)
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
