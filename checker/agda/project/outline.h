// What a module declares, imports and assumes, from its layout. Agda will not tell these: its
// reflection cannot list a module, and sees no pragma, unused private name or abstract body.
#pragma once

#include <string>
#include <vector>

#include "reader/input_files.h"

namespace certcheck::agda {

struct Declaration {
  enum class Sort { definition, datatype, constructor, postulate, variable };

  std::string name;  // qualified; a local one also by the definition that it is in
  Sort sort;
  bool nameable;  // from another module
  Location location;
  std::string text;                // of its type, word by word
  bool sealed = false;             // abstract or opaque
  bool anonymous_modules = false;  // whether it is inside a `module _`
  std::string body = {};           // of a definition: its clauses, word by word
};

// An import, a hole, a pragma or an option.
struct Occurrence {
  std::string what;
  std::vector<std::string> about;  // the definitions that it concerns
  Location location;
  std::string next_word = {};
};

// `_ : type` and `_ = value`.
struct AnonymousExample {
  std::string prefix;  // of the names that are declared beside it
  Location location;
  std::string text;                  // of its type
  std::vector<std::size_t> offsets;  // of each underscore that names it
};

struct Outline {
  // The outermost definition that a line belongs to; the module if there is none.
  [[nodiscard]] const std::string& owner_of(std::size_t line) const;

  std::vector<Occurrence> imports;
  std::vector<Declaration> declarations;  // definitions, datatypes and postulates
  std::vector<Declaration> members;       // constructors, fields and generalised variables
  std::vector<AnonymousExample> examples;
  std::vector<Occurrence> holes;
  std::vector<Occurrence> pragmas;
  std::vector<Occurrence> options;
  std::vector<std::string> statements;                      // each word by word
  std::vector<std::pair<std::size_t, std::string>> owners;  // from each line on
};

Outline outline_of(const std::string& module, const Source& code);

}  // namespace certcheck::agda
