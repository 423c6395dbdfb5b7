// What a premise may know of a variable, and the lemmas by which the solver spares itself work.
#include "support/support.h"

namespace certcheck::test {
namespace {

constexpr const char* kTypecase = R"yaml(certcheck-calculus: 1
calculus: typecase
constants: [nat, top]
syntax:
  M, N: [x, n, (lam x T M), (cast M T), (both M N), (half M), (any M), (as M T), (either M)]
  T, U: [B, top, (-> T U), (times T U)]
  B: [nat]
  x: [variable]
  n: [numeral]
binders:
  (lam x T M): x in M
functions:
  zero: [(zero 0) = 0]
judgments:
  (has M T): 'M : T'
typing:
  Var: {if: [(lookup x T)], then: (has x T)}
  Num: {then: (has n nat)}
  Lam: {if: [(assume x T (has M U))], then: (has (lam x T M) (-> T U))}
  Cast: {if: [(has M U)], then: (has (cast M T) T)}
  Both: {if: [(has M T), (has N U)], then: (has (both M N) (times T U))}
  Half: {if: [n = (zero M)], then: (has (half M) nat)}
  Any: {if: [(has M U)], then: (has (any M) B)}
  As: {if: [(has M T)], then: (has (as M T) T)}
  Left: {if: [(has M U)], then: (has (either M) nat)}
  Right: {if: [(has M U)], then: (has (either M) top)}
rules:
  redundant: {if: [(has M T)], from: (cast M T), to: M}
)yaml";

const Library& typecase() {
  static const auto kLibrary = library_with(kTypecase);
  return *kLibrary;
}

std::string is_normal(const std::string& term) {
  return "kind: trace, calculus: typecase, normal: true, steps: [], from: " + term +
         ", to: " + term;
}

std::string has_the_type(const std::string& term, const std::string& type) {
  return "kind: typing, calculus: typecase, term: " + term + ", type: " + type;
}

// It has type nat if the leaf has any, and is large enough for a lemma.
std::string large_around(std::string term) {
  for (int i = 0; i < 60; ++i) term.insert(0, "(cast ").append(" nat)");
  return term;
}

TEST(PremisesOfSteps, CannotKnowTheTypeOfAVariableThatIsBoundAroundTheStep) {
  expect_cases({{{is_normal("(lam y nat (cast y nat))")}, {"undecided", "bound around the step"}},
                {{is_normal("(cast (lam y nat y) (-> nat nat))")}, {"[not-normal]"}},
                {{is_normal("(cast (lam y nat y) nat)")}, {"verified"}},
                {{is_normal("(cast y top)") + ", env: {y: nat}, type: top"}, {"verified"}},
                {{is_normal("(cast y nat)") + ", env: {y: nat}, type: nat"}, {"[not-normal]"}}},
               typecase());
}

TEST(PremisesOfJudgments, ACallWithNoClauseRefutesNothing) {
  expect_cases({{{has_the_type("(half 0)", "nat")}, {"verified"}},
                {{has_the_type("(half 1)", "nat")}, {"zero"}}},
               typecase());
}

TEST(Lemmas, AClosedTermHasTheSameTypesAtEachUse) {
  const std::string large = large_around("1");
  const std::string thrice = "(both " + large + " (both " + large + " " + large + "))";
  expect_cases({{{has_the_type(thrice, "(times nat (times nat nat))")}, {"verified"}},
                {{has_the_type(thrice, "(times nat (times nat top))")}, {"rejected"}},
                {{has_the_type(thrice, "(times nat (times top nat))")}, {"rejected"}}},
               typecase());
}

TEST(Lemmas, AnUnknownInOneKeepsItsClass) {
  const std::string large = "(any " + large_around("1") + ")";
  const std::string thrice = "(both " + large + " (both " + large + " " + large + "))";
  expect_cases({{{has_the_type(thrice, "(times nat (times nat nat))")}, {"verified"}},
                {{has_the_type(thrice, "(times nat (times nat top))")}, {"rejected"}}},
               typecase());
}

TEST(Lemmas, OneKeepsTheConstructorsAroundItsUnknowns) {
  const std::string large = "(both (any 1) " + large_around("1") + ")";
  const std::string thrice = "(both " + large + " (both " + large + " " + large + "))";
  const std::string type = "(times (times nat nat) (times (times nat nat) ";
  expect_cases({{{has_the_type(thrice, type + "(times nat nat)))")}, {"verified"}},
                {{has_the_type(thrice, type + "nat))")}, {"rejected"}}},
               typecase());
}

TEST(Lemmas, NoneIsKeptForATermWhoseTypeNeedsAChoice) {
  const std::string large = "(either " + large_around("1") + ")";
  const std::string thrice = "(both " + large + " (both " + large + " " + large + "))";
  expect_cases({{{has_the_type(thrice, "(times nat (times top nat))")}, {"verified"}},
                {{has_the_type(thrice, "(times nat (times nat (-> nat nat)))")}, {"rejected"}}},
               typecase());
}

TEST(Lemmas, NoneIsKeptForATermWhoseVariablesMayHaveOtherTypes) {
  const std::string large = large_around("(as y nat)");
  const std::string right = "(lam y nat " + large + ")";
  const std::string wrong = "(lam y top " + large + ")";
  const std::string twice = "(lam y nat (both " + large + " " + large + "))";
  const std::string type = "(times (-> nat (times nat nat)) (-> ";
  expect_cases(
      {{{has_the_type("(both " + twice + " " + right + ")", type + "nat nat))")}, {"verified"}},
       {{has_the_type("(both " + twice + " " + wrong + ")", type + "top nat))")}, {"rejected"}}},
      typecase());
}

TEST(Variables, OneTakesTheClassOfTheBinderThatARuleGivesIt) {
  constexpr const char* kRecursion = R"yaml(certcheck-calculus: 1
calculus: recursion
syntax:
  M: [x, f, n, (lam x M), (fix f M), (use M)]
  x: [variable]
  f: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (fix f M): f in M
rules:
  tie: {from: (lam x M), to: (fix x M)}
  unfold: {from: (use f), to: 0}
)yaml";
  const std::string trace = "kind: trace, calculus: recursion, from: (lam y (use y)), steps: ";
  expect_cases({{{trace + "[{rule: tie}, {rule: unfold}], to: (fix g 0)"}, {"verified"}},
                {{trace + "[{rule: unfold}], to: (lam y 0)"}, {"rejected"}}},
               *library_with(kRecursion));
}

TEST(Variables, OneThatIsBoundStandsOnlyWhereItsBindersClassMay) {
  constexpr const char* kTwoClasses = R"yaml(certcheck-calculus: 1
calculus: two
syntax:
  M: [x, (lam x M), (catch k M), (throw k M)]
  x: [variable]
  k: [variable]
binders:
  (lam x M): x in M
  (catch k M): k in M
  (throw k M): none
)yaml";
  const auto stays = [](const std::string& term) {
    return "kind: trace, calculus: two, steps: [], from: " + term + ", to: " + term;
  };
  expect_cases({{{stays("(catch k (throw k y))")}, {"verified"}},
                {{stays("(lam y (throw y y))")}, {"[ill-formed]"}},
                {{stays("(catch k k)")}, {"[ill-formed]"}}},
               *library_with(kTwoClasses));
}

}  // namespace
}  // namespace certcheck::test
