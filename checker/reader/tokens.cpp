#include "reader/tokens.h"

#include <algorithm>

#include "reader/unicode.h"

namespace certcheck {
namespace {

// Spares ASCII the look at Unicode's tables.
std::size_t space_at(std::string_view text, std::size_t offset) {
  const char c = text[offset];
  return (c > ' ' && c <= '~') || is_continuation_byte(c) ? 0 : space_size(text.substr(offset));
}

}  // namespace

bool is_numeral(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::string unquoted(std::string_view literal) {
  std::string text;
  for (std::size_t i = 1; i + 1 < literal.size(); ++i)
    text += literal[literal[i] == '\\' ? ++i : i];
  return text;
}

Token Tokens::next() {
  while (offset_ < text_.size()) {
    const std::size_t space = text_[offset_] == ' ' ? 1 : space_at(text_, offset_);
    if (space == 0) break;
    offset_ += space;
  }
  const std::size_t start = offset_;
  const auto token = [&](Token::Type type) {
    return Token{type, text_.substr(start, offset_ - start), start};
  };
  if (offset_ == text_.size()) return token(Token::Type::end);
  const char first = text_[offset_++];
  if (first == '(') return token(Token::Type::open);
  if (first == ')') return token(Token::Type::close);
  if (first == '"') {
    while (offset_ < text_.size() && text_[offset_] != '"')
      offset_ += text_[offset_] == '\\' ? 2U : 1U;
    if (offset_++ >= text_.size()) throw SyntaxError(start, "this string is never closed");
    return token(Token::Type::string);
  }
  while (offset_ < text_.size() && text_[offset_] != '(' && text_[offset_] != ')' &&
         text_[offset_] != '"' && space_at(text_, offset_) == 0) {
    ++offset_;
  }
  const Token word = token(Token::Type::symbol);
  return is_numeral(word.text) ? token(Token::Type::numeral) : word;
}

}  // namespace certcheck
