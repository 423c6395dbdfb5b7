// Derivations, and steps whose rules have premises.
#include "support/support.h"

namespace certcheck::test {
namespace {

std::string derivation(const std::string& calculus, const std::string& judgment,
                       const std::string& rest) {
  return "kind: derivation, calculus: " + calculus + ", judgment: " + judgment + ", of: " + rest;
}

std::string one_step(const std::string& calculus, const std::string& from, const std::string& to) {
  return "kind: trace, calculus: " + calculus + ", from: '" + from + "', steps: [{to: '" + to +
         "'}], to: '" + to + "'";
}

std::string typed_as(const std::string& calculus, const std::string& term,
                     const std::string& type) {
  return "kind: typing, calculus: " + calculus + ", term: '" + term + "', type: '" + type + "'";
}

TEST(Derivation, IsReplayedRuleByRule) {
  const std::string arrows = "['(-> Top Top)', '(-> (row) Top)']";
  expect_cases(
      {{{derivation("f-sub", "sub", arrows)}, {"verified"}},
       {{derivation("f-sub", "sub", arrows + ", by: (SA-Arrow SA-Top SA-Top)")}, {"verified"}},
       {{derivation("f-sub", "sub", arrows + ", by: (SA-Arrow SA-Empty SA-Top)")},
        {"[no-derivation]", "SA-Empty"}},
       {{derivation("f-sub", "sub", arrows + ", by: SA-Top")}, {"[no-derivation]", "SA-Top"}},
       {{derivation("f-sub", "sub", "['(-> (row) Top)', '(-> Top Top)']")}, {"[no-derivation]"}},
       {{derivation("f-sub", "sub", "[X, (row)], env: {X: (row)}")}, {"verified"}},
       {{derivation("f-sub", "sub", "[X, (row)], env: {X: Top}")}, {"[no-derivation]"}},
       {{derivation("f-sub", "sub", "[Top, (record)]")}, {"[ill-formed]"}},
       {{derivation("system-f", "evaluates", "['(app (lam x X x) (lam y X y))', '(lam y Y y)']")},
        {"[no-derivation]"}}});
}

TEST(Derivation, ThatIsBadlyWrittenIsMalformed) {
  expect_cases(
      {{{derivation("f-sub", "sup", "[Top, Top]")}, {"did you mean `sub`"}},
       {{derivation("f-sub", "sub", "[Top]")}, {"takes 2 terms"}},
       {{derivation("f-sub", "sub", "[Top, Top], by: TA-Var")}, {"unknown rule for sub"}},
       {{derivation("f-sub", "sub", "[Top, Top], by: SA-Arrow")}, {"takes 2 derivations"}},
       {{derivation("f-sub", "sub", "[Top, Top], by: (SA-Top SA-Top)")}, {"takes 0 derivations"}},
       {{derivation("f-sub", "sub", "[Top, Top], by: SA-Top SA-Top")}, {"follows the end"}}});
}

TEST(Derivation, ThatNeverEndsIsUndecided) {
  const std::string omega = "(app (lam x X (app x x)) (lam x X (app x x)))";
  EXPECT_THAT(outcome_of({derivation("system-f", "evaluates", "['" + omega + "', '(lam x X x)']")},
                         {.fuel = 100'000}),
              AllOf(HasSubstr("undecided"), HasSubstr("--max-fuel")));
}

TEST(Premises, DecideWhetherARuleFires) {
  const std::string redex = "(app (lam x X x) (lam y X y))";
  const std::string ask =
      R"((handle (op "a" 1 y (return y)) (handler r (return r) (clause "a" v k (return v)))))";
  expect_cases(
      {{{one_step("system-f", "(app " + redex + " z)", "(app (lam y X y) z)")}, {"verified"}},
       {{one_step("system-f", "(app z " + redex + ")", "(app z (lam y X y))")}, {"[no-redex]"}},
       {{one_step("callcc", "(if-less 9 10 a b)", "a")}, {"verified"}},
       {{one_step("callcc", "(if-less 10 9 a b)", "a")}, {"[wrong-result]"}},
       {{one_step("callcc", "(if-less 9 9 a b)", "a")}, {"[wrong-result]"}},
       {{one_step("callcc", "(minus 3 5)", "0")}, {"verified"}},
       {{one_step("callcc", "(times 99999999999 99999999999)", "9999999999800000000001")},
        {"verified"}},
       {{one_step("handlers", ask, "(return 1)")}, {"verified"}},
       {{one_step(
            "handlers", ask,
            R"((op "a" 1 y (handle (return y) (handler r (return r) (clause "a" v k (return v))))))")},
        {"[wrong-result]"}},
       {{one_step("ml", "(state (get (loc 1)) 5 6)", "(state 6 5 6)")}, {"verified"}},
       {{one_step("ml", "(state (get (loc 1)) 5 6)", "(state 5 5 6)")}, {"[wrong-result]"}},
       {{one_step("ml", "(state (get (loc 2)) 5 6)", "(state 6 5 6)")}, {"[no-redex]"}}});
}

TEST(Premises, ThatNestTooDeeplyAreUndecided) {
  const auto around = [](const std::string& inner) {
    return repeat("(inst ", 6) + inner + repeat(" X)", 6);
  };
  const std::string claim =
      one_step("system-f", around("(app (lam x X x) (lam y X y))"), around("(lam y X y)"));
  EXPECT_THAT(outcome_of({claim}), HasSubstr("verified"));
  EXPECT_THAT(outcome_of({claim}, {.premise_depth = 3}), HasSubstr("--max-premise-depth"));
}

TEST(TypesInTerms, AreBoundAndSubstitutedWithoutCapture) {
  const std::string constant = "(tlam X (tlam Y (lam x X (lam y Y x))))";
  expect_cases(
      {{{typed_as("system-f", "(inst " + constant + " Y)", "(all Z (-> Y (-> Z Y)))")},
        {"verified"}},
       {{typed_as("system-f", "(inst " + constant + " Y)", "(all Y (-> Y (-> Y Y)))")},
        {"[ill-typed]"}},
       {{typed_as("system-f", "(lam x X (tlam X x))", "(-> X (all X X))")}, {"[ill-typed]"}},
       {{typed_as("system-f", "(lam x X (lam y x y))", "X")}, {"[ill-formed]"}},
       {{typed_as("f-sub", "(lam x Top x)", "(-> (row) Top)")}, {"verified"}},
       {{typed_as("f-sub", "(lam x Top x)", "(-> Top (row))")}, {"[ill-typed]"}},
       // A bound variable has its binder's class: f is no value, so this is no beta redex.
       {{one_step("ml", "(state (app (lam x 1) (fix f f)))", "(state 1)")}, {"[wrong-result]"}},
       {{typed_as("ml", "(state (fix f (let g f (lam z (app (app g g) z)))))", "(-> Nat Nat)")},
        {"[ill-typed]"}}});
}

TEST(Derive, FindsTheMissingPlaceAndWritesACertificate) {
  const Finished found =
      certcheck({"derive", "system-f", "evaluates", "(ΛX. λx:X. x) [Y → Y] (λy:Y. y)", "_"});
  EXPECT_EQ(found.status, 0) << found.errors;
  EXPECT_THAT(found.output, AllOf(HasSubstr("⇓ λy:Y. y"), HasSubstr("B-TApp")));
  const Finished none = certcheck({"derive", "f-sub", "sub", "Top", "(row)"});
  EXPECT_EQ(none.status, 1);
  EXPECT_THAT(none.output, HasSubstr("no-derivation"));
}

}  // namespace
}  // namespace certcheck::test
