// `certcheck audit FILE`: the binder bodies of a certificate's terms, against the formalization
// that is built into the binary.
#include <algorithm>

#include "agda/stages.h"
#include "reader/embedded.h"
#include "report/results.h"

namespace certcheck::agda {
namespace {

constexpr std::string_view kBundled = "agda-export/examples/shift-reflection/";

using TermVisitor = std::function<void(const Calculus&, Term)>;

void visit_trace(const CheckedClaim& checked, const Library& library, const TermVisitor& visit) {
  Store store(checked.store.limits());
  ByName<KnownGraph> no_graphs;
  auto claim =
      std::get<TraceClaim>(read_claim(checked.fields, ClaimKind::trace, library, store, no_graphs));
  visit(*claim.calculus, claim.to.term);
  for (Term term = claim.from.term; term;) {
    visit(*claim.calculus, term);
    const std::optional<StatedStep> stated =
        checked.coverage ? claim.next_step(store) : std::nullopt;
    term = stated ? replay(store, *claim.calculus, term, stated->step).result : Term();
  }
}

// A claim about graphs has no terms but its graphs'.
void visit_terms(const CheckedClaim& checked, const Library& library, const TermVisitor& visit) {
  if (!checked.claim || (checked.rejection && checked.rejection->code == Code::ill_formed)) return;
  const Claim& claim = *checked.claim;
  if (checked.kind == ClaimKind::trace) visit_trace(checked, library, visit);
  if (const auto* typing = std::get_if<TypingClaim>(&claim))
    visit(*typing->calculus, typing->term.term);
  if (const auto* table = std::get_if<TranslationClaim>(&claim)) {
    for (const TranslationClaim::Row& row : table->rows) {
      visit(table->chain.source(), row.from.term);
      visit(table->chain.target(), row.to.term);
    }
  }
  if (const auto* graph = std::get_if<GraphClaim>(&claim)) {
    for (const GraphClaim::Node& node : graph->nodes) visit(*graph->calculus, node.stated.term);
  }
  if (const auto* substitution = std::get_if<SubstitutionClaim>(&claim)) {
    for (const Stated& stated : {substitution->term, substitution->value, substitution->result})
      visit(*substitution->calculus, stated.term);
  }
  if (const auto* commutation = std::get_if<CommutationClaim>(&claim)) {
    for (const Stated& stated : {commutation->term, commutation->value})
      visit(commutation->chain.source(), stated.term);
  }
}

// Only the axiom's module, and the calculi that it needs.
void keep_only_the_axiom(Project& project, const Request& request, const Library& library) {
  Gate whole(request, library, project);
  whole.checked.load();
  const Modules& modules = whole.checked.modules();
  const std::string home =
      modules.home_of(whole.checked.declaration(project.axioms.at(0).text())->name);
  const std::vector<std::string> needed = modules.closure_of({home});
  std::erase_if(project.calculi, [&](const CalculusMap& map) {
    return std::ranges::count(needed, map.modules.at(0)) == 0;
  });
  std::erase_if(project.roots, [&](const Yaml& root) { return root.text() != home; });
  project.sample_modules.clear();
  project.exports.clear();
  project.audit_samples.clear();
}

}  // namespace

Report audit_certificate(const Request& request, const Library& library) {
  const std::filesystem::path folder = cache_folder("bundled");
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path.starts_with(kBundled))
      update_file(folder / file.path.substr(kBundled.size()), file.text);
  }
  Project project(folder, library, {});
  keep_only_the_axiom(project, request, library);
  Gate gate(request, library, project);
  return run_stages(gate, [&] {
    if (!gate.checked.type_check(gate.report)) return;
    Audit audit(gate.checked, library, gate.report);
    Report claims =
        check_paths({request.project}, library, request.limits, 1,
                    [&](const CheckedClaim& checked, const Result& result) {
                      visit_terms(checked, library, [&](const Calculus& calculus, Term term) {
                        audit.add_binder_bodies(calculus, term, result.name, result.location);
                      });
                    });
    for (Result& result : claims.results) result.routine = true;
    gate.report.append(std::move(claims));
    if (audit.discharge(true) == 0 && gate.report.errors.empty()) {
      pass(gate.report, {request.project}, "gate", "audit",
           "no term of " + project.calculi.at(0).calculus->name +
               " here has a binder, so there is nothing to prove");
    }
  });
}

}  // namespace certcheck::agda
