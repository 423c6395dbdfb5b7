// Seeded properties of the core and of the calculus files, on random terms.
#include <algorithm>
#include <functional>
#include <set>

#include "core/judgments/solver.h"
#include "core/terms/term_reader.h"
#include "core/terms/well_formed.h"
#include "report/term_printer.h"
#include "search/explore.h"
#include "search/random_terms.h"
#include "search/steps.h"
#include "search/types.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

void for_random_terms(const Calculus& calculus, bool typed, std::size_t count,
                      const std::function<void(Store&, Term)>& test) {
  TermSpace space{&calculus, 1, typed};
  if (!typed) space.free_variables = {"x", "f"};  // binders are named x too
  RandomTerms terms(space, 2023);
  std::size_t tried = 0;
  for (std::size_t i = 0; i < count && !testing::Test::HasFailure(); ++i) {
    Store store({});
    const Term term = terms.next(store, 3 + terms.below(18));
    if (!term) continue;
    SCOPED_TRACE(calculus.name + ": " + to_sexp(calculus.grammar, term));
    test(store, term);
    ++tried;
  }
  EXPECT_GT(tried, count / 2) << calculus.name;
}

void for_every_calculus(std::size_t count,
                        const std::function<void(Store&, const Calculus&, Term)>& test) {
  for (const auto& named : built_in().calculi()) {
    const Calculus& calculus = named.second.calculus;
    for_random_terms(calculus, false, count,
                     [&](Store& store, Term term) { test(store, calculus, term); });
  }
}

Term image(Store& store, const std::string& translation, Term term) {
  return translate(store, built_in().translation(translation), term);
}

TEST(Properties, StepsStayInTheGrammar) {
  std::set<const Rule*> fired;
  for_every_calculus(600, [&](Store& store, const Calculus& calculus, Term term) {
    for (const Step& step : all_steps(store, calculus, term)) {
      EXPECT_TRUE(well_formed(calculus.grammar, step.to)) << step.rule->name;
      EXPECT_EQ(step.to.loose(), 0) << step.rule->name;
      fired.insert(step.rule);
    }
  });
  for (const std::string name :
       {"shift-ds", "shift-kernel", "shift-cps", "shift0-ds", "shift0-cps"}) {
    for (const Rule& rule : built_in().calculus(name).rules)
      EXPECT_TRUE(fired.contains(&rule)) << name << " " << rule.name;
  }
}

TEST(Properties, PrintingThenParsingGivesTheSameTerm) {
  for_every_calculus(150, [](Store& store, const Calculus& calculus, Term term) {
    EXPECT_EQ(parse_sexp(store, calculus.grammar, to_sexp(calculus.grammar, term)), term);
    EXPECT_EQ(
        parse_term(store, calculus.grammar, show(calculus.grammar, term, {.shorten = false}).text),
        term);
  });
}

TEST(Properties, ThePapersNotationIsUnambiguous) {
  for (const std::string name : {"shift-ds", "shift-kernel", "shift-cps", "shift0-ds", "shift0-cps",
                                 "stlc", "slc", "slc-cbv", "lambda-mu", "tdpe"}) {
    const Grammar& grammar = built_in().calculus(name).grammar;
    for_random_terms(built_in().calculus(name), false, 150, [&](Store&, Term term) {
      const std::string shown = show(grammar, term, {.shorten = false}).text;
      // Text that starts with a numeral and has only words would be an S-expression with junk.
      if (term.arity() > 0 && shown == to_sexp(grammar, term))
        EXPECT_THAT(shown, testing::ContainsRegex("^(\\(app )+[0-9]"));
    });
  }
}

TEST(Properties, Shift0Figure6EqualsFigure10) {
  for_random_terms(built_in().calculus("shift0-ds"), false, 2000, [](Store& store, Term term) {
    EXPECT_EQ(image(store, "shift0-one-pass", term), image(store, "shift0-colon", term));
  });
}

TEST(Properties, OnePassCpsTakesTwoOrThreeStepsForOne) {
  const Calculus& stlc = built_in().calculus("stlc");
  std::set<std::size_t> lengths;
  for_random_terms(stlc, true, 500, [&](Store& store, Term term) {
    for (const Step& step : all_steps(store, stlc, term)) {
      lengths.insert(find_path(store, stlc, image(store, "one-pass-cps", term),
                               image(store, "one-pass-cps", step.to), 100)
                         .steps.size());
    }
  });
  EXPECT_THAT(lengths, testing::ElementsAre(2, 3));
}

// Figure 5 of that paper, with the answer type r.
std::string cps_type(Term type) {
  if (type.arity() == 0) return type.kind() == Kind::free ? std::string(type.text()) : "int";
  return "(-> " + cps_type(type.child(0)) + " (-> (-> " + cps_type(type.child(1)) + " r) r))";
}

TEST(Properties, OnePassCpsKeepsTypes) {
  const Calculus& stlc = built_in().calculus("stlc");
  const Grammar& types = stlc.types->grammar;
  for_random_terms(stlc, true, 300, [&](Store& store, Term term) {
    const Term continuation =
        parse_sexp(store, types, "(-> " + cps_type(general_type(store, stlc, {}, term)) + " r)");
    EXPECT_TRUE(has_type(store, *stlc.types, {{store.free("k"), continuation}},
                         image(store, "one-pass-cps.tail", term), store.free("r")));
  });
}

}  // namespace
}  // namespace certcheck::test
