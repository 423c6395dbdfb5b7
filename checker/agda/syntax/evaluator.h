// Head normal forms, by the clauses that Agda has reported.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

#include "agda/syntax/signature.h"

namespace certcheck::agda {

// What stops the export of a sample, or the search on a term.
class Obstacle : public std::runtime_error {
 public:
  explicit Obstacle(const std::string& cause, const Definition* stuck_on = nullptr)
      : std::runtime_error(cause), stuck_on_(stuck_on) {}
  [[nodiscard]] const Definition* stuck_on() const { return stuck_on_; }

 private:
  const Definition* stuck_on_;
};

struct Evaluator {
  struct Head {
    Ref expr;
    bool stuck = false;                             // it is a function that no clause reduces yet
    std::optional<std::uint64_t> waiting_for = {};  // the metavariable that would decide
  };

  Head evaluate(Ref expr);

  // A metavariable's solution, or null.
  std::function<Ref(std::uint64_t)> solution = nullptr;
  // Patterns for which this is true match anything.
  std::function<bool(const Definition&)> ignores = nullptr;
  std::size_t fuel = 20'000'000;
};

// Afterwards each type shows its pis, and the datatypes that they end in.
void unfold_type_synonyms(Signature& signature);

// A positive literal as `suc` of a literal, or 0 as `zero`, if `constructor` is that one.
// Null otherwise.
Ref as_constructor(const Ref& literal, const Definition& constructor);

}  // namespace certcheck::agda
