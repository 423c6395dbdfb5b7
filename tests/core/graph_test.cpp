// Graphs and correspondences, in calculi that are in none of the papers and defined by a file
// alone.
#include "support/support.h"

namespace certcheck::test {
namespace {

const Library& arithmetic() {
  static const auto kLibrary = library_with(contents(source_path("tests/data/arithmetic.yaml")));
  return *kLibrary;
}

std::string graph(const std::string& name, const std::string& calculus, const std::string& nodes,
                  const std::string& edges, const std::string& more = "") {
  return "name: " + name + ", kind: graph, calculus: " + calculus + ", nodes: {" + nodes +
         "}, edges: [" + edges + "]" + more;
}

TEST(OwnCalculus, ChecksATraceAndASimulation) {
  const Finished run = certcheck({"--calculi", "arithmetic.yaml", "arithmetic-claims.yaml"},
                                 source_path("tests/data"));
  EXPECT_EQ(run.status, 0) << run.output << run.errors;
  EXPECT_THAT(run.output,
              AllOf(HasSubstr("3 steps in arithmetic"), HasSubstr("under unary; strict")));
}

TEST(Graph, Cases) {
  const std::string coin = "c: (either 1 2), one: 1, two: 2";
  const std::string both = "{from: c, to: one}, {from: c, to: two}";
  const auto complete = [](const std::string& property) {
    return ", complete: true, properties: [" + property + "]";
  };
  expect_cases(
      {
          {{graph("g", "arithmetic", coin, both, complete("terminating, progress"))},
           {"verified [] 3 nodes and 2 edges in arithmetic, complete"}},
          {{graph("g", "arithmetic", coin, "{from: c, to: one}")},
           {"verified", "not claimed complete"}},
          {{graph("g", "arithmetic", coin, "{from: c, to: one}", ", complete: true")},
           {"[missing-edge] node c", "right at []"}},
          {{graph("g", "arithmetic", coin, "{from: one, to: c}")}, {"[no-redex] edge 1 (one → c)"}},
          {{graph("g", "arithmetic", coin, "{from: c, rule: left, to: two}")},
           {"[wrong-result] edge 1"}},
          {{graph("g", "arithmetic", coin + ", again: (either 1 2)",
                  "{from: c, to: one}, {from: again, to: two}", ", complete: true")},
           {"verified [] 3 nodes"}},
          {{graph("g", "arithmetic", coin, both, complete("deterministic"))},
           {"[property]", "c has several reducts"}},
          {{graph("g", "arithmetic", coin, both, complete("confluent"))},
           {"[property]", "no reduct in common"}},
          {{graph("g", "arithmetic", "c: (either 1 1), one: 1", "{from: c, to: one}",
                  complete("deterministic, confluent"))},
           {"verified"}},
          {{graph("g", "arithmetic", "w: wait", "{from: w, to: w}",
                  complete("confluent, terminating"))},
           {"[property]", "w is on a cycle"}},
          {{graph("g", "arithmetic", "c: (either wait 1), w: wait, one: 1",
                  "{from: c, to: w}, {from: c, to: one}, {from: c, to: c}, {from: w, to: w}",
                  complete("confluent"))},
           {"[wrong-result] edge 3"}},
          {{graph("g", "arithmetic", "c: (either wait 1), w: wait, one: 1",
                  "{from: c, to: w}, {from: c, to: one}, {from: w, to: w}", complete("confluent"))},
           {"[property]", "not confluent"}},
          {{graph("g", "arithmetic", "s: (plus x 1)", "", complete("progress"))},
           {"[property]", "is not final"}},
          {{graph("g", "shift-cps", "s: (ret kid kid)", "")}, {"[ill-formed] node s"}},
          {{graph("g", "stlc", "a: 1, b: (lam x x)", "", ", type: int")}, {"[ill-typed] node b"}},
      },
      arithmetic());
}

TEST(Simulation, Cases) {
  const std::string source = graph(
      "s", "shift-ds", "a: (app f (reset 1)), b: (let x (reset 1) (app f x))", "{from: a, to: b}");
  const std::string target =
      graph("t", "shift-kernel",
            "n: (reset (let x (call hole-k f x)) (ret hole-id 1)), other: (ret hole-k 1)", "");
  const std::string claim = "kind: simulation, source: s, target: t, translation: shift-anf";
  const std::string stuck = graph("t", "shift-kernel", "other: (ret hole-k 1)", "");
  expect_cases({
      {{source, target, claim + ", table: {a: n, b: n}"},
       {"verified [] 2 nodes and 1 edge under shift-anf, 2 rows; weak; neither graph"}},
      {{source, target, claim + ", strength: join"}, {"verified"}},
      {{source, target, claim + ", strength: strict"},
       {"[no-path] the edge a → b (let.2)", "image of from", "perhaps only an edge is missing",
        "`strength: weak`"}},
      {{source, target, claim + ", strength: lockstep"}, {"[no-path]", "no single edge"}},
      {{source, target, claim + ", table: {a: n}"}, {"[missing-node] the table has no row for b"}},
      {{source, target, claim + ", table: {a: n, b: other}"},
       {"[wrong-image] the table maps b to other"}},
      {{source, target, claim + ", table: {a: m}"}, {"malformed", "unknown node `m`"}},
      {{source, stuck, claim}, {"[missing-node] the image of a is no node of `t`"}},
      {{source, target, claim + ".value"}, {"[undefined] node a"}},
      {{source, target + ", complete: true", claim}, {"[depends]", "`t`"}},
      {{source, target + ", complete: true, expect: missing-edge", claim}, {"[depends]"}},
      {{source, claim, target}, {"malformed", "unknown earlier graph claim `t`"}},
      {{source, target, "kind: simulation, source: t, target: s, translation: shift-anf"},
       {"malformed", "the claim needs shift-kernel to shift-ds"}},
  });
}

TEST(Simulation, StrengthsDiffer) {
  const std::string coin = graph("s", "arithmetic", "c: (either 1 2), one: 1, two: 2",
                                 "{from: c, to: one}, {from: c, to: two}", ", complete: true");
  const std::string waiting = graph("s", "arithmetic", "w: wait", "{from: w, to: w}");
  const std::string numbers = graph("t", "arithmetic", "one: 1, two: 2", "", ", complete: true");
  const std::string sum = graph("s", "arithmetic", "p: (plus 1 0), one: 1", "{from: p, to: one}");
  const std::string unary =
      graph("t", "peano", "p: (add (succ zero) zero), q: (succ (add zero zero)), one: (succ zero)",
            "{from: p, to: q}, {from: q, to: one}");
  const std::string claim = "kind: simulation, source: s, target: ";
  expect_cases(
      {
          {{coin, numbers, claim + "t, translation: leftmost, strength: join"},
           {"[no-path]", "reach no common node", "a true counterexample"}},
          {{waiting, claim + "s, translation: same, strength: strict"}, {"verified"}},
          {{sum, unary, claim + "t, translation: unary, strength: strict"}, {"verified"}},
          {{sum, unary, claim + "t, translation: unary, strength: lockstep"},
           {"[no-path]", "`strength: strict`"}},
      },
      arithmetic());
}

TEST(Connection, NeedsBothOfItsGraphs) {
  const std::string nodes = "c: (either 1 1), one: 1";
  const std::string right = graph("right", "arithmetic", nodes, "");
  const std::string wrong = graph("wrong", "arithmetic", nodes, "", ", complete: true");
  const std::string claim =
      "kind: isomorphism, forward: {translation: same}, backward: {translation: same}, ";
  expect_cases({{{right, wrong, claim + "source: right, target: right"}, {"verified"}},
                {{right, wrong, claim + "source: right, target: wrong"}, {"[depends]", "`wrong`"}},
                {{right, wrong, claim + "source: wrong, target: right"}, {"[depends]", "`wrong`"}}},
               arithmetic());
}

TEST(Connection, EachKindHasItsRoundTrips) {
  const std::string nodes = "c: (either 1 1), one: 1";
  const std::string stepping = graph("stepping", "arithmetic", nodes, "{from: c, to: one}");
  const std::string still = graph("still", "arithmetic", nodes, "");
  const std::string single = graph("single", "arithmetic", "one: 1", "");
  const auto claim = [](const std::string& kind, const std::string& source,
                        const std::string& target, const std::string& forward,
                        const std::string& backward) {
    return "kind: " + kind + ", source: " + source + ", target: " + target +
           ", forward: {translation: " + forward + "}, backward: {translation: " + backward + "}";
  };
  expect_cases(
      {
          {{stepping, claim("isomorphism", "stepping", "stepping", "same", "same")},
           {"verified", "back, 2 nodes"}},
          {{stepping, single, claim("reflection", "stepping", "single", "leftmost", "same")},
           {"verified"}},
          {{stepping, single, claim("isomorphism", "stepping", "single", "leftmost", "same")},
           {"[not-inverse]", "takes c of `stepping` to one, which is another term"}},
          {{still, single, claim("reflection", "still", "single", "leftmost", "same")},
           {"[not-inverse]", "which it does not reach"}},
          {{stepping, single, claim("galois", "single", "stepping", "doubled", "leftmost")},
           {"verified"}},
          {{stepping, single, claim("reflection", "single", "stepping", "doubled", "leftmost")},
           {"[not-inverse]", "takes one of `stepping` to c"}},
          {{stepping, single, claim("galois", "single", "stepping", "same", "leftmost")},
           {"[not-inverse]", "which does not reach it"}},
          {{stepping, still, claim("galois", "still", "stepping", "same", "same")},
           {"[no-path] the edge c → one (left) of `stepping`"}},
      },
      arithmetic());
}

}  // namespace
}  // namespace certcheck::test
