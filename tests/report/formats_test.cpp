// JUnit, GitHub, DOT, SVG and HTML.
#include "bench/inputs.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

constexpr std::string_view kHostile =
    R"(</script><img src=x onerror=\"document.title='owned'\"> &amp; \\N %0A, ::)";

class Formats : public testing::Test {
 protected:
  Formats() {
    const std::string name = "name: \"" + std::string(kHostile) + "\", ";
    write_file(
        scratch_.path() / "odd.yaml",
        certificate_of({name + "kind: trace, calculus: shift-ds, from: (app b&lt (reset 1)), "
                               "steps: [{rule: beta.R}, {rule: beta.R, at: [1]}], to: 1"}));
  }
  [[nodiscard]] Finished sh(const std::string& command) const {
    return shell("certcheck() { \"$CERTCHECK\" \"$@\"; }; " + command, scratch_.path());
  }
  void save(const std::string& name, const std::string& text) const {
    write_file(scratch_.path() / name, text);
  }

  // The page as a browser has it after running `script` at its end.
  [[nodiscard]] std::string in_browser(const std::string& certificate,
                                       const std::string& script) const {
    save("page.html", replaced(sh("certcheck --format html " + certificate).output, "</body>",
                               "<script>" + script + "</script></body>"));
    return sh("chromium --headless --disable-gpu --disable-quic --no-first-run "
              "--disable-background-networking --disable-component-update "
              "--disable-sync --user-data-dir=\"$PWD/profile\" $([ \"$(id -u)\" = 0 ] && echo "
              "--no-sandbox) --dump-dom \"file://$PWD/page.html\"")
        .output;
  }

 private:
  ScratchFolder scratch_;
};

TEST_F(Formats, JUnitIsXmlInWhichNamesStayText) {
  const std::string query = "certcheck --format junit odd.yaml absent.yaml | xmllint --xpath ";
  EXPECT_THAT(sh(query + "'string(//testcase[failure/@type=\"no-redex\"]/@name)' -").output,
              HasSubstr("</script><img src=x onerror=\"document.title='owned'\"> &amp; \\N"));
  EXPECT_EQ(
      sh(query + "'concat(//testsuite/@tests, //testsuite/@failures, count(//error))' -").output,
      "211\n");
}

TEST_F(Formats, GitHubAnnotationsHaveFileAndLine) {
  const Finished run = sh("certcheck --format github odd.yaml");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.output,
              AllOf(testing::StartsWith("::error file=odd.yaml,line=3,col="),
                    HasSubstr("%250A%2C %3A%3A [no-redex]::step 2"), HasSubstr("%0A    term")));
  EXPECT_EQ(std::ranges::count(run.output, '\n'), 2);
}

TEST_F(Formats, NamesStayTextInSvg) {
  EXPECT_THAT(sh("certcheck draw odd.yaml -o odd.svg; xmllint --xpath 'string(/)' odd.svg").output,
              AllOf(HasSubstr("'owned'\"> &amp; \\N"), HasSubstr("b&lt")));
  EXPECT_THAT(sh("PATH=/nowhere certcheck draw odd.yaml --format svg").errors,
              HasSubstr("apt install graphviz"));
}

TEST_F(Formats, APictureShowsWhatFailedInRed) {
  const std::string rejected = source_path("tests/conformance/rejected");
  const Finished run = sh("certcheck draw " + rejected + "/no-target-edges.yaml");
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.output, AllOf(HasSubstr("cluster_p_0"), HasSubstr("cluster_p_1"),
                                HasSubstr("p_0_n0 -> p_1_n2"),
                                HasSubstr("label=\" no path\", color=\"#c62828\"")));
  EXPECT_THAT(
      sh("certcheck draw " + rejected + "/no-target-edges.yaml --claim 'no path source'").output,
      Not(HasSubstr("#c62828")));
  EXPECT_THAT(sh("certcheck draw " + rejected + "/no-target-edges.yaml --claim 'no pth'").errors,
              HasSubstr("did you mean `no path`"));
}

TEST_F(Formats, ALargeGraphIsCutDownToTheFailure) {
  const Finished run = sh("certcheck explore shift-kernel '" + bench::cube_term(7) +
                          "' -o - | grep -v 'from: m126,' | certcheck draw -");
  EXPECT_THAT(run.output,
              AllOf(HasSubstr("112 more nodes not shown"), HasSubstr("m126:"), HasSubstr("m127:"),
                    HasSubstr("style=dotted"), Not(HasSubstr("m0:"))));
}

TEST_F(Formats, InABrowserNamesStayTextAndRedexesAreMarked) {
  const std::string page =
      in_browser("odd.yaml",
                 "document.body.textContent = ['seen', document.title, document.images.length, "
                 "document.querySelector('.steps mark').textContent, "
                 "document.querySelector('.steps .failed th').textContent].join('|')");
  EXPECT_THAT(page, HasSubstr("seen|certcheck: rejected|0|(reset 1)|1"));
}

TEST_F(Formats, InABrowserAnEdgeShowsThePathThatSimulatesIt) {
  ASSERT_EQ(sh("certcheck explore one-pass-cps '(\\x. x) 1' -o one.yaml").status, 0);
  const std::string page = in_browser("one.yaml",
                                      "document.querySelector('g.choosable').dispatchEvent(new "
                                      "Event('click')); document.body.textContent = ['seen', "
                                      "document.querySelector('output').textContent, "
                                      "document.querySelectorAll('g.edge.simulating').length, "
                                      "performance.getEntriesByType('resource').length].join('|')");
  EXPECT_THAT(page, HasSubstr("seen|m0 → m1 (beta.v) is simulated by n0 → n2 → n3 → n1|3|0"));
}

}  // namespace
}  // namespace certcheck::test
