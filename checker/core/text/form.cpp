#include "core/text/form.h"

#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/split.hpp>

namespace certcheck {
namespace {

// Forms are handled by recursion, so their depth and their size are bounded.
constexpr std::size_t kDeepestForm = 100;
constexpr std::size_t kLargestForm = 5000;

Form parse_form(Tokens& tokens, const Token& first, std::size_t depth, std::size_t& size) {
  const Place where = tokens.at(first.offset);
  if (first.type == Token::Type::close) where.fail("expected-form");
  if (depth > kDeepestForm || ++size > kLargestForm) where.fail("large-form");
  if (first.type != Token::Type::open) return {std::string(first.text)};
  const Token head = tokens.next();
  if (head.type != Token::Type::symbol) tokens.at(head.offset).fail("expected-name");
  Form form{std::string(head.text), {}, true};
  for (Token token = tokens.next(); token.type != Token::Type::close; token = tokens.next()) {
    if (token.type == Token::Type::end) where.fail("unclosed-list");
    form.arguments.push_back(parse_form(tokens, token, depth + 1, size));
  }
  return form;
}

}  // namespace

Token Tokens::next() {
  // ASCII is spared the look at Unicode's tables.
  const auto space = [&] {
    const char c = text_[offset_];
    return c == ' ' ? 1 : c > ' ' && c <= '~' ? 0 : space_size(text_.substr(offset_));
  };
  while (offset_ < text_.size() && space() > 0) offset_ += space();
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
    if (offset_++ >= text_.size()) at(start).fail("unclosed-string");
    return token(Token::Type::string);
  }
  const auto ends_a_word = [](char c) { return c == '(' || c == ')' || c == '"'; };
  while (offset_ < text_.size() && !ends_a_word(text_[offset_]) && space() == 0) ++offset_;
  return token(is_numeral(token({}).text) ? Token::Type::numeral : Token::Type::symbol);
}

void Tokens::require_end() {
  const Token rest = next();
  if (rest.type != Token::Type::end) at(rest.offset).fail("trailing-text", {rest.text});
}

std::vector<Form> read_forms(const Yaml& node) {
  std::vector<Form> forms;
  std::size_t size = 0;
  Tokens tokens(node.text(), node);
  for (Token token = tokens.next(); token.type != Token::Type::end; token = tokens.next())
    forms.push_back(parse_form(tokens, token, 0, size));
  return forms;
}

Form read_form(const Yaml& node) {
  std::vector<Form> forms = read_forms(node);
  if (forms.size() != 1) node.fail("expected-one-form");
  return std::move(forms.front());
}

Form read_key(const Yaml& key, std::string_view suffix) {
  Form form = read_form(key);
  if (form.arguments.size() < 2 || form.arguments.back().head != kDots) return form;
  form.arguments.pop_back();
  form.arguments.back().head += suffix;
  return form;
}

std::string to_sexp(const Form& form) {
  std::string text = form.head;
  for (const Form& argument : form.arguments) text += " " + to_sexp(argument);
  return form.is_list ? "(" + text + ")" : text;
}

std::vector<std::string> split_names(std::string_view text, std::string_view between) {
  std::vector<std::string> names;
  boost::split(names, text, boost::is_any_of(between));
  std::erase(names, "");
  return names;
}

void group_sequence(Form& form, std::optional<std::size_t> fixed, const Place& where) {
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
  if (fixed && parts.size() < *fixed)
    where.fail("short-sequence", {form.head, std::to_string(*fixed)});
  if (fixed) parts.push_back(std::move(chain));
}

}  // namespace certcheck
