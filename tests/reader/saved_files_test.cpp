// Files as people save them, and the faults of yaml-cpp 0.7.
#include <regex>

#include "report/checking.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

const std::string& plain() {
  static const std::string kText =
      "certcheck: 1\nclaims:\n  - name: β\n    kind: trace\n    calculus: shift-ds\n    from: (app "
      "(lam x x) café)\n"
      "    steps:\n      - {rule: beta.v, at: []}\n    to: café\n";
  return kText;
}

std::string verdict_with(const std::string& old_text, const std::string& new_text) {
  return outcome(check_text(replaced(plain(), old_text, new_text)));
}

std::string encoded(const std::string& encoding) {
  const ScratchFolder scratch;
  write_file(scratch.path() / "t", replaced(plain(), "β", "𝑘"));
  return shell("iconv -f UTF-8 -t " + encoding + " t", scratch.path()).output;
}

std::string outcome_of_saving(const std::string& bytes) {
  const ScratchFolder scratch;
  write_file(scratch.path() / "t.yaml", bytes);
  return outcome(check_source(read_source(scratch.path() / "t.yaml", {}), built_in(), {}));
}

TEST(SavedFiles, EncodingsAndLineEnds) {
  for (const std::string& text :
       {"\xEF\xBB\xBF" + plain(), encoded("UTF-16"), encoded("UTF-16LE"), encoded("UTF-16BE"),
        encoded("UTF-32"), std::regex_replace(plain(), std::regex("\n"), "\r\n"),
        std::regex_replace(plain(), std::regex("\n"), "\r"), plain().substr(0, plain().size() - 1),
        "---\n" + plain() + "...\n"}) {
    EXPECT_THAT(outcome_of_saving(text), HasSubstr("verified")) << text;
  }
  const std::string lone_surrogate = replaced(encoded("UTF-16BE"), "\xD8\x35", "\x30\x42");
  EXPECT_THAT(outcome_of_saving(lone_surrogate), HasSubstr("not valid in the file's encoding"));
  const Report report =
      check_text(std::regex_replace(replaced(plain(), "beta.v", "eta.v"), std::regex("\n"), "\r"));
  EXPECT_EQ(report.results.at(0).location.line, 8);
}

TEST(SavedFiles, Spellings) {
  for (const std::string term :
       {">-\n      (app (lam x x)\n      café)", "|\n      (app (lam x x)\n        café)",
        "(app (lam x x) cafe\u0301)", "(app\u00A0(lam\u3000x x) café)",
        R"yaml("(app\_(lam x x) caf\u00e9)")yaml", "!!str (app (lam x x) café)"}) {
    EXPECT_THAT(verdict_with("(app (lam x x) café)", term), HasSubstr("verified")) << term;
  }
}

TEST(SavedFiles, ACalculusKeepsANameThatHasSinceBecomeBuiltIn) {
  const auto library = library_with("certcheck-calculus: 1\ncalculus: pcf\nextends: stlc\n");
  EXPECT_EQ(library->calculus("pcf").rules.at(0).name, "beta.v");
  EXPECT_EQ(built_in().calculus("pcf").rules.at(0).name, "beta.lam");
}

TEST(SavedFiles, Json) {
  const std::string json =
      R"json({"certcheck": 1, "claims": [{"name": "\ud835\udc58", "kind": "trace", "calculus": "shift-ds",
	"from": "(reset 100000000000000000000)", "steps": [{"rule":"beta.R","at":[]}], "to": 100000000000000000000, "normal": true}]})json";
  EXPECT_THAT(outcome(check_text(json)), HasSubstr("verified"));
  EXPECT_THAT(outcome(check_text(replaced(json, "beta.R", "beta.Q"))),
              HasSubstr("t.yaml:2:61: malformed"));
  EXPECT_THAT(outcome(check_text(replaced(json, "\"normal\": true", "\"to\": 1"))),
              HasSubstr("`to` is repeated"));
  EXPECT_THAT(outcome(check_text(replaced(json, "true", "null"))), HasSubstr("empty value"));
}

TEST(SavedFiles, AliasesAndMergeKeys) {
  const std::string text =
      replaced(plain(), "  - name", "  - &first\n    name") +
      "  - <<: *first\n    name: again\n  - {to: other, name: third, <<: [*first]}\n";
  const Report report = check_text(text);
  ASSERT_EQ(report.results.size(), 3);
  EXPECT_EQ(report.results[1].verdict, Verdict::verified);
  EXPECT_EQ(report.results[2].code, "wrong-result");
}

TEST(SavedFiles, InvalidBytes) {
  EXPECT_THAT(verdict_with("claims:", "claims: # \x93\xFA\x96\x7B\x8C\xEA \x04"),
              HasSubstr("verified"));
  EXPECT_THAT(verdict_with("β", "\x93\xFA\x96\x7B"),
              AllOf(HasSubstr("t.yaml:3:11"), HasSubstr("Shift_JIS")));
  EXPECT_THAT(verdict_with("β", "\"\\e[31m\""), HasSubstr("control character"));
}

TEST(SavedFiles, NearestNames) {
  EXPECT_THAT(verdict_with("trace", "Trace"), HasSubstr("did you mean `trace`"));
  EXPECT_THAT(verdict_with("kind", "Kind"), HasSubstr("did you mean `kind`"));
  EXPECT_THAT(verdict_with("(lam x", "(lamb x"),
              AllOf(HasSubstr("t.yaml:6:17"), HasSubstr("did you mean `lam`")));
}

TEST(YamlFaults, AVariableNamedNull) {
  EXPECT_THAT(outcome(check_text(std::regex_replace(plain(), std::regex("café"), "null"))),
              HasSubstr("verified"));
  EXPECT_THAT(
      outcome_of({"kind: typing, calculus: stlc, term: &n NULL, env: {NULL: null}, type: null"}),
      HasSubstr("verified"));
  EXPECT_THAT(
      outcome(check_text("certcheck: 1\nclaims:\n  - name: g\n    kind: graph\n    calculus: "
                         "stlc\n    edges: []\n    nodes:\n      a:\n      null: x\n")),
      HasSubstr("`a` has an empty value"));
}

TEST(YamlFaults, NameTheCause) {
  EXPECT_THAT(outcome(check_text("certcheck: 1\nclaims:\n\t- name: a\n")), HasSubstr("not tabs"));
  EXPECT_THAT(outcome(check_text("certcheck:\u00a01\nclaims: []\n")), HasSubstr("no-break"));
  EXPECT_THAT(outcome(check_text("```yaml\ncertcheck: 1\n```\n")), HasSubstr("Markdown fence"));
}

TEST(YamlFaults, Others) {
  EXPECT_THAT(verdict_with("to: café\n", "to: \"café"), HasSubstr("ends inside a quoted string"));
  EXPECT_THAT(verdict_with("to: café\n", "to: 'café\n"), HasSubstr("ends inside a quoted string"));
  EXPECT_THAT(outcome(check_text(plain() + "---\n,")), HasSubstr("expected a YAML mapping"));
  EXPECT_THAT(verdict_with("to: café", "to: !!python/name café"), HasSubstr("unknown YAML tag"));
  EXPECT_THAT(outcome(check_text(repeat("[", 5000) + repeat("]", 5000))),
              HasSubstr("limit of 64 on nesting"));
  EXPECT_THAT(outcome(check_text(repeat("[", 5000) + repeat("]", 5000), {.nesting = 9999})),
              HasSubstr("more than can be read"));
}

// Every true claim here ends in a term of which no proper prefix is a true end.
TEST(CutOffFiles, VerifyOnlyWhatIsLeftAndTrue) {
  const std::string text = plain() +
                           "  - {name: b, kind: trace, calculus: shift-ds, from: \"(reset 12)\", "
                           "steps: [{at: []}], to: '12'}\n" +
                           "  - name: c\n    kind: trace\n    calculus: shift-ds\n    from: 123\n  "
                           "  steps: []\n    to: 123";
  const std::size_t second_end = text.find("'12'}") + 5;
  for (std::size_t size = 0; size < text.size(); ++size) {
    const Report report = check_text(text.substr(0, size));
    const std::size_t whole_claims = size >= second_end ? 2 : size + 1 >= plain().size() ? 1 : 0;
    EXPECT_LE(report.count(Verdict::verified), whole_claims) << size;
    if (whole_claims == 0) EXPECT_NE(report.verdict(), Verdict::verified) << size;
  }
}

}  // namespace
}  // namespace certcheck::test
