// Agda is killed, or a source is edited, at a random moment of a run. That run says what is true or
// is undecided, and the next one always says what a run with an empty cache does.
#include <fmt/core.h>

#include <cstdlib>
#include <random>

#include "support/formalization.h"

namespace certcheck::test {
namespace {

constexpr std::uint64_t kLatestMoment = 4000;  // in milliseconds

// `gate` prints its exit code and its findings.
constexpr std::string_view kWithEmptyCache = R"sh(export XDG_CACHE_HOME=$PWD/../cache
rm -rf "$XDG_CACHE_HOME"
findings() { grep -oE '(rejected|undecided) \[[a-z-]+\]' "$1" | sort | tr '\n' ' '; }
gate() { "$CERTCHECK" gate --quiet >../said; echo "$? $(findings ../said)"; }
)sh";

constexpr std::string_view kDisturbedRun = R"sh("$CERTCHECK" gate --quiet >../first & run=$!
sleep {}
{}
wait $run
echo "$? $(findings ../first)"
gate)sh";

struct Disturbed {
  std::string during;
  std::string after;
};

// In `disturbance`, $run is the gate's process.
Disturbed disturb(const Copy& copy, std::uint64_t moment, const std::string& disturbance) {
  const std::string run =
      fmt::format(kDisturbedRun, static_cast<double>(moment) / 1000, disturbance);
  const std::string said = shell(std::string(kWithEmptyCache) + run, copy.folder()).output;
  const std::size_t line = said.find('\n') + 1;
  return {said.substr(0, line), said.substr(line)};
}

// Each round is its own seed.
std::uint64_t rounds_of_disturbance() {
  const char* wanted = std::getenv("DISTURBANCES");
  return wanted == nullptr ? 5 : std::stoull(wanted);
}

TEST(SlowDisturbance, AnAgdaThatIsKilledLeavesNothingBehind) {
  Copy copy("tests/agda/ledger");
  copy.write("Theory.agda",
             "{-# OPTIONS --type-in-type #-}\n" + contents(copy.folder() / "Theory.agda"));
  const std::string clean = shell(std::string(kWithEmptyCache) + "gate", copy.folder()).output;
  ASSERT_EQ(clean, "1 rejected [unsafe] \n");
  for (std::uint64_t round = 0; round < rounds_of_disturbance(); ++round) {
    const std::uint64_t moment = std::mt19937_64(round)() % kLatestMoment;
    const Disturbed disturbed =
        disturb(copy, moment, "kill -KILL $(cat /proc/$run/task/*/children)");
    EXPECT_THAT(
        disturbed.during,
        testing::MatchesRegex("(3 |1 rejected \\[unsafe\\] )(undecided \\[agda-stopped\\] )*\n"))
        << moment;
    EXPECT_EQ(disturbed.after, clean) << moment;
  }
}

TEST(SlowDisturbance, AnEditDuringARunLeavesNothingBehind) {
  const std::string with_postulate = "1 rejected [postulate] \n";
  for (std::uint64_t round = 0; round < rounds_of_disturbance(); ++round) {
    const Copy copy("tests/agda/ledger");
    const std::uint64_t moment = std::mt19937_64(round)() % kLatestMoment;
    const bool is_undone = round % 2 == 0;
    const std::string edit = "cp Syntax.agda ../kept; echo 'postulate late : Ty' >>Syntax.agda";
    const Disturbed disturbed =
        disturb(copy, moment, is_undone ? edit + "; sleep 0.2; cp ../kept Syntax.agda" : edit);
    EXPECT_THAT(disturbed.during,
                testing::AnyOf("3 undecided [source-changed] \n", "0 \n", with_postulate))
        << moment;
    EXPECT_EQ(disturbed.after, is_undone ? "0 \n" : with_postulate) << moment;
  }
}

TEST(SlowDisturbance, AChangedSourceIsUndecidedAndWritesNoLock) {
  Copy copy("tests/agda/ledger");
  const std::string source = copy.folder() / "Syntax.agda";
  copy.write("editing-agda", "#!/bin/sh\necho '-- later' >>" + source + "\nexec agda \"$@\"\n");
  const std::string run =
      "chmod +x editing-agda; \"$CERTCHECK\" gate --update --agda ./editing-agda";
  EXPECT_THAT(
      shell(std::string(kWithEmptyCache) + run, copy.folder()).output,
      AllOf(HasSubstr("Syntax.agda: undecided [source-changed]"), Not(HasSubstr("verified"))));
  EXPECT_FALSE(std::filesystem::exists(copy.folder() / "certcheck.lock"));
}

}  // namespace
}  // namespace certcheck::test
