#include "reader/form.h"

#include <algorithm>

#include "reader/tokens.h"

namespace certcheck {
namespace {

// Forms are handled by recursion, so their depth is bounded.
constexpr std::size_t kDeepestForm = 100;

Form parse_form(Tokens& tokens, const Token& first, std::size_t depth) {
  if (first.type == Token::Type::symbol || first.type == Token::Type::numeral ||
      first.type == Token::Type::string) {
    return {std::string(first.text), {}};
  }
  if (first.type != Token::Type::open) throw SyntaxError(first.offset, "expected a name or `(`");
  if (depth == kDeepestForm) throw SyntaxError(first.offset, "this is nested more than 100 deep");
  const Token head = tokens.next();
  if (head.type != Token::Type::symbol) throw SyntaxError(head.offset, "expected a name");
  Form form{std::string(head.text), {}, true};
  for (Token token = tokens.next(); token.type != Token::Type::close; token = tokens.next()) {
    if (token.type == Token::Type::end) throw SyntaxError(first.offset, "this `(` is never closed");
    form.arguments.push_back(parse_form(tokens, token, depth + 1));
  }
  if (form.arguments.empty()) form.arguments.push_back({std::string(kEnd), {}});
  return form;
}

}  // namespace

std::vector<Form> read_forms(const Yaml& node) {
  std::vector<Form> forms;
  try {
    Tokens tokens(node.text());
    for (Token token = tokens.next(); token.type != Token::Type::end; token = tokens.next()) {
      forms.push_back(parse_form(tokens, token, 0));
    }
  } catch (const SyntaxError& error) {
    node.fail(error.what(), error.offset());
  }
  return forms;
}

Form read_form(const Yaml& node) {
  std::vector<Form> forms = read_forms(node);
  if (forms.size() != 1) node.fail("expected one S-expression");
  return std::move(forms.front());
}

std::string to_sexp(const Form& form) {
  if (!form.is_list) return form.head;
  std::string text = "(" + form.head;
  for (const Form& argument : form.arguments) text += " " + to_sexp(argument);
  return text + ")";
}

std::vector<std::string> split_names(std::string_view text) {
  std::vector<std::string> names;
  std::size_t begin = text.find_first_not_of(", ");
  while (begin != std::string_view::npos) {
    const std::size_t end = text.find_first_of(", ", begin);
    names.emplace_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(", ", end);
  }
  return names;
}

}  // namespace certcheck
