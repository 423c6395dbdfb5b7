#include "reader/term_reader.h"

#include "reader/notation_lexer.h"
#include "reader/notation_parser.h"
#include "reader/sexp_parser.h"

namespace certcheck {
namespace {

// A slip in an S-expression must stay an error, and not turn into an application of variables:
// `(lambda x x)`, `(app f x) y`, `1 2`.
bool meant_as_sexp(const Grammar& grammar, std::string_view text) {
  Tokens tokens(text);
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

Term parse_notation(Store& store, const Grammar& grammar, std::string_view text) {
  const std::string sexp = notation_to_sexp(store.limits(), grammar, text);
  try {
    return parse_sexp(store, grammar, sexp);
  } catch (const SyntaxError& error) {
    throw SyntaxError(0, error.what());
  }
}

}  // namespace

Term parse_term(Store& store, const Grammar& grammar, std::string_view text) {
  try {
    return parse_sexp(store, grammar, text);
  } catch (const SyntaxError&) {
    if (meant_as_sexp(grammar, text)) throw;
    return parse_notation(store, grammar, text);
  }
}

Term read_term(Store& store, const Grammar& grammar, const Yaml& node) {
  try {
    return parse_term(store, grammar, node.text());
  } catch (const SyntaxError& error) {
    node.fail(error.what(), error.offset());
  }
}

}  // namespace certcheck
