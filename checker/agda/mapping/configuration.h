// A relation such as `M / s ⟶ N / t` has each end of a step in several arguments. For each end we
// make up a constructor that takes those arguments. It is then an entry of the map like any other,
// and the rest of the bridge sees one term at each end. Agda never sees it.
#pragma once

#include <deque>
#include <optional>

#include "agda/engine/roles.h"
#include "agda/mapping/term_map.h"
#include "agda/project/project.h"

namespace certcheck::agda {

// Others point into it, so it stays where it is.
class Configuration {
 public:
  // Throws Malformed. `term_types` has the datatypes of the map's `terms`.
  Configuration(const Definition& relation, const CalculusMap::StepMap& written,
                const Calculus& calculus, const std::set<const Definition*>& term_types);
  Configuration(const Configuration&) = delete;

  [[nodiscard]] const Definition& datatype() const { return datatype_; }
  [[nodiscard]] const Ends& ends() const { return ends_; }
  [[nodiscard]] const TermMap& source_entry() const { return source_.entry; }
  [[nodiscard]] const TermMap& target_entry() const { return target_.entry; }

 private:
  struct Side {
    Definition constructor;
    End end;
    TermMap entry;
  };

  void make_up(Side& side, const Yaml& form);
  [[nodiscard]] std::size_t main_position(const Side& side, const Yaml& form) const;

  const Definition& relation_;
  const CalculusMap::StepMap& written_;
  const Calculus& calculus_;
  const std::set<const Definition*>& term_types_;
  std::vector<Form> words_;  // for each place of the relation's telescope; `_` if it has no name
  Definition datatype_;
  Side source_;
  Side target_;
  Ends ends_;
};

}  // namespace certcheck::agda
