#include "core/terms/notation.h"

#include "core/basics/impossible.h"

namespace certcheck {

bool Notation::needs_parentheses(const Piece& piece, const Notation* inner) const {
  if (inner == nullptr || inner->level == Level::closed) return false;
  const bool is_of_its_group = !group.empty() && inner->group == group;
  switch (piece.accepts) {
    case Accepts::closed:
      return true;
    case Accepts::same_constructor:
      return inner != this && !is_of_its_group;
    case Accepts::anything:
      return false;
  }
  impossible("a piece of a template accepts nothing");
}

}  // namespace certcheck
