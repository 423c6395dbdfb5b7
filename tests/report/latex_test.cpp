#include "report/figure.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

TEST(Latex, EveryBuiltInFigureCompiles) {
  std::string figures;
  for (const auto& [name, entry] : built_in().calculi())
    figures += as_latex(figure_of(built_in(), name));
  for (const auto& [name, entry] : built_in().translations())
    figures += as_latex(figure_of(built_in(), name));
  EXPECT_THAT(figures, Not(HasSubstr("\\certchecksymbol{")));
  const auto own = library_with(
      "certcheck-calculus: 1\ncalculus: odd\nsyntax: {M: [n, (f M)], n: [numeral]}\n"
      "rules: {'a_%&#': {from: (f n), to: n}}\nnotation: {(f M): '☃ $ M ~'}\n");
  figures += as_latex(figure_of(*own, "odd"));
  EXPECT_THAT(figures, HasSubstr("\\certchecksymbol{2603}"));
  const ScratchFolder scratch;
  write_file(scratch.path() / "paper.tex",
             R"(\documentclass{article}\usepackage{amsmath,amssymb}\begin{document})"
             "\n" +
                 figures + "\\end{document}\n");
  const Finished compiled =
      shell("pdflatex -halt-on-error -interaction=nonstopmode paper.tex", scratch.path());
  EXPECT_EQ(compiled.status, 0) << compiled.output;
  EXPECT_THAT(compiled.output, HasSubstr("Output written"));
}

TEST(Latex, HasTheGrammarAndTheRules) {
  EXPECT_THAT(
      certcheck({"calculi", "system-f", "--format", "latex"}).output,
      AllOf(HasSubstr(R"({\Lambda}X{.}\ M)"), HasSubstr(R"(\certcheckrule{\textsc{T-TApp}})"),
            HasSubstr(R"(\textsc{E-AppAbs})")));
  EXPECT_THAT(certcheck({"calculi", "--format", "latex"}).errors, HasSubstr("name the calculus"));
}

}  // namespace
}  // namespace certcheck::test
