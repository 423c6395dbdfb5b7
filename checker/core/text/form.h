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
  size_t offset;
};

struct Tokens {
  Token next() {
    while (done < text.size() && space() > 0) done += space();
    const size_t start = done;
    const auto passed = [&] { return std::string_view(text.data() + start, done - start); };
    if (done == text.size()) return {Token::end, passed(), start};
    const char first = text[done++];
    if (first == '(') return {Token::open, passed(), start};
    if (first == ')') return {Token::close, passed(), start};
    if (first == '"') {
      for (; done < text.size() && text[done] != '"'; ++done)
        if (text[done] == '\\') ++done;
      if (done++ >= text.size()) at(start).fail("unclosed-string");
      return {Token::string, passed(), start};
    }
    const auto ends_a_word = [](char c) { return c == '(' || c == ')' || c == '"'; };
    while (done < text.size() && !ends_a_word(text[done]) && space() == 0) ++done;
    return {is_numeral(passed()) ? Token::numeral : Token::symbol, passed(), start};
  }

  void require_end() {
    const Token rest = next();
    if (rest.type != Token::end) at(rest.offset).fail("trailing-text", {rest.text});
  }

  Place at(size_t i) const { return {where.source, where.offset, {text.data(), i}}; }

  // ASCII is spared the look at Unicode's tables.
  size_t space() const {
    const char c = text[done];
    return c == ' ' ? 1 : c > ' ' && c <= '~' ? 0 : space_size(text.substr(done));
  }

  std::string_view text;
  Place where = {};
  size_t done = 0;  // bytes
};

// Forms are handled by plain recursion, so their depth and their size are bounded.
struct Form {
  static constexpr size_t kDeepest = 100, kLargest = 5000;
  size_t size() const { return arguments.size(); }
  const Form& operator[](size_t i) const { return arguments[i]; }

  std::string head;
  std::vector<Form> arguments = {};
  bool is_list = false;
};

inline Form parse_form(Tokens& tokens, const Token& first, size_t depth, size_t& size) {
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
  size_t size = 0;
  Tokens tokens{node.text(), node};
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
inline void group_sequence(Form& form, std::optional<size_t> fixed, const Place& where) {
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
  if (form.size() < 2 || form.arguments.back().head != kDots) return form;
  form.arguments.pop_back();
  form.arguments.back().head += suffix;
  return form;
}

// The name that a metavariable is a variant of: `M` for `M1`, `M'`, `M₂` and `M_k`. It is the
// longest such name in the map. The result is that name's value, or 0 if there is none.
auto by_stem(const auto& map, std::string_view name) -> decltype(map.begin()->second) {
  for (size_t size = name.size(); size > 0; --size) {
    const std::string_view suffix = name.substr(size);
    const bool decorates = suffix.empty() || suffix.find_first_of("0123456789'_") == 0 ||
                           suffix.starts_with("′") || (suffix >= "₀" && suffix < "₊");
    const auto found = map.find(name.substr(0, size));
    if (decorates && found != map.end()) return found->second;
  }
  return {};
}

}  // namespace certcheck
