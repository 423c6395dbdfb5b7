// Turns a rejection's facts into words. It may search for what would have worked, but no verdict
// depends on it.
#pragma once

#include "claims/rejection.h"
#include "reader/library.h"
#include "report/report.h"

namespace certcheck {

Explanation explain(Store& store, const Library& library, const Rejection& rejection);

// What `explain` dispatches to, in one file for each family.
struct Explainer {
  Explanation operator()(const fault::BadStep& fault);
  Explanation operator()(const fault::FurtherStep& fault) const;

  Explanation operator()(const fault::OutsideGrammar& fault);
  Explanation operator()(const fault::Differs& fault) const;
  Explanation operator()(const fault::Untypable& fault);
  Explanation operator()(const fault::Underivable& fault) const;
  Explanation operator()(const fault::Undefined& fault) const;

  Explanation operator()(const fault::LacksProperty& fault) const;
  Explanation operator()(const fault::NoSuchImage& fault) const;
  Explanation operator()(const fault::WrongRow& fault) const;
  Explanation operator()(const fault::MissingRow& fault) const;
  Explanation operator()(const fault::NoPath& fault) const;
  Explanation operator()(const fault::NotInverse& fault) const;
  Explanation operator()(const fault::Depends& fault) const;

  Store& store;
  const Library& library;
  Code code;
};

// Adds both terms, marked where they part, and the smallest subterms in which they do.
void add_comparison(Explanation& explanation, const Grammar& grammar,
                    const std::string& first_label, Term first, const std::string& second_label,
                    Term second);

// "beta.v at [0, 1]".
std::string show(const Step& step);

}  // namespace certcheck
