#include "reader/notation/lexer.h"

#include "core/text/unicode.h"
#include "reader/characters.h"

namespace certcheck {

NotationLexer::NotationLexer(const Grammar& grammar) : grammar_(grammar) {
  for (const auto& [name, constructor] : grammar.constructors) {
    const std::vector<Notation::Piece>& pieces = constructor.notation.pieces;
    for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
      const std::string_view text = pieces[i].text;
      if (pieces[i].argument || !is_continuation_byte(text.back())) continue;
      std::size_t last = text.size() - 1;
      while (is_continuation_byte(text[last])) --last;
      sigils_.insert(text.substr(last));
    }
  }
  for (const auto& [name, constructor] : grammar.constructors) {
    keywords_.insert(name);
    for (const Notation::Piece& piece : constructor.notation.pieces) {
      if (piece.argument) continue;
      for (const Token& token : tokens(piece.text)) keywords_.insert(token.text);
    }
  }
}

Token NotationLexer::token_at(std::string_view text, std::size_t offset, std::size_t& size,
                              const Place& where) const {
  const std::string_view rest = text.substr(offset);
  const std::size_t first = character_size(rest);
  const std::size_t word = sigils_.contains(rest.substr(0, first)) ? 0 : word_size(rest);
  size = std::max(word, first);
  std::string_view meaning = rest.substr(0, size);
  for (const auto& [symbol, ascii] : grammar_.spellings) {
    if (ascii.size() >= size && rest.starts_with(ascii)) {
      size = ascii.size();
      meaning = symbol;
    }
  }
  if (meaning == "\"") {
    Tokens strings{rest, where};
    meaning = strings.next().text;
    size = meaning.size();
    return {Token::Type::string, meaning, offset};
  }
  return {is_numeral(meaning) ? Token::Type::numeral : Token::Type::symbol, meaning, offset};
}

std::vector<Token> NotationLexer::tokens(std::string_view text, const Place& where) const {
  std::vector<Token> tokens;
  for (std::size_t offset = 0, size = 0; offset < text.size(); offset += size) {
    size = space_size(text.substr(offset));
    if (size == 0) tokens.push_back(token_at(text, offset, size, where));
  }
  return tokens;
}

std::vector<std::string> NotationLexer::punctuation() const {
  std::vector<std::string> found;
  for (const std::string_view keyword : keywords_) {
    if (word_size(keyword) == 0 && grammar_.constructor(keyword) == nullptr)
      found.emplace_back(keyword);
  }
  for (const auto& [symbol, ascii] : grammar_.spellings) {
    if (word_size(ascii) == 0 && word_size(symbol) == 0) found.push_back(symbol);
    if (word_size(ascii) == 0) found.push_back(ascii);
  }
  return found;
}

bool NotationLexer::is_variable(std::string_view word) const {
  return word_size(word) == word.size() && !is_numeral(word) && !keywords_.contains(word) &&
         !sigils_.contains(word.substr(0, character_size(word))) &&
         !grammar_.spellings.contains(word) && tokens(word).front().text == word;
}

}  // namespace certcheck
