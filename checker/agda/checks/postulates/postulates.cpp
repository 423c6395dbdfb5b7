#include "agda/checks/postulates/postulates.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/checks/checks.h"
#include "agda/checks/postulates/refutation.h"
#include "agda/checks/wording.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kInstancesInAGate = 2'000;

// In the words of the statement, as far as its synonyms need not be unfolded.
void add_instance(Explanation& said, const Definition& statement,
                  const Counterexample& counterexample) {
  Ref rest = statement.stated_type;
  for (const Ref argument : counterexample.arguments) {
    const Ref binder = rest->is(Shape::pi) ? rest : Evaluator().evaluate(rest).expr;
    rest = open(binder, argument);
    if (is_about_levels(argument->head)) continue;
    const bool is_data = mentions(binder->arguments[1], 0);
    said.add(is_data ? std::string(binder->text) : "given",
             wrapped(is_data ? "= " + to_readable(argument) : to_readable(binder->arguments[0])));
  }
  said.add("fails", wrapped(to_readable(rest)));
}

// The shrunk counterexample is tried first, and then the one that it came from.
void confirm(Described& described, const Definition& statement, const Testing& testing,
             const Basics& basics, StatementAudit& audit, Result& result) {
  std::string why_not;
  std::set<const Counterexample*> tried;
  for (const Counterexample* counterexample :
       {&testing.counterexamples.front(), &testing.counterexamples.back()}) {
    if (!tried.insert(counterexample).second) continue;
    try {
      const AgdaCode proof = refutation_of(statement, *counterexample, basics,
                                           "not-" + digest(statement.name).substr(0, 4) + "x");
      described.run({proof});
      audit.proofs.merge(proof);
      result = {result.location, result.name,
                result.kind,     Verdict::rejected,
                "refuted",       {"it is false: Agda has checked a proof of ⊥ from this instance"}};
      return add_instance(result.explanation, statement, *counterexample);
    } catch (const Obstacle& obstacle) {
      why_not = std::string("certcheck could not write the proof: ") + obstacle.what();
    } catch (const AgdaFailure& failure) {
      why_not = "Agda does not accept certcheck's proof, " + failure.location().file + ":\n" +
                failure.what();
    }
  }
  result = {result.location, result.name,
            result.kind,     Verdict::undecided,
            "unconfirmed",   {"this instance seems false, but that is not confirmed"}};
  add_instance(result.explanation, statement, testing.counterexamples.front());
  result.explanation.add("because", why_not);
}

void describe_testing(const Testing& testing, Result& result) {
  const std::size_t decided = testing.met - std::min(testing.met, testing.gave_up);
  result.counts = {{"instances", testing.met}, {"undecided-instances", testing.gave_up}};
  if (!testing.untestable.empty()) {
    result.label = "not-testable";
    result.explanation = {testing.untestable};
  } else if (decided == 0) {
    result.verdict = Verdict::undecided;
    result.code = "limit";
    result.explanation = {testing.met == 0 ? "no instance met the premises"
                                           : "the search gave up on every instance"};
  } else {
    result.label = "no-counterexample";
    result.explanation = {fmt::format("{} met the premises, and none failed; that is no proof",
                                      counted(testing.met, "instance"))};
    if (testing.gave_up > 0)
      result.explanation.add("gave up on", counted(testing.gave_up, "instance"));
    if (!testing.never_occurred.empty())
      result.explanation.add("never occurred", wrapped(listing(testing.never_occurred)));
  }
}

}  // namespace

std::vector<Result> audit_statements(Described& described,
                                     const std::vector<const Declaration*>& statements,
                                     StatementAudit& audit) {
  std::vector<Result> results;
  if (statements.empty()) return results;
  described.progress.phase("testing " + counted(statements.size(), "statement"));
  const Basics basics(described);
  for (const Declaration* declared : statements) {
    described.progress.detail(declared->name);
    Result& result = results.emplace_back(
        Result{declared->location, declared->name, "statement", Verdict::verified});
    const Definition* statement = described.definition(declared);
    Testing testing;
    testing.untestable = "it is private or local, so no other module can use it";
    if (statement != nullptr)
      testing = test_statement(*statement, basics, audit.instances, audit.seed);
    if (testing.counterexamples.empty()) {
      describe_testing(testing, result);
    } else {
      confirm(described, *statement, testing, basics, audit, result);
    }
  }
  return results;
}

// That no instance was found to test is no fault of the formalization's, so it only warns.
void check_postulates(Gate& gate) {
  StatementAudit audit{kInstancesInAGate, gate.request.seed.value_or(gate.project.seed)};
  for (Result& result : audit_statements(gate.loaded, gate.loaded.allowed_postulates(), audit)) {
    const bool is_audited = std::ranges::any_of(gate.project.axioms, [&](const Yaml& name) {
      const Declaration* axiom = gate.loaded.declaration(name.text());
      return axiom != nullptr && axiom->name == result.name;
    });
    if (is_audited && result.code == "refuted")
      result.explanation.summary =
          "in general it is false, as Agda has checked on this instance; the instances in use are "
          "audited";
    if (result.code == "limit" || (is_audited && !result.code.empty())) {
      result.warning = !is_audited;
      result.label = "assumed";
      result.verdict = Verdict::verified;
      result.code.clear();
    }
    gate.report.results.push_back(std::move(result));
  }
}

}  // namespace certcheck::agda
