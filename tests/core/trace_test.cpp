#include "support/support.h"

namespace certcheck::test {
namespace {

std::string trace(const std::string& from, const std::string& steps, const std::string& to,
                  const std::string& calculus = "shift-ds") {
  return "kind: trace, calculus: " + calculus + ", from: " + from + ", steps: [" + steps +
         "], to: " + to;
}

TEST(Trace, AcceptsEachWayOfGivingAStep) {
  for (const std::string step : {"{rule: beta.R}", "{at: [1]}", "{to: (lam y (app f 1))}",
                                 "{rule: beta.R, at: [0, 1], to: (lam z (app f 1))}"}) {
    const std::string said =
        outcome_of({trace("(lam x (app f (reset 1)))", step, "(lam x (app f 1))")});
    EXPECT_THAT(
        said, HasSubstr(step == "{at: [1]}" ? "leaves the term" : "verified [] 1 step in shift-ds"))
        << step;
  }
}

TEST(Trace, AStepMayLeadToTheSameTerm) {
  const std::string omega = "(app (lam x (app x x)) (lam x (app x x)))";
  expect_cases({{{trace(omega, "{to: " + omega + "}", omega)}, {"verified"}},
                {{trace("(reset 1)", "{to: (reset 1)}", "(reset 1)")}, {"[wrong-result]"}}});
}

TEST(Trace, RejectionsTeach) {
  expect_cases({
      {{trace("(app (lam mine mine) (app f g))", "{rule: beta.v, at: []}", "x")},
       {"[no-redex] step 1: beta.v does not apply at []", "(λmine. mine) (f g)", "needs  V ::= x",
        "found  f g  at [1]", "let.2 at [] applies"}},
      {{trace("(app f (reset 1))", "{rule: beta.R, at: [0]}", "(app f 1)")},
       {"[no-redex]", "beta.R at [1] applies"}},
      {{trace("(lam x (app x x))", "{rule: eta.v, at: []}", "x")},
       {"[no-redex]", "the bound variable does not occur"}},
      {{trace("(reset (lam x (app S f)))", "{rule: beta.S, at: []}", "x")},
       {"[no-redex]", "S V  in the hole of  J ::="}},
      {{trace("(lam y (app (lam x x) y))", "{rule: beta.v, at: [0]}", "x", "stlc")},
       {"[no-redex]", "in the hole of  E ::="}},
      {{trace("(app (mu a 1) 2)", "{rule: mu.top, at: [0]}", "x", "lambda-mu")},
       {"[no-redex]", "to be at the root"}},
      {{trace("x", "{to: y}", "y")}, {"[no-redex]", "no step at all"}},
      {{trace("(app f (reset (reset 1)))", "{rule: beta.R, to: (app f (reset 2))}", "x")},
       {"[wrong-result] step 1", "at [1, 0]:  1  ≠  2"}},
      {{trace("(app f (reset 1))", "{rule: let.2, at: [], to: (app f 1)}", "x")},
       {"[wrong-result]", "beta.R at [1] gives the stated term"}},
      {{trace("(reset 1)", "", "1")}, {"[wrong-result]", "one more step, beta.R at []"}},
      {{trace("(app (reset f) (reset 1))", "{rule: beta.R}", "x")},
       {"[ambiguous]", "beta.R at [0]", "beta.R at [1]"}},
      {{trace("(reset 1)", "", "(reset 1)") + ", normal: true"},
       {"[not-normal]", "beta.R at [] applies"}},
      {{trace("(reset 1)", "{rule: beta.R}", "1") + ", type: (comp a b b)"},
       {"[ill-typed]", "not the stated one"}},
      {{trace("2", "{rule: begin}, {rule: end}", "2", "slc") + ", type: int"},
       {"verified", "every term of the stated type"}},
      {{trace("(clo (fun x x))", "{rule: begin}", "(cut top (clo (fun x x)))", "slc") +
        ", type: (-> a a)"},
       {"[ill-typed] step 1"}},
  });
}

TEST(Trace, TheGrammarGoesBeforeTheSteps) {
  const std::string steps = "{rule: beta.R}, {to: (ret kvar kvar)}";
  expect_cases({{{trace("(ret kvar 1)", steps, "(ret kvar 1)", "shift-cps")},
                 {"[ill-formed] step 2", "the part at [1] must be V"}},
                {{trace("(ret kvar 1)", steps + ", {rule: nothing}", "(ret kvar 1)", "shift-cps")},
                 {"malformed", "rule `nothing`"}},
                {{trace("(clo (fun x (up x 1)))", "", "1", "slc")},
                 {"[ill-formed]", "another class than its binder's"}},
                {{trace("(cut x x)", "", "(cut x x)", "slc")}, {"verified"}}});
}

TEST(Trace, ExpectNeedsExactlyItsCode) {
  expect_cases({{{trace("1", "", "2") + ", expect: wrong-result"}, {"expected [wrong-result]"}},
                {{trace("1", "", "2") + ", expect: no-redex"},
                 {"rejected [wrong-result]", "expects `no-redex`"}},
                {{trace("1", "", "01") + ", expect: wrong-result"}, {"rejected [unexpected]"}},
                {{trace("1", "", "1") + ", expect: unexpected"}, {"malformed", "unknown code"}}});
}

}  // namespace
}  // namespace certcheck::test
