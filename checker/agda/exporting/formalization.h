// A formalization as the project file's map explains it: which datatypes are terms, types and
// reduction relations, and what each constructor stands for.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/project/modules.h"
#include "agda/project/project.h"
#include "agda/syntax/signature.h"
#include "report/report.h"

namespace certcheck::agda {

struct TermMap {
  struct Argument {
    enum class Sort { term, numeral, variable };
    std::size_t position;  // in the constructor's whole telescope
    Sort sort;
  };

  const Calculus* calculus;
  Form form;
  ByName<Argument> arguments = {};
};

// A type that says that one term reduces to another.
struct Reduction {
  const Calculus* calculus;
  const Definition* endpoints;  // their datatype
  std::size_t source;           // positions among the type's arguments
  std::size_t target;
};

struct Formalization {
  // What does not resolve is rejected in the report. A faulty entry throws Malformed.
  Formalization(const Project& project, const Modules& modules, const Signature& signature,
                Report& report);

  // Also for a generic closure, such as the standard library's Star, of a relation.
  [[nodiscard]] std::optional<Reduction> reduction(const Ref& type) const;
  [[nodiscard]] bool is_object_type(const Definition* datatype) const {
    return object_types.contains(datatype);
  }
  [[nodiscard]] bool is_term_type(const Definition* datatype) const {
    return term_types.contains(datatype);
  }
  // Whether the constructor of a relation only combines premises, or is reflexivity.
  [[nodiscard]] bool is_structural(const Definition& constructor) const;

  // Whether it takes a derivation.
  [[nodiscard]] bool has_premise(const Definition& constructor) const;

  std::map<const Definition*, TermMap> terms;
  std::map<const Definition*, const Calculus*> term_types;
  std::set<const Definition*> object_types;  // what terms are indexed by
  std::map<const Definition*, Reduction> relations;
  std::map<const Definition*, std::vector<const Rule*>> rules;
};

// The last two arguments of a datatype that have one and the same of `term_types`.
std::optional<Reduction> endpoints_of(const Definition& datatype,
                                      const std::set<const Definition*>& term_types);

// Whether the constructor's conclusion has the same term at both ends.
bool is_reflexive(const Definition& constructor, const Reduction& relation);

// The datatypes that index the given ones, and all that those are built from, but for ℕ.
std::set<const Definition*> index_types(const std::set<const Definition*>& term_types);

// In the order of their names, so that nothing depends on addresses.
template <class Definitions>
std::vector<const Definition*> in_order(const Definitions& definitions) {
  std::map<std::string_view, const Definition*> sorted;
  for (const auto& entry : definitions) {
    if constexpr (std::is_pointer_v<std::remove_cvref_t<decltype(entry)>>) {
      sorted[entry->name] = entry;
    } else {
      sorted[entry.first->name] = entry.first;
    }
  }
  std::vector<const Definition*> all;
  all.reserve(sorted.size());
  for (const auto& entry : sorted) all.push_back(entry.second);
  return all;
}

}  // namespace certcheck::agda
