// Many generated terms, examined on every core. What is kept does not grow with their number: the
// smallest example of each mistake, and the smallest witness of each constructor and clause. Those
// are what Agda then confirms.
#pragma once

#include <map>
#include <set>
#include <string>
#include <unordered_set>
#include <vector>

#include "agda/checks/screening/examination.h"
#include "agda/checks/screening/term_source.h"

namespace certcheck::agda {

// The faults that have one key.
struct Mistake {
  Fault example;  // the smallest; when screening has ended, shrunk and explained
  std::size_t terms = 0;
  bool on_closed_terms = false;
  std::vector<ClassSet> siblings = {};  // the classes that they had in every example
  std::set<const Rule*> rules = {};
  std::set<const Relation*> relations = {};
  std::map<const Definition*, std::size_t> suspected = {};
  std::string sample = {};  // by which Agda confirms it
};

class Screening {
 public:
  // The outcome depends on the seed, and not on the number of cores.
  Screening(const LoadedProject& loaded, const CalculusMap& map, std::size_t terms,
            std::uint64_t seed);

  // About its steps or its terms. That the calculus could not type one is neither.
  [[nodiscard]] bool has_findings() const;
  [[nodiscard]] bool has_given_up_on_types() const;
  [[nodiscard]] const TermSpace& space() const { return source_.space(); }
  // A few that have every feature between them, and one for each wrong image. Throws Obstacle.
  std::vector<Sample> samples(std::size_t first_number);

  const CalculusMap& map;
  std::map<Fault::Key, Mistake> mistakes;
  std::map<const void*, std::size_t> compared;      // how often, for each constructor and rule
  std::map<const Definition*, std::size_t> typed;   // on how many terms each one's types were
  std::map<std::size_t, std::size_t> images;        // for each export
  std::map<const Relation*, std::size_t> terms_of;  // on how many terms each was compared
  std::size_t typings = 0;
  std::size_t screened = 0;
  std::size_t open = 0;
  std::size_t largest = 0;
  std::size_t derivations = 0;
  std::size_t confirmed = 0;
  std::size_t unwritten = 0;
  std::string smallest_unwritten;

 private:
  struct Batch;
  struct Best {
    Term term;
    Witness witness;
    std::size_t serial;
  };

  void run_round(std::size_t batches);
  void take(Term term, Examination examination);
  void take(Fault fault);
  [[nodiscard]] bool lacks_a_comparison() const;
  void shrink_example(Mistake& mistake);

  const LoadedProject& loaded_;
  TermSource source_;
  Store store_;
  std::size_t batches_ = 0;
  std::unordered_set<std::size_t> seen_;
  std::map<Feature, Best> best_;
  std::size_t serial_ = 0;
  std::size_t unwritten_size_ = SIZE_MAX;
};

}  // namespace certcheck::agda
