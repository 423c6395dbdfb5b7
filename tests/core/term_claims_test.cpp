// typing, translation, substitution, commutation and residual.
#include "support/support.h"

namespace certcheck::test {
namespace {

TEST(Typing, Cases) {
  const std::string ds = "kind: typing, calculus: shift-ds, ";
  expect_cases({
      {{ds + "term: (app f 1), env: {f: (fun int a b c)}, type: (comp a b c)"}, {"verified"}},
      {{ds + "term: (app f 1), env: {f: (fun a a b c)}"}, {"[ill-typed]", "no type"}},
      {{ds + "term: (lam x (app x x))"},
       {"[ill-typed]", "used at a type that it cannot have", "λx. x x\n                   ^"}},
      {{ds + "term: (lam x y)"}, {"[ill-typed]", "`env` gives none to y"}},
      {{ds + "term: (lam x x), type: (fun a a b b)"}, {"[ill-typed]", "not the stated one"}},
      {{ds + "term: x, env: {x: (comp a a a)}"}, {"[ill-typed]", "not of the class t"}},
      {{ds + "term: x, env: {S: int}"}, {"malformed", "no variable"}},
      {{"kind: typing, calculus: shift0-ds, term: 1, type: (comp int int a int a)"},
       {"[ill-typed]", "must be s"}},
      {{"kind: typing, calculus: shift-cps, term: (ret kid 1), type: (comp int a a)"},
       {"[ill-typed]"}},
      {{"kind: typing, calculus: shift-cps, term: (ret kvar 1), type: (comp int a a)"},
       {"verified"}},
      {{"kind: typing, calculus: shift-cps, term: (ret kvar kvar)"}, {"[ill-formed]"}},
      {{"kind: typing, calculus: lambda-c, term: 1"}, {"malformed", "no typing rules"}},
  });
}

TEST(Translation, Cases) {
  const auto claim = [](const std::string& translation, const std::string& from,
                        const std::string& to) {
    return "kind: translation, translation: " + translation + ", rows: [{from: " + from +
           ", to: " + to + "}]";
  };
  expect_cases({
      {{claim("shift-anf", "(app f x)", "(call hole-k f x)")}, {"verified [] 1 row of shift-anf"}},
      {{claim("shift-anf", "(app f x)", "(call hole-k x f)")}, {"[wrong-image] row 1"}},
      {{claim("shift-anf", "(let y 1 2)", "(ret (let z (ret (let r (call hole-k y r)) 2)) 1)") +
        ", with: {K: (let r (call hole-k y r))}"},
       {"verified"}},
      {{claim("shift-anf", "1", "(ret hole-k hole-k)")}, {"[ill-formed] row 1"}},
      {{claim("shift-anf", "1", "1") + ", with: {K: 1}"}, {"[ill-formed]", "not of the class K"}},
      {{claim("shift-anf", "1", "1") + ", with: {k: hole-k}"}, {"malformed", "did you mean `K`"}},
      {{claim("shift-anf.value", "(reset 1)", "1")}, {"[undefined]", "needs  V ::="}},
      {{claim("slc-cbv-to-cbn", "(cut top x)", "x")}, {"[undefined]", "no clause of `dual`"}},
      {{claim("shift0-colon", "1", "1") + ", with: {G: (cons kvar gvar)}"},
       {"[ill-formed]", "the result"}},
      {{claim("[shift-anf, shift-to-kernel]", "1", "1")}, {"malformed", "starts from shift-cps"}},
      {{claim("residual.cbn", "1", "1")}, {"malformed", "needs its parameter `T`"}},
      {{claim("lambda-c-to-slc.term", "top", "top")}, {"[wrong-image]"}},
  });
}

TEST(Substitution, Cases) {
  const std::string claim = "kind: substitution, calculus: shift-ds, variable: x, ";
  expect_cases({
      {{claim + "term: (lam y (app x y)), value: y, result: (lam z (app y z))"}, {"verified"}},
      {{claim + "term: (lam y (app x y)), value: y, result: (lam y (app y y))"},
       {"[wrong-result]"}},
      {{claim + "term: (lam x x), value: 1, result: (lam x 1)"}, {"[wrong-result]"}},
      {{claim + "term: (app x x), value: x, result: (app x x)"}, {"verified", "M[x/x] = M"}},
      {{"kind: substitution, calculus: shift-cps, variable: x, term: (ret kvar x), value: kid, "
        "result: (ret kvar kid)"},
       {"[ill-formed]"}},
  });
}

TEST(Commutation, Cases) {
  const std::string claim =
      "kind: commutation, translation: shift-anf, variable: x, term: (app x 1), ";
  expect_cases({
      {{claim + "value: (lam y y), value-translation: shift-anf.value"}, {"verified"}},
      {{claim + "value: (lam y y)"}, {"[wrong-image]", "do not commute"}},
      {{claim + "value: (reset 1), value-translation: shift-anf.value"}, {"[undefined]"}},
      {{claim + "value: 1, value-translation: shift-embed"},
       {"malformed", "the claim needs shift-ds to shift-kernel"}},
      {{"kind: commutation, translation: shift-to-cps, variable: x, term: (ret hole-k x), value: "
        "hole-k"},
       {"[ill-formed]", "the result"}},
  });
}

TEST(Residual, Cases) {
  const auto claim = [](const std::string& strategy, const std::string& term,
                        const std::string& type, const std::string& residual) {
    return "kind: residual, strategy: " + strategy + ", term: " + term + ", type: " + type +
           ", residual: " + residual;
  };
  expect_cases({
      {{claim("cbn", "(add 99999999999999999999 1)", "int", "100000000000000000000")},
       {"verified"}},
      {{claim("cbv", "(lam f (app f 1))", "(-> (-> a a) a)", "(lam f (app f 1))")},
       {"[wrong-result]", "let y = x 1 in y"}},
      {{claim("cbn", "(lam x (add x 1))", "(-> int int)", "1")}, {"[undefined]", "stuck"}},
      {{claim("cbn", "(lam x x)", "a", "(lam x x)")}, {"[undefined]"}},
      {{claim("cbn", "y", "a", "y")}, {"[undefined]"}},
      {{claim("cbn", "(lam x x)", "(fun a a b b)", "(lam x x)")}, {"[undefined]", "by-name-type"}},
      {{claim("cbx", "1", "a", "1")}, {"malformed", "unknown strategy"}},
  });
  const std::string omega = claim("cbn", "(app (lam x (app x x)) (lam x (app x x)))", "a", "1");
  EXPECT_THAT(outcome_of({omega + ", expect: undefined"}, {.fuel = 10'000}),
              HasSubstr("undecided [limit] reached the limit of 10000 on fuel"));
}

}  // namespace
}  // namespace certcheck::test
