// Certificates whose verdicts come from a separate implementation, and the project's own.
#include <map>
#include <set>

#include "reader/input_files.h"
#include "report/checking.h"
#include "report/formats.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

Report check_path(const std::string& relative, const Observer& observer = nullptr) {
  return check_paths({source_path(relative)}, built_in(), {}, 1, observer);
}

void expect_reasons(const std::string& folder, Verdict verdict,
                    const std::map<std::string, std::string>& reasons) {
  EXPECT_EQ(yaml_files_at(source_path(folder)).size(), reasons.size());
  for (const auto& [name, reason] : reasons) {
    const Report report = check_path(folder + "/" + name + ".yaml");
    EXPECT_EQ(report.verdict(), verdict) << name;
    EXPECT_THAT(outcome(report), HasSubstr(reason)) << name;
  }
}

TEST(Conformance, Accepted) {
  const Report report = check_path("tests/conformance/accepted");
  EXPECT_EQ(report.verdict(), Verdict::verified)
      << results_as_text(report, {.quiet = true}) << errors_as_text(report);
  EXPECT_EQ(report.count(Verdict::verified), 393);
  EXPECT_EQ(report.count(Verdict::expected), 34);
}

TEST(Conformance, Rejected) {
  expect_reasons("tests/conformance/rejected", Verdict::rejected,
                 {{"expected-but-holds", "[unexpected]"},
                  {"no-target-edges", "[no-path]"},
                  {"partial-table", "[missing-node]"},
                  {"second-document", "[wrong-result]"},
                  {"wrong-step", "[wrong-result]"},
                  {"wrong-table", "[wrong-image]"}});
}

TEST(Conformance, Malformed) {
  expect_reasons("tests/conformance/malformed", Verdict::malformed,
                 {{"binder-is-a-constant", "only a variable can be bound"},
                  {"cyclic-alias", "inside what it refers to"},
                  {"duplicate-key", "`to` is repeated"},
                  {"duplicate-name", "named `beta` too"},
                  {"empty-graph", "needs a node"},
                  {"empty-step", "at least one of"},
                  {"empty-table", "must not be empty"},
                  {"empty-value", "`to` has an empty value"},
                  {"empty", "no YAML document"},
                  {"future-version", "reads format 1"},
                  {"huge-index", "0 to 4294967295"},
                  {"lone-comma", "expected a YAML mapping"},
                  {"misspelt-key", "did you mean `normal`"},
                  {"negative-index", "found `-1`"},
                  {"no-claims", "must not be empty"},
                  {"no-conclusion", "`to` is missing"},
                  {"property-of-partial-graph", "needs `complete: true`"},
                  {"trailing-junk", "follows the end of the term"},
                  {"unbalanced", "never closed"},
                  {"unknown-calculus", "did you mean `shift-ds`"},
                  {"unknown-constructor", "constructor `lambda`"},
                  {"unknown-kind", "unknown kind"},
                  {"unknown-node", "unknown node `b`"},
                  {"unknown-rule", "did you mean `beta.v`"},
                  {"wrong-arity", "takes 2 arguments"}});
}

TEST(Certificates, EveryPapersFolderIsVerified) {
  for (const std::string paper : {"shift-reflection", "shift0", "one-pass-cps", "symmetric", "tdpe",
                                  "library", "open-problems"}) {
    const Report report = check_path("certificates/" + paper);
    EXPECT_EQ(report.verdict(), Verdict::verified)
        << results_as_text(report, {.quiet = true}) << errors_as_text(report);
  }
}

TEST(Certificates, TheReflectionTheoremsUseEveryRule) {
  for (const auto& [file, calculi] : std::map<std::string, std::vector<std::string>>{
           {"theorem-2", {"shift-kernel", "shift-cps"}},
           {"theorem-3", {"shift-ds", "shift-kernel"}},
           {"corollary-6", {"shift-ds", "shift-cps"}}}) {
    std::set<const Rule*> used;
    check_path("certificates/shift-reflection/" + file + ".yaml",
               [&](const CheckedClaim& checked, const Result&) {
                 for (const auto& [name, graph] : checked.graphs) {
                   for (const auto& edge : graph.edges()) used.insert(edge.rule);
                 }
               });
    for (const std::string& calculus : calculi) {
      for (const Rule& rule : built_in().calculus(calculus).rules)
        EXPECT_TRUE(used.contains(&rule)) << file << ": " << calculus << " " << rule.name;
    }
  }
}

}  // namespace
}  // namespace certcheck::test
