#include "core/terms/term_reader.h"
#include "report/term_printer.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

std::string reading(const Grammar& grammar, const std::string& text) {
  try {
    Store store({});
    return to_sexp(grammar, parse_term(store, grammar, text));
  } catch (const Refusal& error) {
    return worded(error).what();
  }
}

std::string reading(const std::string& calculus, const std::string& text) {
  return reading(built_in().calculus(calculus).grammar, text);
}

TEST(Notation, Readings) {
  for (const auto& [calculus, text, sexp] : std::vector<std::array<std::string, 3>>{
           {"shift-ds", "⟨f (S (λk. k 1))⟩", "(reset (app f (app S (lam k (app k 1)))))"},
           {"shift-ds", "<f (S \\k. k 1)>", "(reset (app f (app S (lam k (app k 1)))))"},
           {"shift-ds", "⟨1⟩", "(reset 1)"},
           {"shift-ds", "(λx.x)", "(lam x x)"},
           {"shift-ds", "(f x) y", "(app (app f x) y)"},
           {"shift-ds", "let x' = S c. c in x' y₁", "(let x' (shift c c) (app x' y₁))"},
           {"shift-kernel", "(let x = [] in []_k[x])[f 1]", "(call (let x (ret hole-k x)) f 1)"},
           {"shift-cps", "k (f 1 kid)", "(reset kvar (app f 1 kid))"},
           {"shift-cps", "kvar (λx. λk. k x)", "(ret kvar (lam x (ret kvar x)))"},
           {"shift0-cps", "S0 f kid (k :: g)", "(app S0 f kid (cons kvar gvar))"},
           {"slc", "<* ! (x => 2) | (y <= *) ^ [^ f ^]>",
            "(cut (down top (fun x 2)) (up (cofun y top) (clo f)))"},
           {"system-f", "λf:(X → X). f", "(lam f (-> X X) f)"},
           {"f-sub", "ΛX≤(Top → Top). λx:X. x", "(tlam X (-> Top Top) (lam x X x))"},
           {"handlers", "do x ← (f a) in return x", "(do x (app f a) (return x))"},
           {"lambda-mu", "mu a. a mux", "(mu a (app a mux))"},
           {"tdpe", "fst((\"a b\", 1 + 2))", "(fst (pair \"a b\" (add 1 2)))"}}) {
    EXPECT_EQ(reading(calculus, text), sexp);
  }
}

TEST(Notation, SExpressionsKeepTheirMeaning) {
  EXPECT_EQ(reading("shift-cps", "k"), "k");
  EXPECT_EQ(reading("shift-ds", "(app xλ let)"), "(app xλ let)");
  EXPECT_EQ(reading("shift-ds", "(lam a.b a.b)"), "(lam a.b a.b)");
  for (const char* mixed : {"(app λx.x y)", "(app f ⟨1⟩)", "(app f <1>)", "(reset λx)"})
    EXPECT_THAT(reading("shift-ds", mixed), HasSubstr("belongs to the notation")) << mixed;
  EXPECT_THAT(reading("shift-ds", "⟨1"), HasSubstr("ends too early"));
  EXPECT_EQ(reading("shift-ds", "a+b"), "a+b");
  EXPECT_THAT(reading("shift-ds", "(f x)"), HasSubstr("unknown shift-ds constructor `f`"));
  EXPECT_THAT(reading("shift-ds", "(app f x) y"), HasSubstr("follows the end"));
  EXPECT_THAT(reading("shift-ds", "app f x"),
              HasSubstr("`app` does not fit the notation of shift-ds here, and is reserved"));
  EXPECT_THAT(reading("shift-ds", "λx y"), HasSubstr("`y` does not fit"));
  EXPECT_THAT(reading("shift-ds", "let x = 1"), HasSubstr("ends too early"));
  EXPECT_THAT(reading("shift-ds", repeat("⟨", 5000) + "1" + repeat("⟩", 5000) + " 1"),
              HasSubstr("nested too deeply"));
}

TEST(Notation, TwoReadingsAreRefusedWithBothShown) {
  const auto library = library_with(
      "certcheck-calculus: 1\ncalculus: dangling\nsyntax: {M: [n, (if M M), (if-else M M M)], n: "
      "[numeral]}\n"
      "notation: {(if A B): if A then B, (if-else A B C): if A then B else C}\n");
  const Grammar& grammar = library->calculus("dangling").grammar;
  EXPECT_THAT(reading(grammar, "if 1 then if 2 then 3 else 4"),
              AllOf(HasSubstr("two readings"), HasSubstr("(if 1 (if-else 2 3 4))"),
                    HasSubstr("(if-else 1 (if 2 3) 4)")));
  EXPECT_EQ(reading(grammar, "if 1 then (if 2 then 3) else 4"), "(if-else 1 (if 2 3) 4)");
}

// If it did, stored terms such as the first would have a second reading, and be refused.
TEST(Notation, AnOperatorDoesNotFenceAnOperandIn) {
  const auto library = library_with(R"yaml(certcheck-calculus: 1
calculus: blocks
syntax: {M: [x, (seq M M), (cell M M), (bind x M M)], x: [variable]}
binders: {(bind x A B): x in B}
notation:
  (seq A B): {as: A ; B, associates: right}
  (cell A B): '[A :: B]'
  (bind x A B): do x ← A ; B
)yaml");
  const Grammar& grammar = library->calculus("blocks").grammar;
  EXPECT_EQ(reading(grammar, "do x ← a ; b ; c"), "(bind x a (seq b c))");
  for (const char* text : {"[a :: b ; c]", "[a ; b :: c]"})
    EXPECT_THAT(reading(grammar, text), HasSubstr("`;` does not fit")) << text;
}

TEST(Notation, AnOperandDoesNotFenceItsNeighbourIn) {
  const auto library = library_with(R"yaml(certcheck-calculus: 1
calculus: words
syntax: {M: [x, (plus M M), (pair M M)], x: [variable]}
notation: {(plus A B): A + B, (pair σ τ): ⟨στ⟩}
)yaml");
  const Grammar& grammar = library->calculus("words").grammar;
  EXPECT_EQ(reading(grammar, "⟨(a + b) c⟩"), "(pair (plus a b) c)");
  EXPECT_THAT(reading(grammar, "⟨a + b (c)⟩"), HasSubstr("`+` does not fit"));
}

TEST(Notation, PrintingKeepsNamesUnlessTheyWouldMislead) {
  for (const auto& [calculus, sexp, shown] : std::vector<std::array<std::string, 3>>{
           {"shift-ds", "(app (lam a a) (lam b b))", "(λa. a) (λb. b)"},
           {"shift-ds", "(lam x (lam x x))", "λx. λx. x"},
           {"shift-ds", "(lam in in)", "λin1. in1"},
           {"shift-ds", "(app in x)", "(app in x)"},
           {"shift-cps", "(ret kvar (lam k (ret kvar k)))", "k (λk1. λk. k k1)"}}) {
    Store store({});
    EXPECT_EQ(show(built_in().calculus(calculus).grammar, term_of(store, calculus, sexp)).text,
              shown);
  }
}

}  // namespace
}  // namespace certcheck::test
