// What Agda has reported of a formalization's names.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "agda/syntax/expr.h"
#include "kernel/grammar.h"

namespace certcheck::agda {

struct Definition {
  enum class Sort { undescribed, datatype, constructor, function, axiom, primitive };
  // In a pattern, a bound variable binds, and `unknown` matches anything. A constructor has no
  // parameters there.
  struct Clause {
    std::vector<Ref> patterns;
    Ref body;
  };

  // The last part of the name.
  [[nodiscard]] std::string short_name() const;

  std::string name;
  Sort sort = Sort::undescribed;
  Ref type = {};
  std::size_t parameters = 0;                        // of a datatype; a record is one too
  std::vector<const Definition*> constructors = {};  // of a datatype
  const Definition* datatype = nullptr;              // of a constructor
  std::vector<Clause> clauses = {};
};

class Signature {
 public:
  // Made, undescribed, at its first mention.
  Definition& entry(std::string_view name);
  [[nodiscard]] const ByName<Definition>& definitions() const { return definitions_; }

 private:
  ByName<Definition> definitions_;
};

// Whether `wanted` abbreviates `qualified`: the same last part, and the others in order.
// `Direct.Var` abbreviates `Direct.Value.Var`.
bool abbreviates(std::string_view wanted, std::string_view qualified);

// The datatype or function that a type ends in; null for any other ending.
const Definition* final_head(const Ref& type);

bool is_natural_type(const Definition* definition);

}  // namespace certcheck::agda
