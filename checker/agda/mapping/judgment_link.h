// A relation or a function of the user's that stands for a judgment, and the questions put to it.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "agda/engine/prover.h"
#include "agda/mapping/formalization.h"
#include "agda/mapping/sample.h"

namespace certcheck::agda {

class JudgmentLink {
 public:
  // An instance that the definition has.
  struct Instance {
    std::vector<Term> terms;
    std::set<const Definition*> constructors;  // of its derivation
    std::optional<Sample> sample;              // that has Agda confirm it
  };
  struct Reply {
    Answer answer;  // `unknown` if there may be others
    std::vector<Instance> instances;
    PremiseOf undecided = {};
  };

  // The formalization maps the types too. Throws Obstacle if the arguments are not the judgment's.
  JudgmentLink(const Formalization& formalization, const Definition& definition,
               const Judgment& judgment);

  // Up to `most` instances with these closed terms, of which a null one is to be found. With a
  // name, each has a sample. Nothing if the user's datatypes cannot hold the terms.
  [[nodiscard]] std::optional<Reply> ask(Store& store, const std::vector<Term>& terms,
                                         std::size_t most,
                                         const std::string& sample_name = "") const;

  const Formalization& formalization;
  const Definition& definition;
  const Judgment& judgment;
  // For each of the judgment's places, the position of its argument; past them all, the result.
  std::vector<std::size_t> positions;
};

}  // namespace certcheck::agda
