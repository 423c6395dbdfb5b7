#include "reader/calculus/description.h"

#include <algorithm>
#include <set>

#include "reader/form.h"

namespace certcheck {
namespace {

std::string name_in(const Yaml& key) {
  if (key.text().starts_with('(')) return read_form(key).head;
  const std::vector<std::string> names = split_names(key.text());
  if (names.empty()) key.fail("expected a name");
  return names.front();
}

std::vector<Yaml> alternatives(const Yaml& list, const Definition* base) {
  std::vector<Yaml> all;
  for (const Yaml item : list.non_empty_items()) {
    if (item.text() != "...") {
      all.push_back(item);
    } else if (base != nullptr) {
      all.insert(all.end(), base->alternatives.begin(), base->alternatives.end());
    } else {
      item.fail("`...` stands for what the extended calculus has here, and there is nothing");
    }
  }
  return all;
}

GrammarDescription describe_grammar(const Fields& fields, const GrammarDescription& base) {
  std::vector<Yaml> constants = base.constants;
  for (const Yaml& constant : fields.items_of("constants")) {
    if (std::ranges::count(base.constants, constant.text(), &Yaml::text) == 0)
      constants.push_back(constant);
  }
  return {constants,
          read_section(fields, "syntax", base.syntax),
          read_section(fields, "binders", base.binders),
          read_section(fields, "contexts", base.contexts),
          read_section(fields, "notation", base.notation),
          read_section(fields, "ascii", base.ascii)};
}

void remove_inherited(const Yaml& name, Description& base) {
  std::vector<std::string> known;
  std::size_t removed = 0;
  for (Section* section : {&base.rules, &base.typing, &base.inference}) {
    for (const Definition& definition : *section) known.push_back(definition.name);
    removed += std::erase_if(*section, [&](const Definition& d) { return d.name == name.text(); });
  }
  if (removed == 0) name.fail(unknown_name("inherited rule", name.text(), known));
}

// Whether the new types have each alternative that the old ones have.
bool only_adds(const Fields& types, const GrammarDescription& base) {
  std::set<std::pair<std::string, std::size_t>> kept;
  for (const Entry& entry : types.entries_of("syntax")) {
    for (const Yaml item : entry.value.non_empty_items()) {
      if (item.text() == "...") return true;
      kept.emplace(read_form(item).head, read_form(item).arguments.size());
    }
  }
  return std::ranges::all_of(base.syntax, [&](const Definition& definition) {
    return std::ranges::all_of(definition.alternatives, [&](const Yaml& item) {
      return kept.contains({read_form(item).head, read_form(item).arguments.size()});
    });
  });
}

// The head of the subject in a typing rule's conclusion.
std::string subject_of(const Yaml& rule) {
  const Form conclusion = read_form(Fields(rule).required("then"));
  return conclusion.arguments.empty() ? "" : conclusion.arguments[0].head;
}

// Types that replace the base's void its rules. With types that only add, the rules stay, but for
// those that the extension states anew, for the same subject or with other judgments.
void describe_types(const Fields& fields, Description& base) {
  const Fields types(fields.required("types"),
                     {"constants", "syntax", "variables", "notation", "ascii"});
  const Entries judgments = fields.entries_of("judgments");
  const auto is_restated = [&](const Definition& judgment) {
    return std::ranges::any_of(judgments, [&](const Entry& entry) {
      return name_in(entry.key) == judgment.name &&
             read_form(entry.key).arguments.size() == read_form(judgment.key).arguments.size();
    });
  };
  if (!only_adds(types, base.types) ||
      (!judgments.empty() && !base.judgments.empty() && !is_restated(base.judgments.front()))) {
    base.types = {};
    base.judgments.clear();
    base.typing.clear();
    base.inference.clear();
    base.subtyping.reset();
  }
  for (const Entry& rule : fields.entries_of("typing")) {
    std::erase_if(base.typing, [&](const Definition& inherited) {
      return subject_of(inherited.value) == subject_of(rule.value);
    });
  }
  base.types = describe_grammar(types, base.types);
  base.variable_types = types.required("variables");
}

}  // namespace

Section read_section(const Fields& fields, std::string_view key, Section base) {
  for (Definition& definition : base) definition.inherited = true;
  for (const Entry& entry : fields.entries_of(key)) {
    Definition definition{name_in(entry.key), entry.key, entry.value, {}};
    const auto old = std::ranges::find(base, definition.name, &Definition::name);
    if (old != base.end() && !old->inherited) {
      entry.key.fail(quote(definition.name) + " is defined twice");
    }
    if (key == "syntax" || key == "contexts") {
      definition.alternatives = alternatives(entry.value, old == base.end() ? nullptr : &*old);
    }
    (old == base.end() ? base.emplace_back(definition) : *old) = definition;
  }
  return base;
}

Description describe_calculus(const Yaml& document, Description base) {
  const Fields fields(document,
                      {"certcheck-calculus", "calculus", "about", "extends", "without", "constants",
                       "syntax", "binders", "contexts", "functions", "rules", "final", "types",
                       "judgments", "typing", "inference", "subtyping", "notation", "ascii"});
  for (const Yaml& name : fields.items_of("without")) remove_inherited(name, base);
  const std::optional<Yaml> about = fields.optional("about");
  base.about = about ? about->string() : "";
  base.terms = describe_grammar(fields, base.terms);
  if (base.terms.syntax.empty()) document.fail("a calculus needs `syntax`");
  base.functions = read_section(fields, "functions", base.functions);
  base.rules = read_section(fields, "rules", base.rules);
  if (fields.optional("final")) base.finals = fields.items_of("final");

  if (fields.optional("types")) describe_types(fields, base);
  base.judgments = read_section(fields, "judgments", base.judgments);
  base.typing = read_section(fields, "typing", base.typing);
  base.inference = read_section(fields, "inference", base.inference);
  if (fields.optional("subtyping")) base.subtyping = fields.optional("subtyping");
  if (base.variable_types && (base.judgments.empty() || base.typing.empty()))
    document.fail("`types`, `judgments` and `typing` go together: give all three or none");
  if (base.judgments.empty() != (base.typing.empty() && base.inference.empty()))
    document.fail("`judgments` and their rules, under `typing` or `inference`, go together");
  if (base.subtyping && base.typing.empty())
    base.subtyping->fail("this needs rules under `typing`");
  return base;
}

}  // namespace certcheck
