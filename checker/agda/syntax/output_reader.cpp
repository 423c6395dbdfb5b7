#include "agda/syntax/output_reader.h"

#include <algorithm>
#include <charconv>
#include <set>
#include <utility>

#include "reader/source.h"
#include "reader/suggest.h"
#include "reader/tokens.h"

namespace certcheck::agda {
namespace {

constexpr std::string_view kMarker = "@certcheck ";
// Expressions are handled by recursion, so their depth is bounded.
constexpr std::size_t kDeepestExpr = 1500;
constexpr std::uint64_t kLargestIndex = 1'000'000'000;

class RecordReader {
 public:
  RecordReader(std::string_view text, Signature& signature, Output& output)
      : tokens_(text), next_(tokens_.next()), signature_(signature), output_(output) {}

  void read() {
    take(Token::Type::open);
    const std::string_view sort = take(Token::Type::symbol).text;
    if (sort == "definition") {
      definition();
    } else if (sort == "declaration") {
      const std::uint64_t position = number();
      Definition& declared = name();
      declared.type = expr();
      output_.declared[position] = &declared;
    } else if (sort == "misfit") {
      output_.jobs[number()] = {};
    } else if (sort == "result") {
      result();
    } else {
      fail();
    }
    if (next_.type != Token::Type::close) fail();
  }

 private:
  [[noreturn]] void fail() const {
    throw SyntaxError(next_.offset, "unexpected " + quote(next_.text));
  }

  Token take(Token::Type type) {
    if (next_.type != type) fail();
    return std::exchange(next_, tokens_.next());
  }

  bool closes() {
    if (next_.type != Token::Type::close) return false;
    take(Token::Type::close);
    return true;
  }

  std::uint64_t number() {
    const std::string_view digits = next_.text;
    std::uint64_t value = 0;
    if (std::from_chars(digits.begin(), digits.end(), value).ec != std::errc() ||
        value > kLargestIndex)
      fail();
    take(Token::Type::numeral);
    return value;
  }

  std::string string() {
    const std::string_view quoted = take(Token::Type::string).text;
    std::string text;
    for (std::size_t i = 1; i + 1 < quoted.size(); ++i) text += quoted[quoted[i] == '\\' ? ++i : i];
    return text;
  }

  Definition& name() { return signature_.entry(string()); }

  Ref expr(std::size_t depth = 0) {
    if (next_.type == Token::Type::numeral)
      return make({.shape = Shape::natural, .text = std::string(take(next_.type).text)});
    if (next_.type == Token::Type::string)
      return make({.shape = Shape::string, .text = std::string(take(next_.type).text)});
    if (next_.type == Token::Type::symbol) {
      const std::string_view word = take(next_.type).text;
      return word == "_" ? unknown_ : make({.shape = word == "sort" ? Shape::sort : Shape::opaque});
    }
    if (depth > kDeepestExpr)
      throw SyntaxError(next_.offset, "a term or derivation is nested more than 1500 deep");
    take(Token::Type::open);
    Expr made = head(take(Token::Type::symbol).text);
    while (!closes()) made.arguments.push_back(expr(depth + 1));
    if (made.binds() && made.arguments.size() != (made.is(Shape::pi) ? 2 : 1)) fail();
    return make(std::move(made));
  }

  Expr head(std::string_view word) {
    if (word == "var") return {.shape = Shape::bound, .number = number()};
    if (word == "con") return {.shape = Shape::constructor, .head = &name()};
    if (word == "def") return {.shape = Shape::defined, .head = &name()};
    if (word == "meta") {
      const std::uint64_t id = number();
      if (!parameters_.contains(id)) return {.shape = Shape::opaque};
      return {.shape = Shape::local, .number = id, .text = parameters_.at(id)};
    }
    if (word != "lam" && word != "pi") fail();
    const std::string_view visibility = take(Token::Type::symbol).text;
    return {.shape = word == "pi" ? Shape::pi : Shape::lambda,
            .text = string(),
            .visibility = visibility == "visible"  ? Visibility::visible
                          : visibility == "hidden" ? Visibility::hidden
                                                   : Visibility::instance};
  }

  void definition() {
    Definition repeated;
    Definition& named = name();
    Definition& defined = named.sort == Definition::Sort::undescribed ? named : repeated;
    defined.type = expr();
    const std::string_view sort = take(Token::Type::symbol).text;
    if (sort == "data" || sort == "record") {
      defined.sort = Definition::Sort::datatype;
      defined.parameters = sort == "data" ? number() : Telescope(defined.type).binders.size();
      while (next_.type != Token::Type::close) defined.constructors.push_back(&name());
    } else if (sort == "constructor") {
      defined.sort = Definition::Sort::constructor;
      defined.datatype = &name();
    } else if (sort == "function") {
      defined.sort = Definition::Sort::function;
      while (next_.type != Token::Type::close) defined.clauses.push_back(clause());
    } else {
      defined.sort = sort == "axiom" ? Definition::Sort::axiom : Definition::Sort::primitive;
    }
  }

  Definition::Clause clause() {
    take(Token::Type::open);
    take(Token::Type::symbol);
    std::vector<Ref> parts{expr()};
    while (!closes()) parts.push_back(expr());
    return {{parts.begin(), parts.end() - 1}, parts.back()};
  }

  void result() {
    NormalForm& form = output_.jobs[number()] = {};
    std::set<std::string> taken;
    for (take(Token::Type::open); !closes();) {
      std::string wanted = string();
      if (wanted == "_" || wanted.find_first_of(" ()\"") != std::string::npos) wanted = "x";
      while (!taken.insert(wanted).second) wanted += "′";
      take(Token::Type::open);
      take(Token::Type::symbol);
      const std::uint64_t id = number();
      take(Token::Type::close);
      parameters_[id] = wanted;
      form.parameters.push_back(make({.shape = Shape::local, .number = id, .text = wanted}));
    }
    form.type = expr();
    form.value = expr();
  }

  Tokens tokens_;
  Token next_;
  Signature& signature_;
  Output& output_;
  std::map<std::uint64_t, std::string> parameters_;
  Ref unknown_ = make({});
};

}  // namespace

Output read_output(std::string_view text, Signature& signature) {
  Output output;
  for (std::size_t at = text.find(kMarker); at != std::string_view::npos;
       at = text.find(kMarker, at + 1)) {
    if (at > 0 && text[at - 1] != '\n') continue;
    try {
      RecordReader(text.substr(at + kMarker.size()), signature, output).read();
    } catch (const SyntaxError& error) {
      throw Malformed(std::string("cannot read Agda's output: ") + error.what());
    }
  }
  return output;
}

}  // namespace certcheck::agda
