// The tokens of a calculus's own notation. Its templates decide what is a keyword.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>
#include "core/terms/grammar.h"
#include "core/text/tokens.h"

namespace certcheck {

class NotationLexer {
 public:
  explicit NotationLexer(const Grammar& grammar);

  // ASCII spellings come out as the symbols that they stand for. Every token that is no
  // numeral or string has the type `symbol`.
  [[nodiscard]] std::vector<Token> tokens(std::string_view text, const Place& where = {}) const;
  [[nodiscard]] bool is_variable(std::string_view word) const;
  [[nodiscard]] std::vector<std::string> punctuation() const;
  [[nodiscard]] std::vector<std::string> sigils() const { return {sigils_.begin(), sigils_.end()}; }

 private:
  [[nodiscard]] Token token_at(std::string_view text, std::size_t offset, std::size_t& size,
                               const Place& where) const;

  const Grammar& grammar_;
  std::set<std::string_view> sigils_;  // letters, such as λ, that a name may follow directly
  std::set<std::string_view, std::less<>> keywords_;
};

}  // namespace certcheck
