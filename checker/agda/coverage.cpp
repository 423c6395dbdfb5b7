#include "agda/coverage.h"

#include <algorithm>

#include "agda/project/findings.h"
#include "agda/syntax/agda_text.h"

namespace certcheck::agda {
namespace {

// Reflexivity or transitivity: its premises lead from the source to the target, over any terms.
bool only_chains(const Formalization& formalization, const Definition& constructor) {
  Locals locals;
  std::vector<std::pair<Ref, Ref>> links;
  const auto add_link = [&](const Ref& type) {
    if (const std::optional<Reduction> ends = formalization.reduction(type))
      links.emplace_back(type->arguments[ends->source], type->arguments[ends->target]);
  };
  Ref type = constructor.type;
  for (; type->is(Shape::pi); type = open(type, locals.fresh(type->text)))
    add_link(type->arguments[0]);
  add_link(type);
  Ref reached = links.back().first;
  for (const auto& [from, to] : std::span(links).first(links.size() - 1)) {
    if (!identical(from, reached)) return false;
    reached = to;
  }
  return identical(reached, links.back().second);
}

void check_calculus(const Checked& checked, const CalculusMap& map, const Exported& exported,
                    bool generated, Report& report) {
  const Formalization& formalization = *checked.formalization;
  const std::size_t before = report.results.size();
  std::vector<std::string> waived;
  const auto require = [&](bool met, const Definition& constructor, const std::string& code,
                           const std::string& summary) {
    if (met) return;
    if (std::ranges::any_of(map.waived_constructors, [&](const Yaml& name) {
          return abbreviates(name.text(), constructor.name);
        })) {
      return waived.push_back(constructor.short_name());
    }
    reject(report, checked.location_of(source_name(constructor)), "coverage", constructor.name,
           code, summary + ", or list it under `waive: constructors`")
        .add("type", to_outline(constructor.type));
  };
  for (const Rule& rule : map.calculus->rules) {
    const auto names_it = [&](const auto& mapped) {
      return std::ranges::count(mapped.second, &rule) > 0;
    };
    if (std::ranges::any_of(formalization.rules, names_it)) continue;
    if (std::ranges::count(map.waived_rules, &rule) > 0) {
      waived.push_back(rule.name);
    } else {
      reject(report, map.where.location(), "coverage", rule.name, "no-constructor",
             "no constructor stands for this rule of " + map.calculus->name +
                 "; map one to it, or list it under `waive: rules`");
    }
  }
  for (const Definition* datatype : in_order(formalization.term_types)) {
    if (formalization.term_types.at(datatype) != map.calculus) continue;
    for (const Definition* constructor : datatype->constructors) {
      require(formalization.terms.contains(constructor), *constructor, "unmapped",
              "this constructor of terms is not mapped; map it");
    }
  }
  std::size_t constructors = 0;
  for (const Definition* relation : in_order(formalization.relations)) {
    if (formalization.relations.at(relation).calculus != map.calculus) continue;
    for (const Definition* constructor : relation->constructors) {
      ++constructors;
      // Generated derivations are single steps, and need no such constructor.
      const bool by_shape = generated && only_chains(formalization, *constructor);
      require(by_shape || exported.exercised.contains(constructor), *constructor, "unexercised",
              "no sample exercises this reduction constructor; add one");
    }
  }
  if (report.results.size() > before) return;
  pass(report, map.where.location(), "coverage", map.calculus->name,
       counted(map.calculus->rules.size(), "rule") + ", each with a constructor; " +
           counted(constructors, "reduction constructor") +
           (generated ? ", each exercised or a law of the closure" : ", each exercised") +
           (waived.empty() ? "" : "; waived: " + listing(waived)));
}

}  // namespace

void check_coverage(const Checked& checked, const Exported& exported, bool generated,
                    Report& report) {
  for (const CalculusMap& map : checked.project.calculi)
    check_calculus(checked, map, exported, generated, report);
}

void check_reach(const Checked& checked, const Exported& exported, Report& report) {
  const auto check = [&](const Yaml& name, const std::string& kind) {
    const bool failed_already = std::ranges::any_of(report.results, [&](const Result& result) {
      return result.verdict != Verdict::verified &&
             (result.name == name.text() || result.name.starts_with(name.string() + " on "));
    });
    if (failed_already) return;
    const auto found = exported.reach.find(name.string());
    const Exported::Reach reach = found == exported.reach.end() ? Exported::Reach() : found->second;
    Explanation& said = reach.applied > 0
                            ? pass(report, name.location(), kind, name.string(),
                                   "holds on " + counted(reach.applied, "sample"))
                            : reject(report, name.location(), kind, name.string(), "unexercised",
                                     "it was applied to no sample; add one that it takes");
    if (!reach.misfits.empty()) said.add("ill-typed on", listing(reach.misfits));
  };
  for (const Export& listed : checked.project.exports) {
    if (listed.shows != Export::Shows::statement)
      check(listed.name, listed.shows == Export::Shows::translation ? "translation" : "theorem");
  }
  for (const Connection& connection : checked.project.connections)
    check(connection.name, "connection");
}

}  // namespace certcheck::agda
