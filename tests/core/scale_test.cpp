// Cost is counted in fuel and stored nodes, never in time.
#include "bench/inputs.h"
#include "core/rules/replay.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

constexpr std::size_t kDeep = 100'000;

std::string nest(const std::string& opening, const std::string& core, std::size_t depth = kDeep,
                 const std::string& closing = ")") {
  return repeat(opening, depth) + core + repeat(closing, depth);
}

// Block style, since yaml-cpp buffers a flow mapping whole.
std::string said(const std::vector<std::pair<std::string, std::string>>& fields,
                 const Limits& limits = {}) {
  std::string text = "certcheck: 1\nclaims:\n  - name: deep\n";
  for (const auto& [key, value] : fields) text += "    " + key + ": " + value + "\n";
  return outcome(check_text(text, limits));
}

TEST(Depth, StepsAtTheBottomAndAtTheTop) {
  const std::string bottom = "[" + repeat("0, ", kDeep - 1) + "0]";
  EXPECT_THAT(said({{"kind", "trace"},
                    {"calculus", "shift-ds"},
                    {"from", "(app (lam y " + nest("(lam x ", "(reset y)") + ") 1)"},
                    {"steps", "[{rule: beta.v}, {rule: beta.R, at: " + bottom + "}]"},
                    {"to", nest("(lam z ", "1")},
                    {"normal", "true"}}),
              HasSubstr("verified"));
}

TEST(Depth, AContextIsCaptured) {
  EXPECT_THAT(said({{"kind", "trace"},
                    {"calculus", "shift-ds"},
                    {"from", "(reset " + nest("(app f ", "(app S g)") + ")"},
                    {"steps", "[{rule: beta.S}]"},
                    {"to", "(reset (app g (lam y (reset " + nest("(app f ", "y") + "))))"}}),
              HasSubstr("verified"));
}

TEST(Depth, ATermIsTranslatedThereAndBack) {
  const std::string term = nest("(let x (reset 1) ", "x");
  EXPECT_THAT(said({{"kind", "translation"},
                    {"translation", "[shift-anf, shift-to-cps, shift-to-kernel, shift-embed]"},
                    {"rows", "\n      - from: " + term + "\n        to: " + term}}),
              HasSubstr("verified"));
}

TEST(Depth, ATermIsTyped) {
  for (const std::string& term : {nest("(lam x ", "x"), nest("(reset ", "1"),
                                  "(lam f " + nest("(app ", "f", kDeep, " 1)") + ")"}) {
    EXPECT_THAT(said({{"kind", "typing"}, {"calculus", "shift-ds"}, {"term", term}}),
                HasSubstr("verified"))
        << term.substr(0, 20);
  }
}

TEST(Depth, ARejectionIsShort) {
  const std::string message = said({{"kind", "trace"},
                                    {"calculus", "shift-ds"},
                                    {"from", nest("(lam x ", "1")},
                                    {"steps", "[]"},
                                    {"to", nest("(lam x ", "2")}});
  EXPECT_THAT(message,
              AllOf(HasSubstr("[wrong-result]"), HasSubstr("1  ≠  2"), HasSubstr("… λx.")));
  EXPECT_LT(message.size(), 1500);
}

TEST(Cost, AStepIgnoresWhatItLeavesAlone) {
  Store store({});
  const Calculus& calculus = built_in().calculus("shift-ds");
  const Term term =
      term_of(store, "shift-ds", "(lam f (app (reset 1) " + nest("(app f ", "f") + "))");
  Store frugal({.fuel = kDeep * 2});
  const Term copy = frugal.adopt(term);
  const Replay replayed = replay(frugal, calculus, copy, {.at = Path{0, 0}});
  EXPECT_EQ(replayed.outcome, Replay::Outcome::found);
  EXPECT_NO_THROW(frugal.spend(kDeep * 2 - 20));
  EXPECT_THROW(frugal.spend(20), LimitReached);
}

TEST(Cost, ALongTraceKeepsFewNodes) {
  EXPECT_THAT(outcome(check_text(bench::unrepeating_trace(30'000), {.stored_nodes = 40'000})),
              HasSubstr("verified [] 30000 steps"));
}

// Each reset leaves id-cont-type open, and the last part fails whichever clause it gets.
TEST(Cost, TypingIsNotExponentialInResets) {
  const auto typing = [](const std::string& last) {
    return said({{"kind", "typing"},
                 {"calculus", "shift0-ds"},
                 {"term", nest("(let u (lam f (reset (app f 1))) ", last, 200)},
                 {"env", "{g: (fun int int s int (cons int nil int nil) int)}"}},
                {.fuel = 1'000'000});
  };
  EXPECT_THAT(typing("1"), HasSubstr("verified"));
  EXPECT_THAT(typing("(reset (app g 1))"), HasSubstr("[ill-typed]"));
}

}  // namespace
}  // namespace certcheck::test
