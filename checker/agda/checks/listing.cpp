// The ledger's rows are listed before anything is compared.
#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/evidence.h"

namespace certcheck::agda {
namespace {

void add_rows(Gate& gate, const std::vector<LedgerRow>& more) {
  std::vector<LedgerRow>& rows = gate.ledger().rows;
  std::set<std::pair<Ledger::Subject, std::string>> known;
  for (const LedgerRow& row : rows) known.emplace(row.subject, row.name);
  for (const LedgerRow& row : more) {
    if (known.emplace(row.subject, row.name).second) rows.push_back(row);
  }
}

Statements::Wanted statements_wanted(const Gate& gate,
                                     const std::vector<const Declaration*>& open) {
  const LoadedProject& loaded = gate.loaded;
  Statements::Wanted wanted{open, types_in(loaded.modules(), loaded.development()), {}};
  for (const Export& exported : gate.project.exports)
    wanted.types.push_back(loaded.declaration(exported.name.text()));
  for (const CalculusMap& map : gate.project.calculi) {
    for (const auto& stated : map.judgments)
      wanted.definitions.push_back(loaded.declaration(stated.definition.text()));
  }
  for (const Relation& relation : loaded.formalization.relations)
    wanted.definitions.push_back(loaded.declaration_of(*relation.definition));
  for (const Assumption& assumption : gate.assumptions)
    wanted.assumed.push_back(assumption.declaration);
  for (auto* list : {&wanted.types, &wanted.definitions, &wanted.assumed})
    std::erase(*list, nullptr);
  return wanted;
}

std::vector<LedgerRow> rows_of_calculus(const Gate& gate, const CalculusMap& map) {
  const LoadedProject& loaded = gate.loaded;
  const Calculus& calculus = *map.calculus;
  const std::string why = "the gate stopped before it was compared";
  std::vector<LedgerRow> rows;
  for (const Relation& relation : loaded.formalization.relations) {
    const Definition& own = *relation.definition;
    if (relation.calculus == &calculus)
      rows.push_back({Ledger::Subject::relation, written_name(own), own.short_name(),
                      loaded.location_of(own), why});
  }
  for (const Definition* terms : loaded.formalization.term_types_of(calculus)) {
    if (has_typed_terms(loaded.formalization, *terms))
      rows.push_back(types_row(*terms, loaded.location_of(*terms), why));
  }
  for (const auto& [name, judgment] : calculus.judgments) {
    const std::string row = row_name(calculus, judgment);
    const bool is_typing = calculus.types && calculus.types->main == &judgment;
    rows.push_back({Ledger::Subject::judgment, row, is_typing ? row + " (typing)" : row,
                    location_of(map.where), "no definition is linked to it, under `judgments`"});
  }
  return rows;
}

std::vector<LedgerRow> rows_of_translations(const Gate& gate) {
  const auto is_in_use = [&](const Calculus* calculus) {
    return std::ranges::any_of(gate.project.calculi, [&](const CalculusMap& map) {
      return map.calculus == calculus || map.calculus->extends(*calculus);
    });
  };
  std::vector<LedgerRow> rows;
  if (gate.project.calculi.empty()) return rows;
  for (const auto& [name, entry] : gate.library.translations()) {
    const std::string row = row_name(entry.translation);
    if (is_in_use(entry.translation.source) && is_in_use(entry.translation.target))
      rows.push_back({Ledger::Subject::translation,
                      row,
                      row,
                      {gate.project.file},
                      "no function is linked to it, under `translations`"});
  }
  return rows;
}

}  // namespace

void list_assumptions(Gate& gate) {
  std::vector<Occurrence> options;
  options.reserve(gate.project.options.size());
  for (const Yaml& option : gate.project.options)
    options.push_back({option.string(), {"every module"}, location_of(option)});
  gate.assumptions = assumptions_in(gate.loaded.workspace, options);
  gate.allowances = allowances_of(gate.project, gate.assumptions);
  add_rows(gate, rows_of(gate.assumptions));
}

void list_definitions(Gate& gate) {
  const Modules& modules = gate.loaded.modules();
  gate.progress.phase("Agda describes the statements");
  const std::vector<const Declaration*> open =
      public_declarations(modules, gate.loaded.development());
  const Statements& statements =
      gate.statements.emplace(gate.loaded.workspace, statements_wanted(gate, open));
  std::set<std::string> term_types;
  for (const Definition* terms : gate.loaded.formalization.term_datatypes)
    term_types.insert(terms->name);
  const Kinds kinds(statements.reflected(), modules, term_types);
  const std::string why =
      gate.project.calculi.empty() ? "the project file maps no calculus" : std::string(kUnlinked);
  gate.inventory.emplace(modules, open, statements, kinds, why);
  for (const CalculusMap& map : gate.project.calculi) add_rows(gate, rows_of_calculus(gate, map));
  add_rows(gate, gate.inventory->rows);
  add_rows(gate, rows_of_translations(gate));
  tell_labels_apart(gate.ledger().rows);
  gate.ledger().is_listed = true;
}

}  // namespace certcheck::agda
