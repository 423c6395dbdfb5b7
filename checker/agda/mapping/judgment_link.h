// A relation or a function of the user's that stands for a judgment, and the questions put to it.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "agda/engine/prover.h"
#include "agda/mapping/formalization.h"
#include "agda/mapping/sample.h"

namespace certcheck::agda {

struct Query {
  std::vector<Term> terms;         // for each place; a null one is to be found
  std::vector<Term> context = {};  // the types of v0, v1, …
};

class JudgmentLink {
 public:
  enum class Mode {
    relation,
    function,  // its result is the last place
    test,      // a function to the Booleans
  };
  // An instance that the definition has.
  struct Instance {
    std::vector<Term> terms;
    std::set<const Definition*> constructors;  // of its derivation
    std::set<const Definition*> written_with;  // the constructors of its terms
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

  // How many of the first places a question must have.
  [[nodiscard]] std::size_t places_that_must_be_given() const;

  // Up to `most` instances. With a name, each has a sample. Nothing if the user's datatypes cannot
  // hold the terms.
  [[nodiscard]] std::optional<Reply> ask(Store& store, const Query& question, std::size_t most,
                                         const std::string& sample_name = "") const;

  const Formalization& formalization;
  const Definition& definition;
  const Judgment& judgment;
  Mode mode;
  // For each of the judgment's places, the position of its argument; past them all, the result.
  std::vector<std::size_t> positions;
  // The position of the context, if exactly one argument could be that.
  std::optional<std::size_t> context;
};

}  // namespace certcheck::agda
