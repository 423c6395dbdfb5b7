#include "agda/checks/evidence.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/mapping/relations.h"

namespace certcheck::agda {
namespace {

using RowOf = Ledger::Subject;
using Shown = Evidence::Kind;

void note_as_part(Ledger& ledger, const std::string& name, const std::string& within) {
  for (LedgerRow& row : ledger.rows) {
    const bool is_a_part = row.subject == RowOf::relation || row.subject == RowOf::function;
    if (!is_a_part || row.name != name || row.has(Shown::tested) || row.has(Shown::compared))
      continue;
    row.evidence.push_back({Shown::tested, "as a part of " + within});
    if (row.why == kUnlinked)
      row.why = "it was used only as a premise, so it may still hold of too much or too little";
  }
}

bool was_left_undecided(const Screening& screening, const Relation& relation) {
  return std::ranges::any_of(screening.mistakes, [&](const auto& entry) {
    const Mistake& mistake = entry.second;
    const bool concerns_it = mistake.relations.empty() || mistake.relations.contains(&relation);
    return mistake.example.sort == Fault::Sort::unknown && concerns_it;
  });
}

void record_relation(Gate& gate, const Relation& relation, const Screening* screening) {
  Ledger& ledger = gate.ledger();
  const std::string name = written_name(*relation.definition);
  const auto explain = [&](const std::string& why) { ledger.explain(RowOf::relation, name, why); };
  const auto is_exercised = [&](const Definition* one) {
    return gate.exported.exercised.contains(one);
  };
  const bool has_terms = screening != nullptr && screening->terms_of.contains(&relation);
  if (relation.waived) {
    ledger.add(RowOf::relation, name, {Shown::waived});
    explain("the project file waives it");
  } else if (relation.kind == Relation::Kind::equivalence) {
    explain("it is symmetric, so it is no reduction");
  } else if (relation.kind == Relation::Kind::in_a_list) {
    explain("it was used only as a premise, so it may still hold of too much or too little");
  } else if (has_terms && !unmapped_arguments(relation).empty()) {
    ledger.add(RowOf::relation, name, {Shown::tested, "on its terms alone"});
    explain("the map says nothing of some of its arguments");
  } else if (has_terms && was_left_undecided(*screening, relation)) {
    explain("its comparison was left undecided");
  } else if (has_terms) {
    const std::size_t terms = screening->terms_of.at(&relation);
    const bool is_closure = relation.kind == Relation::Kind::closure;
    ledger.add(RowOf::relation, name,
               {Shown::compared,
                fmt::format("with the steps of {} on {}{}", relation.calculus->name,
                            counted(terms, "term"),
                            is_closure             ? ", one step at a time"
                            : relation.is_a_theory ? ", without its symmetry"
                                                   : ""),
                terms});
  } else if (std::ranges::any_of(relation.datatype->constructors, is_exercised)) {
    ledger.add(RowOf::relation, name, {Shown::tested, "on the samples"});
    explain(
        "the steps of its samples were replayed, but none that it lacks was sought; `generate` "
        "does that");
  } else if (screening != nullptr || gate.terms_to_generate() == 0) {
    explain("no generated term and no sample reached it");
  }
}

void record_types(Gate& gate, const CalculusMap& map, const Screening* screening) {
  const Calculus& calculus = *map.calculus;
  const bool has_ended = screening != nullptr && !screening->has_given_up_on_types();
  const std::size_t terms = has_ended ? screening->typings : 0;
  const Evidence evidence{Shown::compared,
                          fmt::format("by the typings of {}", counted(terms, "term")), terms};
  for (const Definition* datatype : gate.loaded.formalization.term_types_of(calculus)) {
    const std::string name = types_row(*datatype, {}, "").name;
    if (terms > 0) gate.ledger().add(RowOf::relation, name, evidence);
    gate.ledger().explain(RowOf::relation, name,
                          calculus.types ? "the types of generated terms were not compared"
                                         : calculus.name + " has no typing rules");
  }
  if (terms == 0) return;
  const Judgment& typing = *calculus.types.value().main;
  gate.ledger().add(RowOf::judgment, row_name(calculus, typing), evidence);
  note_premises(gate.ledger(), calculus, typing);
}

// A clause that ran is known as such. A function that unification ran is known by its place.
void record_parts(Gate& gate, const Screening& screening) {
  const std::string within = "the comparison with " + screening.map.calculus->name;
  std::set<const Definition*> constructors;
  for (const Definition& definition : gate.loaded.reflected.definitions()) {
    const auto has_run = [&](const Definition::Clause& clause) {
      return screening.compared.contains(&clause);
    };
    if (std::ranges::any_of(definition.clauses, has_run))
      note_as_part(gate.ledger(), written_name(definition), within);
    if (definition.datatype != nullptr && screening.compared.contains(&definition))
      constructors.insert(&definition);
  }
  note_parts(gate.ledger(), constructors, within);
}

void record_export(Gate& gate, std::size_t number) {
  const Export& exported = gate.project.exports[number];
  const Declaration* declared = gate.loaded.declaration(exported.name.text());
  const auto reach = gate.exported.reach.find(exported.name.string());
  if (declared == nullptr || reach == gate.exported.reach.end() || reach->second.applied == 0)
    return;
  std::size_t count = reach->second.applied;
  if (exported.shows != Export::Shows::translation) {
    gate.ledger().add(RowOf::theorem, declared->name,
                      {Shown::tested, "on " + counted(count, "sample"), count});
    return;
  }
  for (const Screening& screening : gate.screenings) {
    if (screening.images.contains(number)) count = std::max(count, screening.images.at(number));
  }
  const auto compared_with = [&](const std::string& other) {
    return Evidence{Shown::compared, fmt::format("with {} on {}", other, counted(count, "term")),
                    count};
  };
  std::vector<std::string> names;
  for (const Translation* translation : exported.chain.translations) {
    names.push_back(row_name(*translation));
    gate.ledger().add(RowOf::translation, names.back(), compared_with(declared->name));
  }
  gate.ledger().add(RowOf::function, declared->name, compared_with(listing(names)));
}

}  // namespace

std::string row_name(const Calculus& calculus, const Judgment& judgment) {
  return calculus.name + "." + judgment.name;
}

// After an @ come the extensions that it was read for.
std::string row_name(const Translation& translation) {
  return translation.name.substr(0, translation.name.find('@'));
}

bool has_typed_terms(const Formalization& formalization, const Definition& terms) {
  return std::ranges::any_of(index_types({&terms}), [&](const Definition* index) {
    return !formalization.context_datatypes.contains(index) && !is_counting_type(index);
  });
}

void note_parts(Ledger& ledger, const std::set<const Definition*>& constructors,
                const std::string& within) {
  std::set<const Definition*> mentioned;
  for (const Definition* constructor : constructors) {
    for (const Ref type : {constructor->type, constructor->stated_type}) {
      for_each_part(type, [&](Ref part) {
        if (part->is(Shape::defined)) mentioned.insert(part->head);
      });
    }
  }
  for (const Definition* part : mentioned) note_as_part(ledger, written_name(*part), within);
}

void note_premises(Ledger& ledger, const Calculus& calculus, const Judgment& judgment) {
  std::set<const Judgment*> seen{&judgment};
  for (std::vector<const Judgment*> pending{&judgment}; !pending.empty();) {
    const Judgment& outer = *pending.back();
    pending.pop_back();
    for (const Rule& rule : outer.rules) {
      for (const Premise& premise : rule.premises) {
        if (!is_derived(premise) || !seen.insert(premise.judgment).second) continue;
        pending.push_back(premise.judgment);
        ledger.add(RowOf::judgment, row_name(calculus, *premise.judgment),
                   {Shown::tested, "as a premise of " + judgment.name});
      }
    }
  }
}

void record_comparisons(Gate& gate) {
  for (const CalculusMap& map : gate.project.calculi) {
    const Screening* screening = gate.screening_of(map);
    for (const Relation& relation : gate.loaded.formalization.relations) {
      if (relation.calculus == map.calculus) record_relation(gate, relation, screening);
    }
    record_types(gate, map, screening);
  }
  for (std::size_t i = 0; i < gate.project.exports.size(); ++i) record_export(gate, i);
  for (const Screening& screening : gate.screenings) record_parts(gate, screening);
  note_parts(gate.ledger(), gate.exported.exercised, "the samples");
}

}  // namespace certcheck::agda
