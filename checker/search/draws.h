// Where a hunt's random terms come from: the typing rules, the grammar, and earlier terms that did
// something new.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <vector>

#include "search/random_terms.h"
#include "search/specimen.h"

namespace certcheck {

// One term for each combination of rules that has been seen to fire, and for each way in
// which a variable has been used.
class Corpus {
 public:
  void consider(Term term, const RuleCounts& fired);
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }

 private:
  bool note_shapes(Term term, const Constructor* parent = nullptr);

  Store store_{{}};
  std::vector<Term> terms_;
  std::set<RuleCounts> combinations_;
  std::set<std::size_t> shapes_;
};

class Draws {
 public:
  // `values` is null but for commutation.
  Draws(const TermSpace& space, const TermSpace* values, const Corpus& corpus, std::uint64_t seed);

  // Of up to about this size. Its parts are null if none turned up.
  Specimen next(Store& store, std::size_t most);

 private:
  Term next_term(Store& store, std::size_t most);
  Term variation(Store& store, std::size_t most);

  const TermSpace& space_;
  const Corpus& corpus_;
  Dice dice_;
  RandomTerms terms_;
  std::optional<RandomTerms> values_;
};

}  // namespace certcheck
