// Templates such as `let x = M in N`, and the precedence that follows from their shapes.
#pragma once

#include "core/calculi/description.h"
#include "core/terms/grammar.h"

namespace certcheck {

inline std::vector<Notation::Piece> split_template(const Yaml& node,
                                                   const std::vector<Form>& operands) {
  const std::string_view text = node.text();
  const auto is_in_a_name = [&](std::size_t at) {
    return at < text.size() && (std::isalnum(text[at], std::locale::classic()) || text[at] == '\'');
  };
  std::vector<Notation::Piece> pieces;
  for (std::size_t at = 0; at < text.size();) {
    const auto operand = std::ranges::find_if(operands, [&](const Form& one) {
      return !is_in_a_name(at - 1) && text.substr(at).starts_with(one.head) &&
             !is_in_a_name(at + one.head.size());
    });
    if (operand != operands.end())
      pieces.push_back({operand->head, operand - operands.begin()});
    else if (pieces.empty() || pieces.back().argument)
      pieces.push_back({{text[at]}});
    else
      pieces.back().text += text[at];
    at += operand != operands.end() ? operand->head.size() : 1;
  }
  for (std::size_t i = 0; i < operands.size(); ++i)
    if (std::ranges::count(pieces, std::optional(i), &Notation::Piece::argument) != 1)
      node.fail("operand-not-once", {operands[i].head});
  return pieces;
}

// Brackets, punctuation and keywords fence an operand in. An operator such as → does not.
inline bool is_fence(std::string_view text, bool before_operand) {
  static constexpr std::string_view kFences = "()[]{}⟨⟩⟪⟫⌈⌉⌊⌋⌜⌝⌞⌟⟦⟧|,;.=";
  std::string_view nearest;
  for (; !text.empty(); text.remove_prefix(character_size(text)))
    if (text[0] != ' ' && (before_operand || nearest.empty()))
      nearest = text.substr(0, character_size(text));
  return !nearest.empty() && (word_size(nearest) > 0 || kFences.find(nearest) != kFences.npos);
}

// An operand that is fenced in on both sides needs no parentheses, nor does a binder's body.
inline Notation read_notation(const SectionItem& definition, const std::vector<std::size_t>& slots,
                              std::size_t children) {
  const Form shape = read_key(definition.key, " ...");
  if (shape.arguments.size() != slots.size()) definition.key.fail("other-arity", {shape.head});
  std::optional<Fields> fields;
  if (definition.value.is_mapping()) fields = {definition.value, {"as", "associates", "group"}};
  Notation notation{
      split_template(fields ? fields->required("as") : definition.value, shape.arguments)};
  std::vector<Notation::Piece>& pieces = notation.pieces;
  const auto is_operand = [&](std::size_t i) {
    return pieces[i].argument && slots[*pieces[i].argument] < children;
  };
  const auto fences = [&](std::size_t i, bool before) {
    return i < pieces.size() && !is_operand(i) && is_fence(pieces[i].text, before);
  };
  if (is_operand(pieces.size() - 1)) notation.level = Notation::Level::prefix;
  if (is_operand(0)) notation.level = Notation::Level::infix;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const bool is_body = i + 1 == pieces.size() && notation.level == Notation::Level::prefix &&
                         pieces[i - 1].text != " ";
    if (is_operand(i) && !is_body && !(fences(i - 1, true) && fences(i + 1, false)))
      pieces[i].accepts = Notation::Accepts::closed;
  }
  if (!fields) return notation;
  const Yaml side = fields->required("associates");
  auto& end =
      side.choice("side", std::array{"left", "right"}) == 0 ? pieces.front() : pieces.back();
  if (notation.level != Notation::Level::infix || end.accepts != Notation::Accepts::closed)
    side.fail("cannot-associate");
  end.accepts = Notation::Accepts::same_constructor;
  if (fields->optional("group")) notation.group = fields->required("group").string();
  return notation;
}

// A constructor without a template is written as an S-expression.
inline Notation plain_notation(const std::string& name, std::size_t arguments) {
  if (name == kLink) return {{{"", 0}, {", "}, {"", 1}}};
  if (arguments == 0) return {{{name == kEnd ? "" : name}}};
  Notation notation{{{"(" + name + " "}}};
  for (std::size_t i = 0; i < arguments; ++i) {
    notation.pieces.push_back({"", i, Notation::Accepts::closed});
    notation.pieces.push_back({i + 1 < arguments ? " " : ")"});
  }
  return notation;
}

inline void read_notations(const GrammarDescription& description, Grammar& grammar) {
  for (auto& [name, own] : grammar.constructors)
    own.notation = plain_notation(name, own.slots.size());
  for (const SectionItem& definition : description.notation)
    if (const auto own = grammar.constructors.find(definition.name);
        own != grammar.constructors.end())
      own->second.notation =
          read_notation(definition, own->second.slots, own->second.children.size());
  for (const SectionItem& spelling : description.ascii)
    grammar.spellings[spelling.key.string()] = spelling.value.string();
}

}  // namespace certcheck
