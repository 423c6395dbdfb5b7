// A mixfix template such as `let x = M in N`. The parser for them is not trusted: it proposes an
// S-expression, and the core confirms that the templates spell that term as the text has it.
#pragma once

#include "core/limits.h"
#include "core/text/source.h"

namespace certcheck {

struct Notation {
  enum class Level {
    closed,  // begins and ends with a symbol: ⟨M⟩
    infix,   // begins with an operand: M N
    prefix,  // reaches as far right as it can: λx. M
  };
  enum class Accepts { closed, same_constructor, anything };
  struct Piece {
    std::string text;
    std::optional<std::size_t> argument = {};  // absent for literal text
    Accepts accepts = Accepts::anything;
  };

  // Whether an operand that has the notation `inner` needs them in this piece.
  [[nodiscard]] bool needs_parentheses(const Piece& piece, const Notation* inner) const {
    if (inner == nullptr || inner->level == Level::closed) return false;
    const bool associates = inner == this || (!group.empty() && inner->group == group);
    return piece.accepts == Accepts::closed || (piece.accepts != Accepts::anything && !associates);
  }

  std::vector<Piece> pieces;
  Level level = Level::closed;
  std::string group = {};  // templates of one group associate with one another
};

struct NotationReader {
  virtual ~NotationReader() = default;
  // May refuse a free variable of an S-expression, whose name holds a symbol of the notation.
  virtual void vet_variable(std::string_view name, const Place& where) const = 0;
  // Nothing if the text was meant as an S-expression. It refuses text that has not one reading.
  [[nodiscard]] virtual std::optional<std::string> transcribe(std::string_view text,
                                                              const Place& where,
                                                              const Limits& limits) const = 0;
};

}  // namespace certcheck
