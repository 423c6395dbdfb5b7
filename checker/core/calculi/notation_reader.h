// Templates such as `let x = M in N`, and the precedence that follows from their shapes.
#pragma once

#include "core/calculi/definitions.h"

namespace certcheck {

inline auto split_template(const Yaml& node, const std::vector<Form>& operands) {
  const std::string_view text = node.text();
  const auto is_in_a_name = [&](size_t at) {
    return at < text.size() && (std::isalnum(text[at], std::locale::classic()) || text[at] == '\'');
  };
  std::vector<Notation::Piece> pieces;
  for (size_t at = 0; at < text.size();) {
    const auto operand = std::ranges::find_if(operands, [&](const Form& one) {
      return !is_in_a_name(at - 1) && text.substr(at).starts_with(one.head) &&
             !is_in_a_name(at + one.head.size());
    });
    const bool is_text = operand == operands.end();
    if (!is_text) pieces.push_back({operand->head, operand - operands.begin()});
    if (is_text && (pieces.empty() || pieces.back().argument)) pieces.emplace_back();
    if (is_text) pieces.back().text += text[at];
    at += is_text ? 1 : operand->head.size();
  }
  for (size_t i = 0; i < operands.size(); ++i)
    if (std::ranges::count(pieces, std::optional(i), &Notation::Piece::argument) != 1)
      node.fail("operand-not-once", {operands[i].head});
  return pieces;
}

// Brackets, punctuation and keywords fence an operand in. An operator such as → does not.
inline bool is_fence(std::string_view text, bool before) {
  static constexpr std::string_view kFences = "()[]{}⟨⟩⟪⟫⌈⌉⌊⌋⌜⌝⌞⌟⟦⟧|,;.=";
  std::string_view near;
  for (; !text.empty(); text.remove_prefix(character_size(text)))
    if (text[0] != ' ' && (before || near.empty())) near = text.substr(0, character_size(text));
  return !near.empty() && (word_size(near) > 0 || kFences.find(near) != kFences.npos);
}

// An operand that is fenced in on both sides needs no parentheses, nor does a binder's body.
inline Notation read_notation(const SectionItem& item, const Slots& slots, size_t children) {
  const Form shape = read_key(item.key, " ...");
  if (shape.size() != slots.size()) item.key.fail("other-arity", {shape.head});
  std::optional<Fields> fields;
  if (item.value.is_mapping()) fields = {item.value, {"as", "associates", "group"}};
  Notation notation{split_template(fields ? fields->required("as") : item.value, shape.arguments)};
  std::vector<Notation::Piece>& pieces = notation.pieces;
  std::deque<bool> is_operand;
  for (auto& one : pieces) is_operand.push_back(one.argument && slots[*one.argument] < children);
  const auto fences = [&](size_t i, bool before) {
    return i < pieces.size() && !is_operand[i] && is_fence(pieces[i].text, before);
  };
  if (is_operand.back()) notation.level = Notation::Level::prefix;
  if (is_operand[0]) notation.level = Notation::Level::infix;
  const bool has_a_body = notation.level == Notation::Level::prefix && pieces.end()[-2].text != " ";
  for (size_t i = 0; i < pieces.size() - (has_a_body ? 1 : 0); ++i)
    if (is_operand[i] && !(fences(i - 1, true) && fences(i + 1, false)))
      pieces[i].accepts = Notation::Accepts::closed;
  if (!fields) return notation;
  const Yaml side = fields->required("associates");
  auto& end = side.choice("side", std::array{"left", "right"}) == 0 ? pieces[0] : pieces.back();
  if (notation.level != Notation::Level::infix || end.accepts != Notation::Accepts::closed)
    side.fail("cannot-associate");
  end.accepts = Notation::Accepts::same_constructor;
  if (fields->optional("group")) notation.group = fields->required("group").string();
  return notation;
}

// A constructor without a template is written as an S-expression.
inline Notation plain_notation(const std::string& name, size_t arguments) {
  if (name == kLink) return {{{"", 0}, {", "}, {"", 1}}};
  if (arguments == 0) return {{{name == kEnd ? "" : name}}};
  Notation notation{{{"(" + name + " "}}};
  for (size_t i = 0; i < arguments; ++i) {
    notation.pieces.push_back({"", i, Notation::Accepts::closed});
    notation.pieces.push_back({i + 1 < arguments ? " " : ")"});
  }
  return notation;
}

inline void read_notations(const GrammarDescription& description, Grammar& grammar) {
  for (auto& [name, own] : grammar.constructors) {
    own.notation = plain_notation(name, own.slots.size());
    for (const SectionItem& item : description.notation)
      if (item.name == name) own.notation = read_notation(item, own.slots, own.arity());
  }
  for (const auto& one : description.ascii) grammar.spellings[one.key.string()] = one.value.text();
}

}  // namespace certcheck
