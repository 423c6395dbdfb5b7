// S-expressions: their tokens, and the forms of calculus files, before any name has a meaning.
#pragma once

#include "core/text/yaml.h"

namespace certcheck {

struct Token {
  enum class Type { open, close, symbol, numeral, string, end };
  Type type;
  std::string_view text;  // a string's includes its quotes
  std::size_t offset;
};

class Tokens {
 public:
  explicit Tokens(std::string_view text, const Place& where = {}) : text_(text), where_(where) {}
  Token next();
  void require_end();
  [[nodiscard]] Place at(std::size_t offset) const {
    return {where_.source, where_.offset, text_.substr(0, offset)};
  }

 private:
  std::string_view text_;
  Place where_;
  std::size_t offset_ = 0;
};

inline bool is_string_literal(std::string_view text) { return text.starts_with('"'); }
inline bool is_numeral(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

struct Form {
  std::string head;
  std::vector<Form> arguments = {};
  bool is_list = false;
};

// All the forms in the node's text, side by side.
std::vector<Form> read_forms(const Yaml& node);
Form read_form(const Yaml& node);
// A key such as `(call M N ...)`, whose last argument becomes N with the suffix.
Form read_key(const Yaml& key, std::string_view suffix = "");
std::string to_sexp(const Form& form);
// The names in `M, N, L`.
std::vector<std::string> split_names(std::string_view text, std::string_view between = ", ");

// In `(call M N ...)`, the arguments after the fixed ones are one child: a chain of links, each
// with an element and the rest, of runs, each with what `...` repeats and the rest, and an end. No
// text can spell these heads.
inline const std::string kDots = "...", kLink = "a link", kRun = "a run", kEnd = "no argument";
// Makes that chain if there is a number of fixed arguments, and otherwise refuses a sequence.
void group_sequence(Form& form, std::optional<std::size_t> fixed, const Place& where);

// The name that a metavariable is a variant of: `M` for `M1`, `M'`, `M₂` and `M_k`. It is the
// longest such name in the map. The result is that name's value, or 0 if there is none.
auto by_stem(const auto& map, std::string_view name) -> decltype(map.begin()->second) {
  for (std::size_t size = name.size(); size > 0; --size) {
    const std::string_view suffix = name.substr(size);
    const bool decorates = suffix.empty() || suffix.find_first_of("0123456789'_") == 0 ||
                           suffix.starts_with("′") || (suffix >= "₀" && suffix < "₊");
    const auto found = map.find(name.substr(0, size));
    if (decorates && found != map.end()) return found->second;
  }
  return {};
}

}  // namespace certcheck
