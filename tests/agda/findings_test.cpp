// One mistake gives one finding, which says what to do; and each limit of ours is `undecided`.
#include <regex>

#include "support/formalization.h"

namespace certcheck::test {
namespace {

using testing::EndsWith;

constexpr const char* kIndices = "tests/cases/steps-open-terms";

testing::Matcher<std::string> is_undecided(const std::string& code, const std::string& name) {
  return AllOf(testing::ContainsRegex("undecided \\[" + code + "\\]: [a-z]+ \"" + name),
               EndsWith("exit 3"));
}

// The one finding's waiver is pasted into the first calculus, and the gate then passes.
void expect_one_waivable_finding(Copy& copy, const testing::Matcher<std::string>& finding) {
  const std::string said = copy.run({"gate", "--generate", "1"});
  EXPECT_THAT(said, AllOf(finding, HasSubstr(" 1 rejected\n")));
  std::smatch waiver;
  ASSERT_TRUE(std::regex_search(said, waiver, std::regex("if meant +waive: \\{(.*)\\}\n")));
  const std::string project = contents(copy.folder() / "certcheck.yaml");
  if (project.find("    waive:\n") == std::string::npos) {
    copy.append("certcheck.yaml", "    waive: {" + waiver[1].str() + "}");
  } else {
    copy.edit("certcheck.yaml", "    waive:\n", "    waive:\n      " + waiver[1].str() + "\n");
  }
  EXPECT_THAT(copy.run({"gate", "--generate", "1"}), passes());
}

TEST(SlowFindings, ACongruenceThatIsMissingBesideNonValuesOnly) {
  Copy copy;
  copy.drop_samples().edit(
      "Direct.agda", "∀ {M : Term var (fun a b c d) e f} {N N′} → N ⟶ N′ → App M N ⟶ App M N′",
      "∀ {V : Value var (fun a b c d)} {N N′ : Term var a d e} → N ⟶ N′ → App (Val V) N ⟶ App (Val "
      "V) N′");
  expect_one_waivable_finding(copy, AllOf(rejects("missing-step", "Direct._⟶_\""),
                                          HasSubstr("no congruence for (app P hole)")));
}

TEST(SlowFindings, ATiedTypeVariable) {
  Copy copy;
  copy.drop_samples().edit("Direct.agda", "(J : Context var a b f f)", "(J : Context var a b d d)");
  expect_one_waivable_finding(
      copy, AllOf(rejects("narrow-types", "Direct._⟶_.β-S"), HasSubstr("Direct.agda:53:3"),
                  HasSubstr("it uses d for two types"), HasSubstr("⟨J[S V]⟩ ⟶")));
}

TEST(SlowFindings, AReflexivityWithATiedTypeVariable) {
  Copy copy;
  copy.drop_samples().append("Direct.agda", "  stay : {M : Term var a b b} → M ⟶ M");
  expect_one_waivable_finding(copy, AllOf(rejects("narrow-types", "Direct._⟶_.stay"),
                                          HasSubstr("it uses b for two types")));
}

TEST(SlowFindings, AClosureThatLacksALawThatInitSaw) {
  Copy copy(kIndices);
  copy.append("Lambda.agda",
              "data _↠_ : Term → Term → Set where\n  done : ∀ {M} → M ↠ M\n"
              "  step : ∀ {L M N} → L ⟶ M → M ↠ N → L ↠ N");
  std::filesystem::remove(copy.folder() / "certcheck.yaml");
  EXPECT_THAT(copy.run({"init"}), EndsWith("exit 0"));
  EXPECT_THAT(contents(copy.folder() / "certcheck.yaml"),
              HasSubstr("laws: {_↠_: [reflexive, transitive]}"));
  EXPECT_THAT(copy.run({"gate", "--generate", "1"}), passes());
  EXPECT_THAT(copy.edit("Lambda.agda", "M ↠ N → L ↠ N", "L ↠ M")
                  .edit("Lambda.agda", "L M N}", "L M}")
                  .run({"gate", "--generate", "1"}),
              AllOf(rejects("missing-law", "Lambda._↠_"), HasSubstr("that it is transitive, but")));
  EXPECT_THAT(copy.edit("Lambda.agda", "  step ", "  -- ").run({"gate", "--generate", "1"}),
              AllOf(rejects("unresolved", "_↠_"), HasSubstr("no closure of its steps")));
}

TEST(SlowFindings, AStepThatOnlyAnotherRelationHas) {
  Copy copy(kIndices);
  copy.append(
      "Lambda.agda",
      "data _⇒_ : Term → Term → Set where\n  inLeft : ∀ {M M′ N} → M ⟶ M′ → app M N ⇒ app M′ N\n"
      "  inRight : ∀ {V N N′} → Value V → N ⟶ N′ → app V N ⇒ app V N′");
  expect_one_waivable_finding(
      copy, AllOf(rejects("missing-step", "Lambda._⇒_"), HasSubstr("that only _⟶_ has")));
}

TEST(SlowFindings, ARelationWithNoCongruence) {
  Copy copy(kIndices);
  copy.edit("Lambda.agda", "  left ", "  -- ").edit("Lambda.agda", "  right ", "  -- ");
  expect_one_waivable_finding(
      copy, AllOf(rejects("missing-step", "Lambda._⟶_"), HasSubstr("no congruence at all")));
}

TEST(SlowFindings, ATermThatTheMapCannotWriteIsNotVerified) {
  Copy copy;
  copy.drop_samples()
      .edit("Direct.agda", "Nat → Value var int", "⊥ → Nat → Value var int")
      .edit("Translations.agda", "anfV (Num n)", "anfV (Num _ n)")
      .edit("Direct.agda", "data Ty", "data ⊥ : Set where\n\ndata Ty")
      .edit("certcheck.yaml", "terms: {Var x: x, Num n: n", "terms: {Var x: x, Num _ n: n");
  EXPECT_THAT(
      copy.run({"gate", "--generate", "1"}),
      AllOf(is_undecided("unexercised", "Direct.Value.Num"), HasSubstr("the map cannot write")));
}

TEST(SlowFindings, ATermThatTheTypesDoNotAdmit) {
  Copy copy;
  copy.drop_samples()
      .edit("Direct.agda", "Fun   : (var a → Term var b c d) → Value var (fun a b c d)",
            "Fun   : (var a → Term var b c d) → Value var (fun a b c d)\n  Zero  : Value var (fun "
            "int int int int)")
      .edit("Translations.agda", "anfV Shift   = Shift", "anfV Shift   = Shift\nanfV Zero = Shift")
      .edit("certcheck.yaml", "Shift: S, Val V", "Zero: S, Val V")
      .edit("certcheck.yaml", "    waive:\n", "    waive:\n      constructors: [Shift]\n");
  EXPECT_THAT(
      copy.run({"gate", "--generate", "1"}),
      AllOf(rejects("narrow-types", "Direct.Value.Zero"), HasSubstr("types do not admit it")));
}

TEST(SlowFindings, ATermWithNoTypeInTheCalculus) {
  Copy copy;
  copy.drop_samples().edit("Direct.agda", "Nat → Value var int", "Nat → Value var a");
  EXPECT_THAT(copy.run({"gate", "--generate", "1"}),
              AllOf(rejects("wide-types", "Direct.Value.Num"), HasSubstr("gives it no type"),
                    HasSubstr(" 1 rejected\n")));
}

TEST(SlowFindings, APremiseThatCannotBeDecidedIsNamed) {
  Copy copy(kIndices);
  copy.edit("Lambda.agda", "data _⟶_", "postulate Fine : Term → Set\n\ndata _⟶_")
      .edit("Lambda.agda", "Value V → app (lam M)", "Value V → Fine M → app (lam M)")
      .append("certcheck.yaml", "allow: {postulates: [Fine]}");
  EXPECT_THAT(copy.run({"gate"}),
              AllOf(is_undecided("limit", "Lambda._⟶_.beta"), HasSubstr("premise  Fine M")));
}

TEST(SlowFindings, ASearchWithoutEndGivesUp) {
  Copy copy(kIndices);
  copy.edit("Lambda.agda", "data _⟶_",
            "data Grows : Term → Set where\n  more : ∀ {M} → Grows (lam M) → Grows M\n\ndata _⟶_")
      .edit("Lambda.agda", "Value V → app (lam M)", "Value V → Grows M → app (lam M)");
  EXPECT_THAT(copy.run({"gate"}),
              AllOf(is_undecided("limit", "Lambda._⟶_.beta"), HasSubstr("the search gave up")));
}

TEST(SlowFindings, AConstructorThatNoTermReachesIsNotVerified) {
  Copy copy(kIndices);
  copy.append("Lambda.agda", "  rare : ∀ {M M′} → M ⟶ M′ → app (num 77) M ⟶ M′");
  EXPECT_THAT(copy.run({"gate"}),
              AllOf(is_undecided("unexercised", "Lambda._⟶_.rare"), HasSubstr("never compared")));
}

TEST(SlowFindings, AModuleOfOursThatAgdaRefusesIsOurFault) {
  Copy copy(kIndices);
  copy.write("spoiling", R"sh(#!/bin/bash
[ "$1" != --version ] || exec agda --version
while read -r line; do
  sed -i 's/^unquoteDecl/unquoteDecl )/' CertCheck/Generated*.agda 2>/dev/null
  echo "$line"
done | agda "$@"
)sh");
  std::filesystem::permissions(copy.folder() / "spoiling", std::filesystem::perms::owner_all);
  EXPECT_THAT(copy.run({"gate", "--agda", "./spoiling"}),
              AllOf(is_undecided("internal", "certcheck"), HasSubstr("CertCheck/Generated1.agda"),
                    Not(HasSubstr("agda-failed"))));
}

TEST(SlowFindings, AnEvaluatorThatDisagreesWithAgdaIsOurFault) {
  Copy copy;
  copy.drop_samples().edit("Translations.agda", "anfV (Num n) = Num n", "anfV (Num n) = Num 7");
  // Agda describes the wrong clause, and then computes with the right one.
  copy.write("mending", R"sh(#!/bin/bash
[ "$1" != --version ] || exec agda --version
while read -r line; do
  if grep -qs normalForms CertCheck/Generated*.agda; then
    find . -name Translations.agda -exec sed -i 's/= Num 7/= Num n/' {} +
  fi
  echo "$line"
done | agda "$@"
)sh");
  std::filesystem::permissions(copy.folder() / "mending", std::filesystem::perms::owner_all);
  EXPECT_THAT(copy.run({"gate", "--generate", "1", "--agda", "./mending"}),
              AllOf(is_undecided("internal", "anf"), HasSubstr("and Agda a right one")));
}

TEST(SlowFindings, AnAgdaThatIsNotKnownGetsAWarning) {
  Copy copy(kIndices);
  copy.write(
      "future",
      "#!/bin/sh\n[ \"$1\" != --version ] || exec echo 'Agda version 3.1.4'\nexec agda \"$@\"\n");
  std::filesystem::permissions(copy.folder() / "future", std::filesystem::perms::owner_all);
  EXPECT_THAT(copy.run({"gate", "--agda", "./future", "--quiet"}),
              HasSubstr("warning: gate \"Agda 3.1.4\""));
}

TEST(SlowFindings, TwoPostulatesOfOneName) {
  Copy copy;
  copy.append("Cps.agda", "postulate itself : Term");
  EXPECT_THAT(copy.run({"gate"}),
              AllOf(rejects("postulate", "itself"), HasSubstr("both have the name")));
}

TEST(SlowFindings, ATheoremThatSaysSomethingElse) {
  Copy copy(kIndices);
  copy.edit("Lambda.agda", "open import Agda.Builtin.Nat",
            "open import Agda.Builtin.Nat\nopen import Agda.Builtin.Equality")
      .append("Lambda.agda", R"(  skips : ∀ {M M′} → M ⟶ M′ → app M (num 77) ⟶ app M′ (num 0)
no-equation : Term → Nat
no-equation _ = 0
other-sides : Term → num 9 ≡ num 9
other-sides _ = refl
elsewhere : Term → app (lam (var 0)) (num 9) ⟶ num 9
elsewhere _ = beta isNum)")
      .write("Samples.agda",
             "module Samples where\nopen import Lambda\none : Term\none = num 1\n"
             "skipping : app (app (lam (var 0)) one) (num 77) ⟶ app one (num 0)\nskipping = skips "
             "(beta isNum)\n")
      .write("same.yaml",
             "certcheck-calculus: 1\ntranslations:\n  same: {from: stlc, to: stlc, of: M, is: M}\n")
      .append("certcheck.yaml", R"(samples: Samples
calculus-files: same.yaml
theorems:
  no-equation: {shows: identity, of: same}
  other-sides: {shows: identity, of: same}
  elsewhere: {shows: round-trip, of: same})");
  EXPECT_THAT(copy.run({"gate", "--generate", "0"}),
              AllOf(HasSubstr("is no equation"), HasSubstr("neither side of the equation"),
                    HasSubstr("does not start at the sample"),
                    HasSubstr("changes more than its premises"), EndsWith("exit 1")));
}

TEST(SlowFindings, ACallMayGiveAHiddenArgumentAndAChainsLaterParameter) {
  Copy copy;
  copy.unlock()
      .append(
          "Translations.agda",
          "hidden : {k : Cont} → D.Term (λ _ → var) a b c → K.Term\nhidden {k = k} M = anf M k\n"
          "again : K.Term → K.Term\nagain (Ret KVar (Num n)) = Ret KId (Num n)\nagain M = M")
      .append("Samples.agda", "number : {v : Set} → K.Term v\nnumber = K.Ret K.KVar (K.Num 1)")
      .edit("certcheck.yaml", "translations:\n",
            "translations:\n  hidden: {is: shift-anf, with: {K: hole-id}, call: '(hidden {k = "
            "Kernel.KId} $)'}\n"
            "  again: {is: [shift-embed, shift-anf], with: {K: hole-id}}\n");
  EXPECT_THAT(copy.run({"gate"}), AllOf(HasSubstr("verified: translation \"hidden\""),
                                        rejects("wrong-image", "again on kernel-step"),
                                        Not(HasSubstr("again on number"))));
}

TEST(SlowFindings, AnExtensionKeepsTheBuiltInTranslations) {
  Copy copy;
  copy.unlock()
      .write("mine.yaml",
             "certcheck-calculus: 1\ncalculus: mine\nextends: shift-ds\nwithout: [eta.v]\n")
      .edit("certcheck.yaml",
            "calculi:\n  shift-ds:", "calculus-files: mine.yaml\ncalculi:\n  mine:")
      .edit("certcheck.yaml", "[eta.v, beta.let", "[beta.let");
  EXPECT_THAT(copy.run({"gate", "--generate", "1"}),
              AllOf(passes(), HasSubstr("translation \"anf\": holds")));
}

}  // namespace
}  // namespace certcheck::test
