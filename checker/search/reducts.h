// The terms that a program reaches, nearest first, each with its steps and a way to it.
#pragma once

#include <cstddef>
#include <unordered_map>
#include <vector>

#include "search/conjecture.h"

namespace certcheck {

class Reducts {
 public:
  // Steps are added to `fired`.
  Reducts(Store& store, const Calculus& calculus, Term start, std::size_t most, RuleCounts& fired);

  // Moves to the next term, and at first to the start. False if there is none, or after `most`.
  bool next();
  [[nodiscard]] bool cut_short() const { return visited_ < reached_.size(); }

  [[nodiscard]] Term term() const { return reached_[is_at_the_start() ? 0 : visited_ - 1].step.to; }
  [[nodiscard]] bool is_at_the_start() const { return visited_ <= 1; }
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  // Whether no earlier term has a step to where this one of `steps` leads.
  [[nodiscard]] bool is_first_to(const Step& step) const { return numbers_.at(step.to) >= known_; }
  [[nodiscard]] std::vector<Step> path() const;
  // A certificate that begins with the trace of `path`, unless that is empty.
  [[nodiscard]] CertificateWriter way_there() const;

 private:
  struct Reached {
    Step step;
    std::size_t from;
  };

  Store& store_;
  const Calculus& calculus_;
  std::size_t most_;
  RuleCounts& fired_;
  std::vector<Reached> reached_;
  std::unordered_map<Term, std::size_t> numbers_;
  std::vector<Step> steps_;
  std::size_t visited_ = 0;
  std::size_t nodes_visited_ = 0;
  std::size_t known_ = 0;  // before the present term's steps
};

}  // namespace certcheck
