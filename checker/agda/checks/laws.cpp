// Reflexivity, transitivity and symmetry. No single step needs them, so they are judged by their
// statements.
#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/wording.h"
#include "agda/mapping/relations.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {
namespace {

// A law holds of any term, unless it has one variable for two of that term's types.
void check_generality(Gate& gate, const CalculusMap& map, const Relation& relation,
                      const Definition& law) {
  const Formalization& formalization = gate.loaded.formalization;
  if (!only_chains(formalization, law) || lists(map.waived_narrow_types, law)) return;
  const Telescope& telescope = law.telescope;
  const std::size_t source =
      telescope.size() - 1 - telescope.result->arguments[relation.ends.source]->number;
  std::set<std::uint64_t> seen;
  for (const Ref index : telescope.domain(source)->arguments) {
    if (!index->is(Shape::bound) || seen.insert(index->number).second) continue;
    const std::size_t variable = source - 1 - index->number;
    if (!formalization.index_datatypes.contains(telescope.domain(variable)->head)) continue;
    Explanation& said = reject(gate.report, gate.loaded.location_of(law), "generate", law.name,
                               "narrow-types", "this law of the closure holds only at some types");
    said.add("yours", declared_type(gate.loaded, law));
    said.add("because", "it uses " + std::string(telescope.binders[variable]->text) +
                            " for two types that may differ");
    said.add("if meant", "waive: {narrow-types: [" + yaml_scalar(law.short_name()) + "]}");
    return;
  }
}

void check_that_it_joins(Gate& gate, const CalculusMap& map, const Definition& law) {
  if (law_shape(gate.loaded.formalization, law) != LawShape::disconnected) return;
  if (lists(map.waived_constructors, law)) return;
  const std::string summary =
      "its premises do not join the two sides of its conclusion, so it relates terms that have "
      "nothing to do with each other";
  const Location location = gate.loaded.location_of(law);
  Explanation& said =
      gate.project.format == 1
          ? warn(gate.report, location, "relation", law.name, summary)
          : reject(gate.report, location, "relation", law.name, "disconnected", summary);
  said.add("yours", declared_type(gate.loaded, law));
}

void check_promise(Gate& gate, const CalculusMap& map, const CalculusMap::Laws& promised) {
  const Formalization& formalization = gate.loaded.formalization;
  const auto relation = std::ranges::find_if(formalization.relations, [&](const Relation& one) {
    return one.calculus == map.calculus && lists({promised.relation}, *one.definition);
  });
  if (relation == formalization.relations.end()) {
    reject(gate.report, location_of(promised.relation), "map", promised.relation.string(),
           "unresolved",
           "no relation of this name leads to a rule of " + map.calculus->name +
               ", so it is no closure of its steps");
    return;
  }
  const std::set<Law> found = laws_of(formalization, *relation);
  std::vector<std::string> lacking;
  for (const Law law : promised.laws) {
    if (!found.contains(law)) lacking.emplace_back(kLawNames.at(static_cast<std::size_t>(law)));
  }
  if (lacking.empty()) return;
  reject(gate.report, gate.loaded.location_of(*relation->definition), "relation",
         relation->definition->name, "missing-law",
         "the project file says that it is " + listing(lacking) +
             ", but it has no constructor for that")
      .add("if meant", "remove that from `laws`");
}

}  // namespace

void check_laws(Gate& gate) {
  for (const CalculusMap& map : gate.project.calculi) {
    for (const CalculusMap::Laws& promised : map.laws) check_promise(gate, map, promised);
    for (const Relation& relation : gate.loaded.formalization.relations) {
      if (relation.calculus != map.calculus || relation.waived ||
          relation.definition != relation.datatype)
        continue;
      for (const Definition* law : relation.datatype->constructors)
        check_that_it_joins(gate, map, *law);
    }
  }
  for (const Screening& screening : gate.screenings) {
    for (const Relation& relation : gate.loaded.formalization.relations) {
      if (relation.calculus != screening.map.calculus || relation.waived ||
          relation.definition != relation.datatype)
        continue;
      for (const Definition* constructor : relation.datatype->constructors)
        check_generality(gate, screening.map, relation, *constructor);
    }
  }
}

}  // namespace certcheck::agda
