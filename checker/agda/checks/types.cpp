// The mistakes that screening found in types: a rule or a term that has fewer than in the calculus,
// or a term that has one where the calculus has none.
#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/wording.h"
#include "agda/mapping/relations.h"
#include "report/figure.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {
namespace {

using Sort = Fault::Sort;

// Of the example's constructors, the one whose presence goes best with failure: in the most terms
// that failed, and the fewest that did not.
const Definition& most_suspected(const Screening& screening, const Mistake& mistake) {
  const std::vector<const Definition*> suspects = in_order(mistake.example.suspects);
  return **std::ranges::max_element(suspects, {}, [&](const Definition* suspect) {
    const auto count = [&](const auto& counts) {
      return counts.contains(suspect) ? static_cast<double>(counts.at(suspect)) : 0;
    };
    return count(mistake.suspected) * count(mistake.suspected) / (1 + count(screening.typed));
  });
}

Explanation& blame(Gate& gate, const Definition& constructor, const std::string& code,
                   const std::string& summary) {
  Explanation& said = reject(gate.report, gate.checked.location_of(constructor), "generate",
                             constructor.name, code, summary);
  said.add("yours", declared_type(gate.checked, constructor));
  return said;
}

void add_waiver(Explanation& said, const std::string& key, const Definition& constructor) {
  said.add("if meant", "waive: {" + key + ": [" + yaml_scalar(constructor.short_name()) + "]}");
}

void check_calculus(Gate& gate, const Screening& screening) {
  const Grammar& grammar = screening.map.calculus->grammar;
  std::set<const Definition*> blamed;
  // A narrow congruence leaves every rule without some of its steps, and so do narrow terms.
  const bool has_a_named_cause = std::ranges::any_of(screening.mistakes, [](const auto& entry) {
    const Fault& fault = entry.second.example;
    return fault.sort == Sort::narrow_term ||
           (fault.sort == Sort::narrow_rule && !fault.detail.empty());
  });
  for (const auto& [key, mistake] : screening.mistakes) {
    const Fault& fault = mistake.example;
    if (fault.sort == Sort::narrow_rule) {
      if ((fault.detail.empty() && has_a_named_cause) || !blamed.insert(fault.culprit).second)
        continue;
      Explanation& said = blame(gate, *fault.culprit, "narrow-types",
                                "it gives the step " + fault.step.rule->name +
                                    " only at narrower types than the term has");
      if (!fault.detail.empty()) said.add("because", wrapped(fault.detail));
      said.add(fault.step.rule->name, wrapped(show(*fault.step.rule)));
      add_example(said, grammar, fault);
      add_waiver(said, "narrow-types", *fault.culprit);
    } else if (fault.sort == Sort::narrow_term || fault.sort == Sort::wide_term) {
      const Definition& suspect = most_suspected(screening, mistake);
      const std::string code = fault.sort == Sort::narrow_term ? "narrow-types" : "wide-types";
      Explanation& said = blame(
          gate, suspect, code,
          fault.sort == Sort::wide_term
              ? "the formalization's types admit this term, but the calculus gives it no type"
              : "the calculus types this term, but the formalization's types " +
                    (fault.detail.empty() ? "admit it only at narrower types" : fault.detail));
      add_example(said, grammar, fault);
      add_waiver(said, code, suspect);
    }
  }
}

// No single step needs reflexivity or transitivity, so they are judged by their statements: each
// holds of any term, unless it has one variable for two of that term's types.
void check_law(Gate& gate, const CalculusMap& map, const Relation& relation,
               const Definition& law) {
  const Formalization& formalization = gate.checked.formalization;
  if (!only_chains(formalization, law) || lists(map.waived_narrow_types, law)) return;
  const Telescope& telescope = law.telescope;
  const std::size_t source =
      telescope.size() - 1 - telescope.result->arguments[relation.ends.source]->number;
  std::set<std::uint64_t> seen;
  for (const Ref index : telescope.domain(source)->arguments) {
    if (!index->is(Shape::bound) || seen.insert(index->number).second) continue;
    const std::size_t variable = source - 1 - index->number;
    if (!formalization.index_datatypes.contains(telescope.domain(variable)->head)) continue;
    Explanation& said =
        blame(gate, law, "narrow-types", "this law of the closure holds only at some types");
    said.add("because", "it uses " + std::string(telescope.binders[variable]->text) +
                            " for two types that may differ");
    return add_waiver(said, "narrow-types", law);
  }
}

}  // namespace

void check_types(Gate& gate) {
  for (const Screening& screening : gate.screenings) {
    check_calculus(gate, screening);
    for (const Relation& relation : gate.checked.formalization.relations) {
      if (relation.calculus != screening.map.calculus || relation.waived ||
          relation.definition != relation.datatype)
        continue;
      for (const Definition* constructor : relation.datatype->constructors)
        check_law(gate, screening.map, relation, *constructor);
    }
  }
}

}  // namespace certcheck::agda
