// A formalization that Agda has type-checked and described.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/exporting/formalization.h"
#include "agda/project/workspace.h"
#include "agda/syntax/agda_text.h"

namespace certcheck::agda {

// A term or a derivation that Agda is to normalise.
struct Sample {
  std::string name;
  std::string agda_name;
  Location location;
  Ref type;                     // what its type ends in
  Term origin = {};             // for a generated one: the term that it was made from
  std::string source = {};      // its Agda text, to be pasted
  std::string definition = {};  // and the same with abbreviations
};

// Types and definitions of what the modules declare. Throws AgdaFailure.
std::map<const Declaration*, const Definition*> take_inventory(
    Workspace& workspace, const Modules& modules, const std::vector<const Declaration*>& wanted,
    Signature& signature);

struct Checked {
  // Reads the modules. Throws Malformed.
  Checked(const Project& project, const Limits& limits);

  // Runs Agda. False, with the reasons in the report, if the map does not fit the formalization.
  bool type_check(const std::string& program, Report& report);

  // The one declaration that a name of the project file means; otherwise null.
  [[nodiscard]] const Declaration* declaration(std::string_view name) const;
  [[nodiscard]] const Definition* definition(std::string_view name) const;
  [[nodiscard]] Location location_of(const std::string& qualified) const;
  // The samples modules' terms and derivations, and the names of their other definitions.
  [[nodiscard]] std::vector<Sample> samples(std::vector<std::string>& helpers) const;

  // Type-checks the code, and returns what Agda printed.
  std::string run(const AgdaCode& code);

  const Project& project;
  Limits limits;
  Modules modules;
  Signature signature;
  std::optional<Workspace> workspace;
  std::map<const Declaration*, const Definition*> inventory;
  std::optional<Formalization> formalization;
};

}  // namespace certcheck::agda
