// Expressions as Agda source.
#pragma once

#include <set>
#include <string>

#include "agda/syntax/signature.h"

namespace certcheck::agda {

// Qualified, as a module that imports the name's own may write it.
std::string source_name(const Definition& definition);

// Declarations to add to a generated module.
struct AgdaCode {
  void merge(const AgdaCode& other);
  // The abbreviations, each after those that it uses, and then the text.
  [[nodiscard]] std::string whole() const;

  std::string text;
  std::set<const Definition*> used;
  std::set<std::pair<std::size_t, std::string>> abbreviations;  // height and definition
};

// An argument that Agda can read off the expected type is left to it. The names that the text uses
// are noted in `code`. Closed values of the `abbreviated` datatypes are defined there once, since
// types repeat at every node of a typed term, and Agda is slow to read them.
std::string to_source(const Ref& expr, AgdaCode& code,
                      const std::set<const Definition*>& abbreviated);

// For people: short names, and no hidden arguments.
std::string to_outline(const Ref& expr);

// Equal exactly for expressions that are identical.
std::string to_canonical(const Ref& expr);

}  // namespace certcheck::agda
