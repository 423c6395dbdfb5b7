// Lists of names that share their outer ends: the binders around a subterm, or the assumptions of a
// goal. A term may be a million binders deep, so each entry also has a link that skips outwards, as
// in Myers's random-access stacks, and a search takes logarithmic time.
#pragma once

#include <cstdint>

#include "core/basics/table.h"
#include "core/judgments/names.h"

namespace certcheck {

// A term under construction, in the unifier.
enum class Cell : uint32_t {};
inline constexpr Cell kNoCell{UINT32_MAX};

enum class Scope : uint32_t { empty };

class Scopes {
 public:
  Scopes();

  // For binders.
  Scope under(Scope outer, Name name);
  // The name of the binder with this de Bruijn index, which the scope must have.
  Name name_at(Scope scope, uint32_t index) const;

  // For assumptions. The name must be newer than those of `outer`.
  Scope assuming(Scope outer, Name name, Cell type);
  // No cell if the scope does not have the name.
  Cell type_of(Scope scope, Name name) const;

  Scope next() const { return entries_.next(); }
  void forget_from(Scope first) { entries_.resize(first); }

 private:
  struct Entry {
    Scope outer = Scope::empty;
    Scope skip = Scope::empty;
    uint32_t depth = 0;
    Name name = {};
    Cell type = kNoCell;
  };

  Scope add(Scope outer, Name name, Cell type);
  template <class Key>
  const Entry& innermost_up_to(Scope scope, Key Entry::*key, Key most) const;

  Table<Scope, Entry> entries_;
};

}  // namespace certcheck
