// A judgment of the calculus and the user's definition for it, on one closed term. Each side
// proposes the other places, and both are then asked about every proposal.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "agda/mapping/judgment_link.h"

namespace certcheck::agda {

struct Compared {
  enum class Outcome {
    both,
    neither,
    only_agda,
    only_the_calculus,
    unknown,
    unanswered_by_the_calculus
  };

  Outcome outcome;
  std::vector<Term> terms;
  std::set<const Definition*> constructors = {};  // of Agda's derivation
  std::set<std::string> rules = {};               // of the calculus's
  std::string obstacle = {};
};

// Empty if the user's datatypes cannot hold the term. `stock` has small terms for each place.
std::vector<Compared> compare_judgment(const JudgmentLink& link, const Calculus& calculus,
                                       Store& store, Term term,
                                       const std::vector<std::vector<Term>>& stock);

}  // namespace certcheck::agda
