// S-expressions: their tokens, and the forms of calculus files, before any name has a meaning.
#pragma once

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

#include "core/text/yaml.h"

namespace certcheck {

inline bool is_string_literal(std::string_view text) { return text.starts_with('"'); }
inline bool is_numeral(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

struct Token {
  enum Type { open, close, symbol, numeral, string, end };
  Type type;
  std::string_view text;  // a string's includes its quotes
  std::size_t offset;
};

class Tokens {
 public:
  explicit Tokens(std::string_view text, const Place& where = {}) : text_(text), where_(where) {}

  Token next() {
    while (offset_ < text_.size() && space() > 0) offset_ += space();
    const std::size_t start = offset_;
    const auto token = [&](Token::Type type) {
      return Token{type, {text_.data() + start, offset_ - start}, start};
    };
    if (offset_ == text_.size()) return token(Token::end);
    const char first = text_[offset_++];
    if (first == '(' || first == ')') return token(first == '(' ? Token::open : Token::close);
    if (first == '"') {
      while (offset_ < text_.size() && text_[offset_] != '"')
        offset_ += text_[offset_] == '\\' ? 2U : 1U;
      if (offset_++ >= text_.size()) at(start).fail("unclosed-string");
      return token(Token::string);
    }
    const auto ends_a_word = [](char c) { return c == '(' || c == ')' || c == '"'; };
    while (offset_ < text_.size() && !ends_a_word(text_[offset_]) && space() == 0) ++offset_;
    return token(is_numeral(token({}).text) ? Token::numeral : Token::symbol);
  }

  void require_end() {
    const Token rest = next();
    if (rest.type != Token::end) at(rest.offset).fail("trailing-text", {rest.text});
  }

  Place at(std::size_t offset) const {
    return {where_.source, where_.offset, {text_.data(), offset}};
  }

 private:
  // ASCII is spared the look at Unicode's tables.
  std::size_t space() const {
    const char c = text_[offset_];
    return c == ' ' ? 1 : c > ' ' && c <= '~' ? 0 : space_size(text_.substr(offset_));
  }

  std::string_view text_;
  Place where_;
  std::size_t offset_ = 0;
};

// Forms are handled by plain recursion, so their depth and their size are bounded.
struct Form {
  static constexpr std::size_t kDeepest = 100, kLargest = 5000;
  std::string head;
  std::vector<Form> arguments = {};
  bool is_list = false;
};

inline Form parse_form(Tokens& tokens, const Token& first, std::size_t depth, std::size_t& size) {
  const Place where = tokens.at(first.offset);
  if (first.type == Token::close) where.fail("expected-form");
  if (depth > Form::kDeepest || ++size > Form::kLargest) where.fail("large-form");
  if (first.type != Token::open) return {std::string(first.text)};
  const Token head = tokens.next();
  if (head.type != Token::symbol) tokens.at(head.offset).fail("expected-name");
  Form form{std::string(head.text), {}, true};
  for (Token token = tokens.next(); token.type != Token::close; token = tokens.next()) {
    if (token.type == Token::end) where.fail("unclosed-list");
    form.arguments.push_back(parse_form(tokens, token, depth + 1, size));
  }
  return form;
}

// All the forms in the node's text, side by side.
inline std::vector<Form> read_forms(const Yaml& node) {
  std::vector<Form> forms;
  std::size_t size = 0;
  Tokens tokens(node.text(), node);
  for (Token token = tokens.next(); token.type != Token::end; token = tokens.next())
    forms.push_back(parse_form(tokens, token, 0, size));
  return forms;
}

inline Form read_form(const Yaml& node) {
  std::vector<Form> forms = read_forms(node);
  if (forms.size() != 1) node.fail("expected-one-form");
  return std::move(forms.front());
}

inline std::string to_sexp(const Form& form) {
  std::string text = form.head;
  for (const Form& argument : form.arguments) text += " " + to_sexp(argument);
  return form.is_list ? "(" + text + ")" : text;
}

// The names in `M, N, L`.
inline std::vector<std::string> split_names(std::string_view text, const char* between = ", ") {
  std::vector<std::string> names;
  std::erase(boost::split(names, text, boost::is_any_of(between)), "");
  return names;
}

// In `(call M N ...)`, the arguments after the fixed ones are one child: a chain of links, each
// with an element and the rest, of runs, each with what `...` repeats and the rest, and an end. No
// text can spell these heads.
inline const std::string kDots = "...", kLink = "a link", kRun = "a run", kEnd = "no argument";

// Makes that chain if there is a number of fixed arguments, and otherwise refuses a sequence.
inline void group_sequence(Form& form, std::optional<std::size_t> fixed, const Place& where) {
  std::vector<Form>& parts = form.arguments;
  if (!fixed && form.is_list && parts.empty()) where.fail("expected-argument");
  Form chain{kEnd};
  for (; fixed && parts.size() > *fixed; parts.pop_back()) {
    const bool repeats = parts.back().head == kDots;
    if (repeats) parts.pop_back();
    if (parts.size() == *fixed || parts.back().head == kDots) where.fail("lone-dots");
    chain = {repeats ? kRun : kLink, {parts.back(), std::move(chain)}, true};
  }
  if (std::ranges::count(parts, kDots, &Form::head) > 0) where.fail("stray-dots", {form.head});
  if (parts.size() < fixed) where.fail("short-sequence", {form.head, std::to_string(*fixed)});
  if (fixed) parts.push_back(std::move(chain));
}

// A key such as `(call M N ...)`, whose last argument becomes N with the suffix.
inline Form read_key(const Yaml& key, std::string_view suffix = "") {
  Form form = read_form(key);
  if (form.arguments.size() < 2 || form.arguments.back().head != kDots) return form;
  form.arguments.pop_back();
  form.arguments.back().head += suffix;
  return form;
}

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
