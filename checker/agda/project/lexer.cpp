#include "agda/project/lexer.h"

#include <algorithm>

#include "reader/characters.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::size_t nested_size(std::string_view text, std::string_view opening, std::string_view closing) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size();) {
    const bool opens = text.substr(at).starts_with(opening);
    const bool closes = !opens && text.substr(at).starts_with(closing);
    at += opens || closes ? 2 : 1;
    if (opens) ++depth;
    if (closes && --depth == 0) return at;
  }
  return text.size();
}

std::size_t literal_size(std::string_view text) {
  std::size_t at = 1;
  while (at < text.size() && text[at] != text[0] && text[at] != '\n')
    at += text[at] == '\\' ? 2U : 1U;
  return std::min(at + 1, text.size());
}

std::size_t word_size_at(std::string_view text) {
  static constexpr std::string_view kDelimiters = "(){};@\"";
  if (text.starts_with("{-#")) return std::min(text.find("#-}"), text.size() - 3) + 3;
  if (text.starts_with("{-")) return nested_size(text, "{-", "-}");
  if (text.starts_with("{!")) return nested_size(text, "{!", "!}");
  if (text.starts_with("--")) return std::min(text.find('\n'), text.size());
  if (text[0] == '"' || text[0] == '\'') return literal_size(text);
  if (kDelimiters.find(text[0]) != kNowhere) return 1;
  std::size_t size = 0;
  while (size < text.size() && kDelimiters.find(text[size]) == kNowhere &&
         space_size(text.substr(size)) == 0) {
    size += character_size(text.substr(size));
  }
  return size;
}

}  // namespace

std::vector<Word> words_of(std::string_view code) {
  std::vector<Word> words;
  std::size_t column = 1;
  bool starts_line = true;
  for (std::size_t at = 0; at < code.size();) {
    const std::size_t space = space_size(code.substr(at));
    const std::string_view text =
        code.substr(at, space > 0 ? space : word_size_at(code.substr(at)));
    const bool comment =
        text.starts_with("--") || (text.starts_with("{-") && !text.starts_with("{-#"));
    const std::size_t line_break = text.rfind('\n');
    if (space == 0 && !comment) {
      words.push_back({text, at, column, starts_line});
      starts_line = false;
    } else if (line_break != kNowhere) {
      starts_line = true;
    }
    column = line_break == kNowhere ? column + length_of(text) : length_of(text.substr(line_break));
    at += text.size();
  }
  return words;
}

}  // namespace certcheck::agda
