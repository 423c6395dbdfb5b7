#include "reader/calculus/notation_reader.h"

#include <algorithm>
#include <cctype>

#include "reader/calculus/sequences.h"
#include "reader/notation_lexer.h"
#include "reader/unicode.h"

namespace certcheck {
namespace {

using Piece = Notation::Piece;

bool is_name_character(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '\'';
}

std::optional<std::size_t> operand_at(std::string_view text, std::size_t at, const Form& shape) {
  if (at > 0 && is_name_character(text[at - 1])) return std::nullopt;
  for (std::size_t i = 0; i < shape.arguments.size(); ++i) {
    const std::size_t end = at + shape.arguments[i].head.size();
    if (text.substr(at).starts_with(shape.arguments[i].head) &&
        (end == text.size() || !is_name_character(text[end]))) {
      return i;
    }
  }
  return std::nullopt;
}

std::vector<Piece> split(const Yaml& node, const Form& shape) {
  const std::string_view text = node.text();
  std::vector<Piece> pieces;
  for (std::size_t at = 0; at < text.size();) {
    if (const std::optional<std::size_t> operand = operand_at(text, at, shape)) {
      pieces.push_back({shape.arguments[*operand].head, operand});
      at += pieces.back().text.size();
    } else {
      if (pieces.empty() || pieces.back().argument) pieces.emplace_back();
      pieces.back().text += text[at++];
    }
  }
  for (std::size_t i = 0; i < shape.arguments.size(); ++i) {
    if (std::ranges::count(pieces, std::optional(i), &Piece::argument) != 1) {
      node.fail("the notation must use " + quote(shape.arguments[i].head) + " exactly once");
    }
  }
  const auto blank = [](const Piece& piece) {
    return piece.text.find_first_not_of(' ') == std::string::npos;
  };
  if (blank(pieces.front()) || blank(pieces.back()) || (pieces.size() == 1 && pieces[0].argument)) {
    node.fail("a notation needs a symbol or a second operand, and no spaces around it");
  }
  return pieces;
}

// Brackets, punctuation and keywords fence an operand in. An operator such as → does not.
bool is_fence(std::string_view text, bool before_operand) {
  static constexpr std::string_view kFences = "()[]{}⟨⟩⟪⟫⌈⌉⌊⌋⌜⌝⌞⌟⟦⟧|,;.=";
  std::size_t at = before_operand ? text.find_last_not_of(' ') : text.find_first_not_of(' ');
  if (at == std::string_view::npos) return false;
  while (is_continuation_byte(text[at])) --at;
  const std::string_view symbol = text.substr(at, character_size(text.substr(at)));
  return starts_with_word_character(symbol) || kFences.find(symbol) != std::string_view::npos;
}

// An operand that is fenced in on both sides needs no parentheses, nor does a binder's body.
void set_precedence(Notation& notation, const Constructor* constructor) {
  std::vector<Piece>& pieces = notation.pieces;
  const auto is_operand = [&](const Piece& piece) {
    return piece.argument && (constructor == nullptr ||
                              constructor->slots[*piece.argument] < constructor->children.size());
  };
  const auto fences = [&](std::size_t i, bool before_operand) {
    return i < pieces.size() && !is_operand(pieces[i]) && is_fence(pieces[i].text, before_operand);
  };
  notation.level = is_operand(pieces.front())  ? Notation::Level::infix
                   : is_operand(pieces.back()) ? Notation::Level::prefix
                                               : Notation::Level::closed;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const bool body = i + 1 == pieces.size() && notation.level == Notation::Level::prefix &&
                      pieces[i - 1].text != " ";
    if (is_operand(pieces[i]) && !body && !(i > 0 && fences(i - 1, true) && fences(i + 1, false))) {
      pieces[i].accepts = Notation::Accepts::closed;
    }
  }
}

void require_fenced_sequence(const Notation& notation, const Constructor* constructor,
                             const Yaml& where) {
  if (constructor == nullptr || !constructor->ends_in_a_sequence) return;
  const auto piece =
      std::ranges::find(notation.pieces, constructor->slots.size() - 1, &Piece::argument);
  if (piece->accepts != Notation::Accepts::anything || piece + 1 == notation.pieces.end())
    where.fail("a sequence needs brackets or keywords around it, as in `M(N ...)`");
}

Notation sexp_notation(const std::string& name, std::size_t arguments) {
  if (arguments == 0) return {{{name, std::nullopt}}};
  Notation notation;
  for (std::size_t i = 0; i < arguments; ++i) {
    notation.pieces.push_back({i == 0 ? "(" + name + " " : " ", std::nullopt});
    notation.pieces.push_back({"", i, Notation::Accepts::closed});
  }
  notation.pieces.push_back({")", std::nullopt});
  return notation;
}

}  // namespace

Notation read_notation(const Definition& definition, std::size_t arguments,
                       const Constructor* constructor) {
  const Form shape = read_key(definition.key, " ...");
  if (shape.arguments.size() != arguments) {
    definition.key.fail(quote(shape.head) + " has another number of arguments elsewhere");
  }
  if (!definition.value.is_mapping()) {
    Notation notation{split(definition.value, shape)};
    set_precedence(notation, constructor);
    require_fenced_sequence(notation, constructor, definition.value);
    return notation;
  }
  const Fields fields(definition.value, {"as", "associates", "group"});
  Notation notation{split(fields.required("as"), shape)};
  set_precedence(notation, constructor);
  require_fenced_sequence(notation, constructor, definition.value);
  static constexpr std::array<std::string_view, 2> kSides{"left", "right"};
  const Yaml side = fields.required("associates");
  Piece& end = side.choice("side", kSides) == 0 ? notation.pieces.front() : notation.pieces.back();
  if (notation.level != Notation::Level::infix || end.accepts != Notation::Accepts::closed) {
    side.fail("only a notation that starts with an operand, and has one on that side, associates");
  }
  end.accepts = Notation::Accepts::same_constructor;
  if (const std::optional<Yaml> group = fields.optional("group")) notation.group = group->string();
  return notation;
}

void read_notations(const Section& notation, Grammar* grammar, ByName<Function>& functions) {
  std::vector<std::string> known = keys_of(functions);
  for (auto& [name, function] : functions) {
    function.notation = sexp_notation(name, function.takes.size());
  }
  if (grammar != nullptr) {
    for (auto& [name, constructor] : grammar->constructors) {
      constructor.notation = sexp_notation(name, constructor.slots.size());
      known.push_back(name);
    }
    if (grammar->link != nullptr) {
      grammar->constructors.find(kLink)->second.notation = {
          {{"", 0}, {", ", std::nullopt}, {"", 1}}};
      grammar->constructors.find(kEnd)->second.notation = {{{"", std::nullopt}}};
    }
  }
  for (const Definition& definition : notation) {
    if (grammar != nullptr && grammar->constructors.contains(definition.name)) {
      Constructor& constructor = grammar->constructors.at(definition.name);
      constructor.notation = read_notation(definition, constructor.slots.size(), &constructor);
    } else if (functions.contains(definition.name)) {
      Function& function = functions.at(definition.name);
      function.notation = read_notation(definition, function.takes.size(), nullptr);
    } else if (!definition.inherited) {
      definition.key.fail(unknown_name("constructor or function", definition.name, known));
    }
  }
}

void read_spellings(const Section& ascii, Grammar& grammar) {
  for (const Definition& definition : ascii) {
    grammar.spellings[definition.key.string()] = definition.value.string();
  }
  const NotationLexer lexer(grammar);
  grammar.punctuation = lexer.punctuation();
  grammar.sigils = lexer.sigils();
}

}  // namespace certcheck
