// One entry of `terms`: the Agda terms that its key matches, and the calculus's term for them.
#pragma once

#include <string>
#include <vector>

#include "agda/model/definitions.h"
#include "core/rules/calculus.h"
#include "core/text/form.h"

namespace certcheck::agda {

struct KeyPattern {
  enum class Kind { anything, argument, constructor, literal };

  Kind kind = Kind::anything;
  std::string name = {};  // of an argument
  Ref type = nullptr;     // of an argument, under its constructor's binders
  Ref literal = nullptr;
  const Definition* constructor = nullptr;
  std::vector<KeyPattern> parts = {};  // for each place in the constructor's whole telescope
};

struct TermMap {
  enum class Sort {
    term,
    numeral,
    string,
    variable,  // of PHOAS
    name,      // a string or a number that names a variable
    index,     // de Bruijn's
    sequence,  // a list of terms or literals
  };

  // Of the classes whose binders an index counts.
  [[nodiscard]] ClassSet counted_by(const std::string& index) const {
    return counted.contains(index) ? counted.at(index) : 0;
  }

  const Calculus* calculus = nullptr;
  const Grammar* grammar = nullptr;  // of its terms, or of its types
  KeyPattern key = {};
  Form form = {};  // with each sequence as one child
  ByName<Sort> arguments = {};
  ByName<ClassSet> counted = {};  // for the indices that count only some binders
};

}  // namespace certcheck::agda
