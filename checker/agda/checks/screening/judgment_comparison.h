// What the calculus says and what the user's definition does, about one term in one context. Each
// side proposes the other places, and both are then asked about every proposal.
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
  Query question;
  std::set<const Definition*> constructors = {};  // of Agda's derivation
  std::set<const Definition*> written_with = {};  // of its terms
  std::set<std::string> rules = {};               // of the calculus's
  std::string obstacle = {};
};

struct JudgmentPair {
  const JudgmentLink& own;
  const Calculus& calculus;
  const CalculusMap::Link& specification;
  const std::vector<std::vector<Term>>& stock;  // small terms for each place
};

// Empty if the user's datatypes cannot hold the term.
std::vector<Compared> compare_judgment(const JudgmentPair& pair, Store& store, Term term,
                                       const std::vector<Term>& context);

// v0, v1, … at these types.
Environment environment_for(Store& store, const std::vector<Term>& context);

}  // namespace certcheck::agda
