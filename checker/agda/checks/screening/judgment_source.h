// The terms that a linked definition is tried on: those with a type, those that just miss one, and
// any others. Where it has a context, half are open, and some of those have a variable that the
// context lacks.
#pragma once

#include <cstdint>
#include <vector>

#include "agda/mapping/judgment_link.h"
#include "search/term_space.h"

namespace certcheck::agda {

class JudgmentSource {
 public:
  struct Batch {
    std::vector<Term> context;  // the types of v0, v1, …
    std::vector<Term> terms;
  };

  // `space` has every term that the map has the constructors for. The store keeps the stock.
  JudgmentSource(const JudgmentLink& own, const CalculusMap& map, const CalculusMap::Link& link,
                 TermSpace space, Store& store, std::uint64_t seed);

  // The same for the same number.
  [[nodiscard]] Batch batch(Store& store, std::size_t number) const;
  // Whether the term is one that a batch could have.
  [[nodiscard]] bool admits(Term term) const;

  [[nodiscard]] const TermSpace& space() const { return space_; }
  // Small closed terms for each place.
  [[nodiscard]] const std::vector<std::vector<Term>>& stock() const { return stock_; }

 private:
  [[nodiscard]] std::vector<Term> smallest(Store& store, const Grammar& grammar,
                                           ClassSet classes) const;
  [[nodiscard]] bool admits(Term term, ClassSet place) const;

  const Calculus& calculus_;
  TermSpace space_;
  std::uint64_t seed_;
  ClassSet looked_up_ = 0;  // the classes of variable that contexts are for; none without contexts
  std::vector<Term> variable_types_;
  std::vector<std::vector<Term>> stock_;
};

}  // namespace certcheck::agda
