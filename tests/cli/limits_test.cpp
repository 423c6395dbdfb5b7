// Past each limit comes a refusal that names it, under a cap on memory and processor time.
#include "support/support.h"

namespace certcheck::test {
namespace {

// The sanitizers reserve terabytes of address space, and are some five times slower.
Finished capped(const std::string& certificate, const std::string& options = "",
                const std::string& calculi = "") {
  const ScratchFolder scratch;
  write_file(scratch.path() / "t.yaml", certificate);
  write_file(scratch.path() / "c.yaml", calculi);
  return shell(std::string(SANITIZED ? "ulimit -t 200" : "ulimit -t 30 -v 1500000") +
                   "; \"$CERTCHECK\" t.yaml " + options +
                   (calculi.empty() ? "" : " --calculi c.yaml") + " 2>&1",
               scratch.path());
}

void expect_refusal(const Finished& run, const std::string& limit) {
  EXPECT_EQ(run.status, 3) << run.output;
  EXPECT_THAT(run.output, HasSubstr("raise it with --max-" + limit));
}

// Each beta.let doubles the term.
std::string doubling(std::size_t steps, const std::string& to) {
  return certificate_of({"kind: trace, calculus: shift-ds, from: (let x 1 " +
                         repeat("(let x (lam z (app x x)) ", steps) + "x" + repeat(")", steps + 1) +
                         ", steps: [" + repeat("{rule: beta.let, at: []}, ", steps + 1) +
                         "], to: " + to});
}

TEST(Limits, EachOneCanBeSet) {
  const std::string graph =
      certificate_of({"kind: graph, calculus: shift-ds, nodes: {a: &t (reset (reset 1)), b: (reset "
                      "1), c: *t}, edges: [{from: a, to: b}]"});
  EXPECT_EQ(capped(graph).status, 0);
  for (const std::string limit : {"file-size", "nesting", "alias-expansion", "term-size",
                                  "term-depth", "stored-nodes", "graph-size", "fuel"}) {
    expect_refusal(capped(graph, "--max-" + limit + " 1"), limit);
  }
}

TEST(Limits, ATermThatDoubles) { expect_refusal(capped(doubling(100, "1")), "term-size"); }

TEST(Limits, AHugeSharedTermIsPrintedShort) {
  const Finished run = capped(doubling(20, "1"));
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.output, HasSubstr("…"));
  EXPECT_LT(run.output.size(), 3000);
}

TEST(Limits, AliasesThatMultiply) {
  std::string text = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n";
  for (int i = 1; i < 30; ++i)
    text += "a" + std::to_string(i) + ": &a" + std::to_string(i) + " [" +
            repeat("*a" + std::to_string(i - 1) + ", ", 9) + "]\n";
  expect_refusal(capped(text), "alias-expansion");
}

TEST(Limits, AnEndlessInput) {
  expect_refusal(shell("yes '# more' | \"$CERTCHECK\" --max-file-size 1000000 - 2>&1"),
                 "file-size");
}

TEST(Limits, TranslationsThatLoop) {
  for (const auto& [result, limit] : {std::pair("(f M)", "fuel"),
                                      {"(app (f M) M)", "term-depth"},
                                      {"(f (app M 1))", "term-depth"},
                                      {"(f (app M M))", "term-size"}}) {
    expect_refusal(
        capped(certificate_of({"kind: translation, translation: loop, rows: [{from: 1, to: 1}]"}),
               "",
               "certcheck-calculus: 1\ntranslations: {loop: {from: stlc, to: stlc, of: M, is: (f "
               "M)}}\n"
               "functions: {f: {takes: [stlc], gives: stlc, clauses: [(f M) = " +
                   std::string(result) + "]}}\n"),
        limit);
  }
}

TEST(Limits, TypingRulesThatLoop) {
  for (const std::string premises : {"(has M t)", "(has M (-> t t)), (has M t)"}) {
    expect_refusal(
        capped(certificate_of({"kind: typing, calculus: loop, term: (lam x y)"}), "",
               "certcheck-calculus: 1\ncalculus: loop\nextends: stlc\ntyping: {Again: {if: [" +
                   premises + "], then: (has M t)}}\n"),
        "fuel");
  }
}

TEST(Limits, PartialEvaluationThatLoops) {
  expect_refusal(
      capped(certificate_of({"kind: residual, strategy: cbv, term: (app (lam x (fst (app x x))) "
                             "(lam x (fst (app x x)))), type: a, residual: 1"})),
      "fuel");
}

}  // namespace
}  // namespace certcheck::test
