// What a module declares, imports and assumes, from its layout. Reflection cannot list a module,
// and cannot see a private or local postulate.
#pragma once

#include <string>
#include <vector>

#include "reader/source.h"

namespace certcheck::agda {

struct Declaration {
  enum class Sort { definition, datatype, postulate };

  std::string name;  // qualified; a local one also by the definition that it is in
  Sort sort;
  bool nameable;  // from another module
  Location location;
  std::string text;  // of its type, word by word
};

// A hole, a pragma or an option.
struct Occurrence {
  std::string what;
  std::vector<std::string> about;  // the definitions that it concerns
  Location location;
};

struct Outline {
  std::vector<Occurrence> imports;
  std::vector<Declaration> declarations;
  std::vector<Occurrence> holes;
  std::vector<Occurrence> pragmas;
  std::vector<Occurrence> options;
  std::vector<std::string> statements;  // each word by word
};

Outline outline_of(const std::string& module, const Source& code);

}  // namespace certcheck::agda
