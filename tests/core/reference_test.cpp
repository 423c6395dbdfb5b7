// The core's steps against those of a naive reducer, which has names for variables and shares no
// code with the core but the reading of S-expressions.
#include <random>
#include <set>

#include "core/rules/replay.h"
#include "core/terms/term_reader.h"
#include "report/term_printer.h"
#include "search/steps.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

constexpr const char* kReferenceCalculus = R"yaml(certcheck-calculus: 1
calculus: reference
syntax:
  M, N: [V, (app M N), (reset M), (shift x M), (split x y M N)]
  V: [x, (lam x M)]
  x, y, z: [variable]
binders:
  (lam x M): x in M
  (shift x M): x in M
  (split x y M N): [x in N, y in N]
contexts:
  J: [hole, (app J M), (app V J)]
rules:
  beta: {from: (app (lam x M) V), to: (subst M x V)}
  eta: {from: (lam x (app V x)), to: V, where: [x not in V]}
  capture:
    from: (reset (plug J (shift x M)))
    to: (reset (subst M x (lam y (reset (plug J y)))))
  swap: {from: (split x y M N), to: (lam y (app M (lam x N)))}
)yaml";

class NaiveReducer {
 public:
  struct Reduct {
    std::string rule;
    Path at;
    Form term;
  };

  // With few names, so that capture is likely.
  Form random_term(std::size_t size) {
    const auto name = [&] { return Form{std::string(1, "abc"[random_() % 3])}; };
    if (size <= 1) return name();
    const std::size_t left = 1 + random_() % (size - 1);
    switch (random_() % 8) {
      case 0:
        return list("reset", {random_term(size - 1)});
      case 1:
        return list("shift", {name(), random_term(size - 1)});
      case 2:
        return list("split", {name(), name(), random_term(left), random_term(size - left)});
      case 3:
      case 4:
        return list("lam", {name(), random_term(size - 1)});
      default:
        return list("app", {random_term(left), random_term(size - left)});
    }
  }

  std::vector<Reduct> reducts(const Form& written) {
    const Form term = apart(written);
    std::vector<Reduct> all = at_the_root(term);
    for (std::size_t i = binders(term); i < term.arguments.size(); ++i) {
      for (Reduct inner : reducts(term.arguments[i])) {
        inner.at.insert(inner.at.begin(), static_cast<std::uint32_t>(i - binders(term)));
        inner.term = with(term, i, inner.term);
        all.push_back(inner);
      }
    }
    return all;
  }

  // The same for terms that differ only in the names of bound variables.
  static std::string canonical(const Form& term) { return to_sexp(NaiveReducer("#").apart(term)); }

  explicit NaiveReducer(std::string stem = "v") : stem_(std::move(stem)) {}

 private:
  static Form list(const std::string& head, std::vector<Form> parts) {
    return {head, std::move(parts), true};
  }
  static std::size_t binders(const Form& term) {
    return term.head == "split" ? 2 : term.head == "lam" || term.head == "shift" ? 1 : 0;
  }
  static bool is_a_value(const Form& term) { return !term.is_list || term.head == "lam"; }
  static Form with(Form term, std::size_t i, const Form& part) {
    term.arguments[i] = part;
    return term;
  }

  // Only for a term whose binders are apart.
  static Form put(Form term, const std::string& name, const Form& value) {
    for (Form& part : term.arguments) part = put(part, name, value);
    return term.head == name ? value : term;
  }

  Form new_name() { return {stem_ + std::to_string(++names_)}; }

  // Each binder gets a name that nothing else has. Its scope is the last argument.
  Form apart(Form term, std::map<std::string, Form> renamed = {}) {
    if (!term.is_list) return renamed.contains(term.head) ? renamed.at(term.head) : term;
    for (std::size_t i = binders(term); i + 1 < term.arguments.size(); ++i)
      term.arguments[i] = apart(term.arguments[i], renamed);
    for (std::size_t i = 0; i < binders(term); ++i) {
      const Form name = renamed[term.arguments[i].head] = new_name();
      term.arguments[i] = name;
    }
    term.arguments.back() = apart(term.arguments.back(), renamed);
    return term;
  }

  // Takes the shift out of an evaluation context, and leaves the filling in its place.
  static std::optional<Form> take_the_shift(Form& term, const Form& filling) {
    if (term.head == "shift") return std::exchange(term, filling);
    if (term.head != "app") return std::nullopt;
    return take_the_shift(term.arguments[is_a_value(term.arguments[0]) ? 1 : 0], filling);
  }

  std::vector<Reduct> at_the_root(const Form& term) {
    const std::vector<Form>& parts = term.arguments;
    if (term.head == "split")
      return {
          {"swap",
           {},
           list("lam", {parts[1], list("app", {parts[2], list("lam", {parts[0], parts[3]})})})}};
    if (term.head == "app" && parts[0].head == "lam" && is_a_value(parts[1]))
      return {{"beta", {}, put(parts[0].arguments[1], parts[0].arguments[0].head, parts[1])}};
    if (term.head == "lam" && parts[1].head == "app" &&
        parts[1].arguments[1].head == parts[0].head) {
      const Form& function = parts[1].arguments[0];
      if (is_a_value(function) && to_sexp(put(function, parts[0].head, {"?"})) == to_sexp(function))
        return {{"eta", {}, function}};
    }
    Form context = term;
    const Form hole = new_name();
    const std::optional<Form> shift =
        term.head == "reset" ? take_the_shift(context.arguments[0], hole) : std::nullopt;
    if (!shift) return {};
    return {{"capture",
             {},
             list("reset", {put(shift->arguments[1], shift->arguments[0].head,
                                list("lam", {hole, context}))})}};
  }

  std::string stem_;
  std::size_t names_ = 0;
  std::mt19937_64 random_{2023};
};

Form form_of(const std::string& text) { return read_form(YamlFile({"", text}, {}).documents()[0]); }

TEST(Reference, TheCoreHasExactlyItsSteps) {
  const auto library = library_with(kReferenceCalculus);
  const Calculus& calculus = library->calculus("reference");
  NaiveReducer naive;
  std::map<std::string, std::size_t> fired;
  for (std::size_t i = 0; i < 1500 && !HasFailure(); ++i) {
    const Form written = naive.random_term(2 + i % 11);
    Store store({});
    const Term term = parse_sexp(store, calculus.grammar, to_sexp(written));
    std::set<std::tuple<std::string, Path, std::string>> expected;
    std::set<std::tuple<std::string, Path, std::string>> found;
    for (const auto& [rule, at, reduct] : naive.reducts(written)) {
      expected.emplace(rule, at, NaiveReducer::canonical(reduct));
      ++fired[rule];
    }
    for (const auto& [rule, at, to] : all_steps(store, calculus, term))
      found.emplace(rule->name, *at,
                    NaiveReducer::canonical(form_of(to_sexp(calculus.grammar, to))));
    EXPECT_EQ(found, expected) << to_sexp(written);
  }
  for (const Rule& rule : calculus.rules) EXPECT_GT(fired[rule.name], 10) << rule.name;
}

// Each rule, place and result that the term or one of its reducts has is claimed with each other.
TEST(Reference, AStatedStepIsAcceptedExactlyIfItHasThatStep) {
  const auto library = library_with(kReferenceCalculus);
  const Calculus& calculus = library->calculus("reference");
  NaiveReducer naive;
  for (std::size_t i = 0; i < 300 && !HasFailure(); ++i) {
    const Form written = naive.random_term(2 + i % 7);
    const std::vector<NaiveReducer::Reduct> real = naive.reducts(written);
    std::vector<NaiveReducer::Reduct> claimed = real;
    for (const auto& reduct : real)
      std::ranges::copy(naive.reducts(reduct.term), std::back_inserter(claimed));
    claimed.push_back({"beta", {}, written});
    Store store({});
    const Term term = parse_sexp(store, calculus.grammar, to_sexp(written));
    for (const auto& result : claimed) {
      const Term to = parse_sexp(store, calculus.grammar, to_sexp(result.term));
      std::vector<NaiveReducer::Reduct> fitting = real;
      std::erase_if(fitting, [&](const auto& one) {
        return NaiveReducer::canonical(one.term) != NaiveReducer::canonical(result.term);
      });
      for (const auto& way : claimed) {
        const Rule* rule = &*std::ranges::find(calculus.rules, way.rule, &Rule::name);
        for (const Step& step : {Step{rule, way.at, to}, Step{rule, {}, to},
                                 Step{nullptr, way.at, to}, Step{.to = to}}) {
          const bool is_real = std::ranges::any_of(fitting, [&](const auto& one) {
            return (step.rule == nullptr || one.rule == way.rule) && (!step.at || one.at == way.at);
          });
          EXPECT_EQ(static_cast<bool>(replay(store, calculus, term, step).result), is_real)
              << to_sexp(written) << " by " << way.rule << " to " << to_sexp(result.term);
        }
      }
    }
  }
}

}  // namespace
}  // namespace certcheck::test
