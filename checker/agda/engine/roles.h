// What the search needs to know of the parts that datatypes play. It need not know why.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>

#include "agda/model/definitions.h"

namespace certcheck::agda {

// The positions of a reduction's two terms among its type's arguments, and their datatypes.
struct Ends {
  std::size_t source;
  std::size_t target;
  const Definition* source_type;
  const Definition* target_type;
};

struct Roles {
  // Also for a generic closure, such as the standard library's Star, of a relation.
  [[nodiscard]] std::optional<Ends> ends_of(Ref type) const;
  // Whether the constructor of a relation takes no step itself: it only combines premises, or is
  // reflexivity.
  [[nodiscard]] bool is_structural(const Definition& constructor) const;
  // Whether it takes a derivation.
  [[nodiscard]] bool has_premise(const Definition& constructor) const;

  std::map<const Definition*, Ends> reductions;
  std::set<const Definition*> rule_constructors;
  std::set<const Definition*> excluded;  // constructors that the search is not to use
  std::set<const Definition*> term_datatypes;
  std::set<const Definition*> index_datatypes;  // types and contexts, which terms are indexed by
};

// Whether the constructor's conclusion has the same term at both ends.
bool is_reflexive(const Definition& constructor, const Ends& ends);

}  // namespace certcheck::agda
