// Templates such as `let x = M in N`, and the precedence that follows from their shapes.
#include "core/calculi/readers.h"

namespace certcheck {
namespace {

using Piece = Notation::Piece;

std::vector<Piece> split(const Yaml& node, const std::vector<Form>& operands) {
  const std::string_view text = node.text();
  const auto is_in_a_name = [&](std::size_t at) {
    return at < text.size() &&
           (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '\'');
  };
  std::vector<Piece> pieces;
  for (std::size_t at = 0; at < text.size();) {
    const auto operand = std::ranges::find_if(operands, [&](const Form& one) {
      return !is_in_a_name(at - 1) && text.substr(at).starts_with(one.head) &&
             !is_in_a_name(at + one.head.size());
    });
    if (operand != operands.end()) {
      at += pieces.emplace_back(Piece{operand->head, operand - operands.begin()}).text.size();
    } else {
      (pieces.empty() || pieces.back().argument ? pieces.emplace_back() : pieces.back()).text +=
          text[at++];
    }
  }
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (std::ranges::count(pieces, std::optional(i), &Piece::argument) != 1)
      node.fail("operand-not-once", {operands[i].head});
  }
  return pieces;
}

// Brackets, punctuation and keywords fence an operand in. An operator such as → does not.
bool is_fence(std::string_view text, bool before_operand) {
  static constexpr std::string_view kFences = "()[]{}⟨⟩⟪⟫⌈⌉⌊⌋⌜⌝⌞⌟⟦⟧|,;.=";
  std::string_view nearest;
  for (; !text.empty(); text.remove_prefix(character_size(text))) {
    if (text[0] != ' ' && (before_operand || nearest.empty()))
      nearest = text.substr(0, character_size(text));
  }
  return !nearest.empty() && (word_size(nearest) > 0 || kFences.find(nearest) != kFences.npos);
}

}  // namespace

// An operand that is fenced in on both sides needs no parentheses, nor does a binder's body.
Notation read_notation(const SectionItem& definition, std::size_t arguments,
                       const Constructor* constructor) {
  const Form shape = read_key(definition.key, " ...");
  if (shape.arguments.size() != arguments) definition.key.fail("other-arity", {shape.head});
  std::optional<Fields> fields;
  if (definition.value.is_mapping())
    fields = Fields(definition.value, {"as", "associates", "group"});
  Notation notation{split(fields ? fields->required("as") : definition.value, shape.arguments)};
  std::vector<Piece>& pieces = notation.pieces;
  const auto is_operand = [&](std::size_t i) {
    return pieces[i].argument &&
           (constructor == nullptr ||
            constructor->slots[*pieces[i].argument] < constructor->children.size());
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
  Piece& end =
      side.choice("side", std::array{"left", "right"}) == 0 ? pieces.front() : pieces.back();
  if (notation.level != Notation::Level::infix || end.accepts != Notation::Accepts::closed)
    side.fail("cannot-associate");
  end.accepts = Notation::Accepts::same_constructor;
  if (fields->optional("group")) notation.group = fields->required("group").string();
  return notation;
}

void read_notations(const Section& notation, ByName<Constructor>& constructors,
                    ByName<Function>& functions) {
  const auto as_sexp = [](const std::string& name, std::size_t arguments) -> Notation {
    if (name == kLink) return {{{"", 0}, {", "}, {"", 1}}};
    if (arguments == 0) return {{{name == kEnd ? "" : name}}};
    std::vector<Piece> pieces;
    for (std::size_t i = 0; i < arguments; ++i)
      pieces.insert(pieces.end(),
                    {{i == 0 ? "(" + name + " " : " "}, {"", i, Notation::Accepts::closed}});
    pieces.push_back({")"});
    return {pieces};
  };
  for (auto& [name, function] : functions) function.notation = as_sexp(name, function.takes.size());
  for (auto& [name, constructor] : constructors)
    constructor.notation = as_sexp(name, constructor.slots.size());
  for (const SectionItem& definition : notation) {
    if (const auto own = constructors.find(definition.name); own != constructors.end())
      own->second.notation = read_notation(definition, own->second.slots.size(), &own->second);
    else if (const auto function = functions.find(definition.name); function != functions.end())
      function->second.notation = read_notation(definition, function->second.takes.size());
    else if (!definition.inherited)
      Place(definition.key)
          .fail_unknown("constructor or function", definition.name, functions, constructors);
  }
}

}  // namespace certcheck
