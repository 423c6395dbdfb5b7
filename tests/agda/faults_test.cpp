// Faulty formalizations that Agda accepts, each caught with samples by hand and with none.
#include <functional>

#include "support/formalization.h"

namespace certcheck::test {
namespace {

constexpr const char* kProject = "certcheck.yaml";

struct Fault {
  std::string name;
  std::function<void(Copy&)> plant;
  std::pair<std::string, std::string> by_hand;  // the code, and the name that is blamed
  std::pair<std::string, std::string> generated;
};

void add_rule(Copy& copy, const std::string& constructor, const std::string& sample) {
  copy.append("Direct.agda", "  " + constructor).append("Samples.agda", sample);
}

const std::vector<Fault> kFaults{
    {"BetaWithoutTheValueRestriction",
     [](Copy& copy) {
       add_rule(copy,
                "β : {M : Term var b c c} {N : Term var a c c} → App (Val (Fun λ _ → M)) N ⟶ M",
                "lazy : _↝_ {var} (App (Val (Fun λ _ → one)) (Reset one)) one\nlazy = β");
       copy.edit(kProject, "β-S: beta.S", "β-S: beta.S\n      β: beta.v");
     },
     {"no-redex", "lazy"},
     {"extra-step", "Direct._⟶_.β\""}},
    {"ABogusRuleOnBothSides",
     [](Copy& copy) {
       for (const char* file : {"Kernel.agda", "Cps.agda"})
         copy.append(file, "  drop : ∀ {K V W} → Call K V W ⟶ Ret K W");
       copy.append("Translations.agda", "preserves drop = C.drop")
           .append("Samples.agda",
                   "dropped : {v : Set} → K._⟶_ v (K.Call K.KVar K.Shift (K.Num 1)) (K.Ret K.KVar "
                   "(K.Num 1))\ndropped = K.drop")
           .edit(kProject, "{β-R: beta.R}", "{β-R: beta.R, drop: beta.v}");
     },
     {"no-redex", "preserves on dropped"},
     {"extra-step", "Kernel._⟶_.drop"}},
    {"ARuleRemoved",
     [](Copy& copy) {
       copy.edit("Direct.agda", "  β-v :", "  -- β-v :")
           .edit("Samples.agda", "call : ", "-- ")
           .edit("Samples.agda", "call y", "-- ")
           .edit(kProject, "      β-v: beta.v\n", "");
     },
     {"no-constructor", "beta.v"},
     {}},
    {"ARelationThatRelatesEverything",
     [](Copy& copy) { add_rule(copy, "any : {M N : Term var a b c} → M ⟶ N", ""); },
     {"unexercised", "Direct._⟶_.any"},
     {"extra-step", "Direct._⟶_.any"}},
    {"ATranslationFromRightToLeft",
     [](Copy& copy) {
       copy.edit("Translations.agda", "anf M (KLet λ x → anf N (KLet λ y",
                 "anf N (KLet λ y → anf M (KLet λ x");
     },
     {"wrong-image", "anf on two-calls"},
     {"wrong-image", "anf on "}},
    {"ShiftThatForgetsTheInnerReset",
     [](Copy& copy) {
       copy.edit("Direct.agda", "(fun (fun a b c c) d d e)} →", "(fun (fun a f f b) d d e)} →")
           .edit("Direct.agda", "λ y → Reset (plug J (Val (Var y)))", "λ y → plug J (Val (Var y))")
           .edit("Direct.agda", "(J : Context var a b f f)", "(J : Context var a f f f)")
           .edit("Direct.agda", "(fun a f f b)", "(fun a f f f)");
     },
     {"wrong-result", "capture"},
     {"extra-step", "Direct._⟶_.β-S"}},
    {"ACongruenceThatAlsoSwaps",
     [](Copy& copy) {
       add_rule(copy, "back : {M M′ : Term var a b c} → M′ ⟶ M → M ⟶ M′",
                "undo : _↝_ {var} one (Reset one)\nundo = back β-R");
     },
     {"export", "undo"},
     {}},
    {"ATranslationThatDropsAReset",
     [](Copy& copy) { copy.edit("Translations.agda", "Reset K (anf M KId)", "anf M K"); },
     {"wrong-image", "anf on "},
     {"wrong-image", "anf on "}},
    {"ATheoremReplacedByAPostulate",
     [](Copy& copy) {
       copy.edit("Translations.agda", "preserves : ", "postulate preserves : ")
           .edit("Translations.agda", "preserves β-R = C.β-R", "");
     },
     {"postulate", "Translations.preserves"},
     {}},
    {"AShiftRuleWithNarrowTypes",
     [](Copy& copy) { copy.edit("Direct.agda", "Reset {c = g} (plug J", "Reset {c = e} (plug J"); },
     {},
     {"narrow-types", "Direct._⟶_.β-S"}},
    {"AMissingCongruence",
     [](Copy& copy) { copy.edit("Direct.agda", "  left  ", "  -- "); },
     {},
     {"missing-step", "Direct._⟶_\""}},
};

std::vector<Fault> faults_with(std::pair<std::string, std::string> Fault::*blame) {
  std::vector<Fault> found = kFaults;
  std::erase_if(found, [&](const Fault& fault) { return (fault.*blame).first.empty(); });
  return found;
}

std::string fault_name(const testing::TestParamInfo<Fault>& info) { return info.param.name; }

class SlowByHand : public testing::TestWithParam<Fault> {};
class SlowGenerated : public testing::TestWithParam<Fault> {};

TEST_P(SlowByHand, IsCaught) {
  Copy copy;
  GetParam().plant(copy.unlock());
  const auto& [code, name] = GetParam().by_hand;
  EXPECT_THAT(copy.run({"gate"}), AllOf(rejects(code, name), Not(HasSubstr("agda-failed"))));
}

TEST_P(SlowGenerated, IsCaught) {
  Copy copy;
  GetParam().plant(copy.drop_samples());
  const auto& [code, name] = GetParam().generated;
  EXPECT_THAT(copy.run({"gate", "--generate", "12"}),
              AllOf(rejects(code, name), HasSubstr("in Agda"), Not(HasSubstr("agda-failed"))));
}

INSTANTIATE_TEST_SUITE_P(Faults, SlowByHand, testing::ValuesIn(faults_with(&Fault::by_hand)),
                         fault_name);
INSTANTIATE_TEST_SUITE_P(Faults, SlowGenerated, testing::ValuesIn(faults_with(&Fault::generated)),
                         fault_name);

TEST(SlowFaults, WithoutOneTheGatePassesOnGeneratedTermsAlone) {
  EXPECT_THAT(Copy().drop_samples().run({"gate", "--generate", "12"}), passes());
}

TEST(SlowFaults, ATheoremWeakened) {
  Copy copy;
  copy.edit("Translations.agda", "∀ {M N} → M ⟶ N → cps M C.⟶ cps N",
            "∀ {M V} → M ⟶ Ret KVar V → cps M C.⟶ cps (Ret KVar V)");
  EXPECT_THAT(copy.run({"gate"}),
              AllOf(rejects("changed", "Translations.preserves"), HasSubstr("Ret KVar V")));
}

TEST(SlowFaults, AContinuationThatIsNotSchematic) {
  Copy copy("agda-export/examples/one-pass-cps");
  copy.drop_samples()
      .write("Continuations.agda", R"(module Continuations where
open import Lambda
open import OnePass
discard : Value var τ → Term var nat
discard (Num n) = Val (Num 0)
discard V       = ƛ (λ _ → Val (Num 0)) ∙ Val V
translate : Term (Source var) τ → Term var nat
translate M = static M discard
)")
      .edit(kProject, "theorems:\n ", "#")
      .write(
          "Samples.agda",
          "module Samples where\nopen import Lambda\nthree : Term var nat\nthree = Val (Num 3)\n")
      .append(kProject, "samples: Samples");
  EXPECT_THAT(copy.run({"gate"}), rejects("wrong-image", "translate on three"));
}

}  // namespace
}  // namespace certcheck::test
