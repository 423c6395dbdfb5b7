#include "reader/notation/reader.h"

#include "core/text/unicode.h"
#include "reader/notation/lexer.h"
#include "reader/notation/parser.h"
#include "reader/suggest.h"

namespace certcheck {
namespace {

// A slip in an S-expression must stay an error, and not turn into an application of variables:
// `(lambda x x)`, `(app f x) y`, `1 2`.
bool is_meant_as_sexp(const Grammar& grammar, Tokens tokens) {
  const Token first = tokens.next();
  Token token = tokens.next();
  const bool list = first.type == Token::Type::open;
  const Constructor* head = grammar.constructor(token.text);
  // The notation may start with the constructor's own name: (let x = 1 in x).
  if (list && head != nullptr && !head->slots.empty() &&
      !head->notation.pieces[0].text.starts_with(head->name))
    return true;
  if (!list && (first.type != Token::Type::numeral || grammar.link != nullptr)) return false;
  for (int depth = 1; token.type != Token::Type::end; token = tokens.next()) {
    if (list && depth == 0) return false;
    if (token.type == Token::Type::symbol && word_size(token.text) != token.text.size())
      return false;
    depth += token.type == Token::Type::open ? 1 : token.type == Token::Type::close ? -1 : 0;
  }
  return true;
}

class MixfixReader : public NotationReader {
 public:
  explicit MixfixReader(const Grammar& grammar) : grammar_(grammar) {
    const NotationLexer lexer(grammar);
    punctuation_ = lexer.punctuation();
    sigils_ = lexer.sigils();
  }

  // The symbol of the notation that the name holds; empty if there is none.
  [[nodiscard]] std::string_view symbol_in(std::string_view name) const {
    for (const std::string& sigil : sigils_) {
      if (name.starts_with(sigil)) return sigil;
    }
    if (word_size(name) == name.size()) return {};
    for (const std::string& symbol : punctuation_) {
      if (name.find(symbol) != std::string_view::npos) return symbol;
    }
    return {};
  }

  void vet_variable(std::string_view name, const Place& where) const override {
    if (symbol_in(name).empty()) return;
    where.fail(quote(name) + " is no variable, since " + quote(symbol_in(name)) +
               " belongs to the notation; write the whole term in the notation, or the whole term "
               "as an S-expression");
  }

  [[nodiscard]] std::optional<Proposal> propose(std::string_view text, const Place& where,
                                                const Limits& limits) const override {
    if (is_meant_as_sexp(grammar_, Tokens{text, where})) return std::nullopt;
    return parse_notation(limits, grammar_, text, where);
  }

 private:
  const Grammar& grammar_;
  std::vector<std::string> punctuation_;  // that a variable's name cannot hold
  std::vector<std::string> sigils_;       // that it cannot start with
};

}  // namespace

void attach_notation_reader(Grammar& grammar) {
  grammar.notation_reader = std::make_unique<MixfixReader>(grammar);
}

bool can_name_a_variable(const Grammar& grammar, std::string_view name) {
  if (name.find('"') != std::string_view::npos) return false;
  const Token token = Tokens{name}.next();
  return token.type == Token::Type::symbol && token.text == name &&
         grammar.constant(name) == nullptr &&
         static_cast<const MixfixReader&>(*grammar.notation_reader).symbol_in(name).empty();
}

}  // namespace certcheck
