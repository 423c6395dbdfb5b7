// The tokens of an S-expression. A symbol is whatever stands between spaces, parentheses and
// quotes.
#pragma once

#include <string_view>

#include "core/text/refusal.h"

namespace certcheck {

bool is_string_literal(std::string_view text);
bool is_numeral(std::string_view text);

struct Token {
  enum class Type { open, close, symbol, numeral, string, end };

  Type type;
  std::string_view text;  // a string's includes its quotes
  size_t offset;
};

class Tokens {
 public:
  // The text is that of the node at `where`, and must outlive this.
  explicit Tokens(std::string_view text, const Place& where = {}) : text_(text), where_(where) {}

  // At the end of the text, each call gives an end.
  Token next();
  void require_end();
  Place at(size_t offset) const { return {where_.source, where_.offset, text_.substr(0, offset)}; }

 private:
  Token::Type pass_token();
  void pass_string();
  void pass_word();
  size_t space_ahead() const;

  std::string_view text_;
  Place where_;
  size_t done_ = 0;  // bytes
};

}  // namespace certcheck
