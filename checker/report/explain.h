// Turns a rejection's facts into words. It may search for what would have worked, but no verdict
// depends on it.
#pragma once

#include "reader/library.h"
#include "report/report.h"

namespace certcheck {

// `kind` is that of the claim, if there is one.
Explanation explain(Store& store, const Library& library, const Rejection& rejection,
                    std::string_view kind = "");

// What `explain` chooses among, in one file for each family.
struct Explainer {
  [[nodiscard]] Explanation bad_step() const;
  [[nodiscard]] Explanation further_step() const;

  [[nodiscard]] Explanation outside_the_grammar() const;
  [[nodiscard]] Explanation other_term(std::string_view kind) const;
  [[nodiscard]] Explanation undefined() const;

  [[nodiscard]] Explanation untypable() const;
  [[nodiscard]] Explanation underivable() const;

  [[nodiscard]] Explanation about_graphs() const;

  Store& store;
  const Library& library;
  Code code;
  const Facts& facts;
};

// Adds both terms, marked where they part, and the smallest subterms in which they do.
void add_comparison(Explanation& explanation, const Grammar& grammar,
                    const std::string& first_label, Term first, const std::string& second_label,
                    Term second);

// "beta.v at [0, 1]".
std::string show(const Step& step);

}  // namespace certcheck
