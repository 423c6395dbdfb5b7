// Turns a rejection's facts into words. It may search for what would have worked, but no verdict
// depends on it.
#pragma once

#include "reader/library.h"
#include "report/report.h"

namespace certcheck {

// `kind` is that of the claim, if there is one.
Explanation explain(Store& store, const Library& library, const Rejection& rejection,
                    std::optional<ClaimKind> kind = std::nullopt);

// For each kind of facts, in one file for each family.
struct Explainer {
  Explanation operator()(const BadStep& facts) const;
  Explanation operator()(const FurtherStep& facts) const;

  Explanation operator()(const OutsideTheGrammar& facts) const;
  Explanation operator()(const OtherTerm& facts) const;
  Explanation operator()(const Undefined& facts) const;

  Explanation operator()(const Untypable& facts) const;
  Explanation operator()(const Underivable& facts) const;

  Explanation operator()(const LackingProperty& facts) const;
  Explanation operator()(const UnverifiedGraph& facts) const;
  Explanation operator()(const GraphMismatch& facts) const;

  Store& store;
  const Library& library;
  Code code;
  std::optional<ClaimKind> kind;
};

// Adds both terms, marked where they part, and the smallest subterms in which they do.
void add_comparison(Explanation& explanation, const Grammar& grammar,
                    const std::string& first_label, Term first, const std::string& second_label,
                    Term second);

// "beta.v at [0, 1]".
std::string show(const Step& step);

}  // namespace certcheck
