// The tokens of an S-expression.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace certcheck {

// A fault in a piece of text. Whoever knows where the text stands turns it into Malformed.
class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(std::size_t offset, const std::string& message)
      : std::runtime_error(message), offset_(offset) {}
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  std::size_t offset_;
};

struct Token {
  enum class Type { open, close, symbol, numeral, string, end };
  Type type;
  std::string_view text;  // a string's includes its quotes
  std::size_t offset;
};

class Tokens {
 public:
  explicit Tokens(std::string_view text) : text_(text) {}
  Token next();

 private:
  std::string_view text_;
  std::size_t offset_ = 0;
};

inline bool is_string_literal(std::string_view text) { return text.starts_with('"'); }

// What a string literal stands for.
std::string unquoted(std::string_view literal);

bool is_numeral(std::string_view text);

}  // namespace certcheck
