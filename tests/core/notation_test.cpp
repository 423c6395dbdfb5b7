// The core against a parser that lies.
#include "core/calculi/calculus_reader.h"
#include "core/terms/term_reader.h"
#include "core/text/unicode.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

constexpr const char* kMixfix = R"yaml(certcheck-calculus: 1
calculus: mixfix
constants: [top]
syntax:
  M, N: [x, n, s, top, (lam x M), (app M N), (plus M N), (minus M N), (arrow M N), (less M N),
         (times M N),         (pair M N), (call M N ...), (box M), (bare M N), (not M), (let x M N)]
  x: [variable]
  n: [numeral]
  s: [string]
binders: {(lam x M): x in M, (let x M N): x in N}
notation:
  top: ⊤
  (lam x M): λx. M
  (app M N): {as: M N, associates: left}
  (plus M N): {as: M + N, associates: left, group: sums}
  (minus M N): {as: M - N, associates: left, group: sums}
  (arrow M N): {as: M -> N, associates: right}
  (times M N): {as: M * N, associates: left, group: products}
  (less M N): M < N
  (pair M N): (M, N)
  (call M N ...): M!(N ...)
  (box M): ⦇M⦈
  (not M): not M
  (let x M N): let x = M in N
ascii: {λ: '\', →: '->', ⦇: '(|', ⦈: '|)'}
)yaml";

struct Proposer : NotationReader {
  void vet_variable(std::string_view name, const Place& where) const override {
    if (word_size(name) != name.size() || name.starts_with("λ")) where.fail("notation");
  }
  [[nodiscard]] std::optional<Proposal> propose(std::string_view, const Place&,
                                                const Limits&) const override {
    return proposal;
  }
  Proposal proposal;
};

// It tries every way to put the text's parentheses around the subterms.
std::string confirmation(const std::string& text, const std::string& sexp) {
  const YamlFile file({"", kMixfix}, {});
  Calculus calculus;
  read_calculus(describe_calculus(file.documents()[0], {}), calculus);
  Store store({});
  const Term proposed = parse_sexp(store, calculus.grammar, sexp);
  auto own = std::make_unique<Proposer>();
  Proposer& proposer = *own;
  calculus.grammar.notation_reader = std::move(own);
  proposer.proposal = {sexp, std::vector<std::size_t>(proposed.size())};
  std::vector<std::size_t>& pairs = proposer.proposal.parentheses;
  const std::function<std::string(std::size_t, std::ptrdiff_t)> attempt = [&](auto first,
                                                                              auto left) {
    std::string outcome;
    try {
      return std::string(parse_term(store, calculus.grammar, text) == proposed ? "confirmed"
                                                                               : "another term");
    } catch (const Refusal& refusal) {
      outcome = refusal.what();
    }
    for (auto i = first; i < pairs.size() && left > 0 && outcome == "unconfirmed-notation"; ++i) {
      ++pairs[i];
      outcome = attempt(i, left - 1);
      --pairs[i];
    }
    return outcome;
  };
  return attempt(0, std::ranges::count(text, '('));
}

// The text, its reading, and then others.
TEST(ProposedReading, IsConfirmedOnlyIfItIsRight) {
  for (const std::vector<std::string>& row : std::vector<std::vector<std::string>>{
           {"a b c", "(app (app a b) c)", "(app a (app b c))", "(app a b)", "(app (app a b) d)",
            "(app (app (app a b) c) c)", "(app (app b a) c)"},
           {"a (b c)", "(app a (app b c))", "(app (app a b) c)"},
           {"((a) ((b c)))", "(app a (app b c))", "(app (app a b) c)"},
           {"00a c", "(app 00a c)", "(app 0a c)"},
           {"17 + 0", "(plus 17 0)", "(plus 7 0)"},
           {"ab c", "(app ab c)", "(app (app a b) c)", "(app a c)"},
           {"a b", "(app a b)", "ab", "a"},
           {"a - b + c", "(plus (minus a b) c)", "(minus a (plus b c))", "(plus (plus a b) c)"},
           {"a -> b → c", "(arrow a (arrow b c))", "(arrow (arrow a b) c)"},
           {"(a < b) < c", "(less (less a b) c)", "(less a (less b c))"},
           {"\\x. x y", "(lam x (app x y))", "(app (lam x x) y)", "(lam y (app y y))",
            "(lam x (app y x))"},
           {"λx. λy. x", "(lam x (lam y x))", "(lam x (lam y y))"},
           {"let x = x in x y", "(let x x (app x y))", "(app (let x x x) y)"},
           {"(λx. x) (λy. y) x", "(app (app (lam x x) (lam y y)) x)",
            "(lam x (app (app x (lam y y)) x))"},
           {"f λx. x y", "(app f (lam x (app x y)))", "(app (app f (lam x x)) y)"},
           {"not (a b)", "(not (app a b))", "(app (not a) b)"},
           {"f!(a, b)", "(call f a b)", "(call f (pair a b))", "(call f a)", "(call f a b b)"},
           {"f!((a, b))", "(call f (pair a b))", "(call f a b)"},
           {"f!()", "(call f)", "f"},
           {"(|(a b)|) ⦇c⦈", "(app (box (app a b)) (box c))", "(app (app (box a) b) (box c))"},
           {"(bare a (b c))", "(bare a (app b c))", "(bare (app a b) c)"},
           {"⊤ top", "(app top top)", "top", "(app top tip)"},
           {"007 + 0", "(plus 7 0)", "(plus 0 0)", "(plus 70 0)"},
           {R"((f "a (b") + 1)", R"((plus (app f "a (b") 1))", R"((plus (app f "a b") 1))"}}) {
    const std::string& text = row[0];
    EXPECT_EQ(confirmation(text, row[1]), "confirmed") << text;
    for (std::size_t i = 2; i < row.size(); ++i)
      EXPECT_EQ(confirmation(text, row[i]), "unconfirmed-notation") << text << " as " << row[i];
  }
}

TEST(ProposedReading, OfTextThatHasNoneIsNeverConfirmed) {
  for (const auto& [text, proposal] :
       std::vector<std::pair<std::string, std::string>>{{"a < b < c", "(less (less a b) c)"},
                                                        {"a < b < c", "(less a (less b c))"},
                                                        {"a + b * c", "(times (plus a b) c)"},
                                                        {"a + b c", "(plus a (app b c))"},

                                                        {"(a b", "(app a b)"},
                                                        {"a b)", "(app a b)"},
                                                        {"a (+ b)", "(plus a b)"},
                                                        {"a () b", "(app a b)"},
                                                        {"a, b", "(pair a b)"},
                                                        {"f! a", "(call f a)"},
                                                        {"f!(a b", "(call f (app a b))"},
                                                        {"⊤ to p", "(app top top)"}}) {
    EXPECT_EQ(confirmation(text, proposal), "unconfirmed-notation") << text;
  }
}

}  // namespace
}  // namespace certcheck::test
