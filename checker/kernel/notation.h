// How a definition is written and printed. The kernel carries this along and never reads it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace certcheck {

// A mixfix template such as `let x = M in N`.
struct Notation {
  enum class Level {
    closed,  // begins and ends with a symbol: ⟨M⟩
    infix,   // begins with an operand: M N
    prefix,  // reaches as far right as it can: λx. M
  };
  enum class Accepts { closed, same_constructor, anything };

  struct Piece {
    std::string text;
    std::optional<std::size_t> argument;  // absent for literal text
    Accepts accepts = Accepts::anything;
  };

  std::vector<Piece> pieces;
  Level level = Level::closed;
  std::string group = {};  // templates of one group associate with one another
};

inline bool associate(const Notation& a, const Notation& b) {
  return &a == &b || (!a.group.empty() && a.group == b.group);
}

// An S-expression of a calculus file.
struct Form {
  std::string head;
  std::vector<Form> arguments;
  bool is_list = false;
  const Notation* notation = nullptr;
};

}  // namespace certcheck
