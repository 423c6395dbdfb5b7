#include "support/formalization.h"

namespace certcheck::test {
namespace {

TEST(SlowAudit, ProvesAUseAndRefusesABodyThatInspectsItsVariable) {
  Copy copy;
  copy.append("Samples.agda",
              "inspects : Nat → Term (λ _ → Nat) int int int\ninspects n = Val (Num n)")
      .append("certcheck.yaml", "  samples: [inspects]");
  EXPECT_THAT(
      copy.run({"audit"}),
      AllOf(HasSubstr("verified: audit \"call\": Agda proves this instance with no postulate"),
            HasSubstr("⟨x⟩"), rejects("not-a-term", "the sample inspects"),
            HasSubstr("it inspects a variable")));
}

TEST(SlowAudit, RejectsAnInstanceThatTheRelationCannotDerive) {
  Copy copy;
  copy.edit("Direct.agda", "  same    :", "  -- ");
  EXPECT_THAT(copy.run({"audit"}), rejects("unprovable", "call"));
}

TEST(SlowAudit, ProvesTheBinderBodiesOfACertificate) {
  Copy copy;
  copy.write("t.yaml",
             certificate_of({"kind: typing, calculus: shift-kernel, term: '(ret hole-k (lam f "
                             "(call (let x (call hole-k f x)) f 1)))'"}));
  EXPECT_THAT(copy.run({"audit", "t.yaml"}),
              AllOf(HasSubstr("for M[f/f] = M"), HasSubstr("for M[x/x] = M"), passes()));
}

TEST(SlowAudit, TheUnrestrictedAxiomProvesFalsity) {
  Copy copy("agda-export/examples/shift-reflection");
  copy.write("Absurd.agda", contents(source_path("tests/agda/Absurd.agda")));
  const Finished finished =
      shell("LC_ALL=C.UTF-8 agda --no-libraries -i . Absurd.agda", copy.folder());
  EXPECT_EQ(finished.status, 0) << finished.output;
}

}  // namespace
}  // namespace certcheck::test
