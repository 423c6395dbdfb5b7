#include "core/text/tokens.h"

#include <algorithm>

#include "core/text/unicode.h"

namespace certcheck {

bool is_string_literal(std::string_view text) { return text.starts_with('"'); }

bool is_numeral(std::string_view text) {
  const auto is_a_digit = [](char byte) { return byte >= '0' && byte <= '9'; };
  return !text.empty() && std::ranges::all_of(text, is_a_digit);
}

Token Tokens::next() {
  while (done_ < text_.size() && space_ahead() > 0) done_ += space_ahead();
  const size_t start = done_;
  Token::Type type = pass_token();
  const std::string_view text = text_.substr(start, done_ - start);
  if (type == Token::Type::symbol && is_numeral(text)) type = Token::Type::numeral;
  return {type, text, start};
}

void Tokens::require_end() {
  const Token rest = next();
  if (rest.type != Token::Type::end) at(rest.offset).fail("trailing-text", {rest.text});
}

// A numeral passes as a symbol.
Token::Type Tokens::pass_token() {
  if (done_ == text_.size()) return Token::Type::end;
  const char first = text_[done_];
  if (first == '(' || first == ')') {
    ++done_;
    return first == '(' ? Token::Type::open : Token::Type::close;
  }
  if (first == '"') {
    pass_string();
    return Token::Type::string;
  }
  pass_word();
  return Token::Type::symbol;
}

void Tokens::pass_string() {
  const size_t start = done_;
  ++done_;
  while (done_ < text_.size() && text_[done_] != '"') {
    const bool is_an_escape = text_[done_] == '\\';
    done_ += is_an_escape ? 2 : 1;
  }
  if (done_ >= text_.size()) at(start).fail("unclosed-string");
  ++done_;
}

void Tokens::pass_word() {
  const auto is_a_delimiter = [](char byte) { return byte == '(' || byte == ')' || byte == '"'; };
  while (done_ < text_.size() && !is_a_delimiter(text_[done_]) && space_ahead() == 0) ++done_;
}

// In bytes. ASCII is spared the look at Unicode's tables.
size_t Tokens::space_ahead() const {
  const char byte = text_[done_];
  if (byte == ' ') return 1;
  if (byte > ' ' && byte <= '~') return 0;
  return space_size(text_.substr(done_));
}

}  // namespace certcheck
