// One term, held against the user's definitions: its types, its steps in each relation, and its
// images under the translations. All of it is computed here, and none of it by Agda.
#pragma once

#include <functional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "agda/mapping/loaded_project.h"
#include "agda/mapping/subject.h"

namespace certcheck::agda {

// A constructor, a clause or a rule, and the relation or translation that it was met in if Agda is
// to confirm it for that one apart.
using Feature = std::pair<const void*, const void*>;

// The term, or one of its derivations, as something that Agda could confirm.
struct Witness {
  const Definition* datatype = nullptr;
  const Relation* relation = nullptr;
  std::size_t number = 0;  // among that relation's derivations
  std::vector<Feature> features = {};
};

// Its terms are those of the store that it was examined in.
struct Fault {
  enum class Sort {
    wrong_result,  // a rule fires where it should, and gives another term
    extra_step,
    missing_rule,        // even at the root
    missing_congruence,  // at `frame` and `hole`
    no_congruences,      // the relation has none at all
    elsewhere,           // only the relation `culprit` has the step
    narrow_rule,
    narrow_term,
    wide_term,
    wrong_image,  // of the project's export number `hole`
    unknown,      // the premise number `hole` of `culprit` was not decided
    untyped,      // the calculus's typing reached a limit
  };
  // Faults with one key are examples of one mistake.
  using Key = std::tuple<Sort, std::string, std::size_t>;
  [[nodiscard]] Key key() const;

  Sort sort;
  Term term = {};
  const Definition* datatype = nullptr;  // that the term was written in
  const Relation* relation = nullptr;
  const Definition* culprit = nullptr;
  Step step = {};   // the calculus's
  Term found = {};  // what the relation gives instead
  const Constructor* frame = nullptr;
  std::size_t hole = 0;
  std::vector<ClassSet> siblings = {};
  // Where the cause may lie: functions, side conditions, or constructors of terms.
  std::set<const Definition*> suspects = {};
  Witness witness = {};  // of a step too many
  std::string detail = {};
  std::vector<std::pair<std::string, std::string>> notes = {};  // only if explained
};

struct Examination {
  bool written = false;    // in some datatype, at some types
  bool ill_typed = false;  // written, but for its types
  std::vector<Fault> faults;
  std::vector<Witness> witnesses;
  std::set<const Definition*> constructors;  // of the term, if its types were compared
  std::set<const Rule*> rules;               // that a step was sought for
  std::vector<const Relation*> relations;    // whose steps were compared
  std::vector<std::size_t> images;           // the exports that were evaluated
};

// What the parts of one examination share.
struct Examiner {
  // With `explained`, faults get notes in the user's notation, which is slow.
  Examiner(const LoadedProject& loaded, const CalculusMap& map, Store& store, Term term,
           bool explained = false);

  Examination run();
  // For Agda to check. Throws Obstacle.
  Sample sample(const Witness& witness, const std::string& name);

  [[nodiscard]] Prover::Options options(bool typed) const;
  Fault& add(Fault fault, Subject& subject);

  const LoadedProject& loaded;
  const Formalization& formalization;
  const CalculusMap& map;
  Store& store;
  Term term;
  bool explained;
  bool compares_types = true;
  Examination result;
};

// The parts. `typed` is null if only the types keep `untyped` from being the term.
void compare_steps(Examiner& examiner, Subject& subject, const Relation& relation);
void compare_types(Examiner& examiner, Subject* typed, Subject& untyped);
// Which rule or congruence is lacking. Nothing if a waiver explains it.
std::optional<Fault> cause_of_missing(Examiner& examiner, const Relation& relation,
                                      const Step& step);
// The constructor of a rule by which the relation has the step, whatever the types; or else null.
// Nothing if the relation's datatypes cannot hold the two terms.
std::optional<const Definition*> rule_for(Examiner& examiner, const Relation& relation, Term term,
                                          const Step& step);

std::set<const Definition*> constructors_in(Subject& subject, const Formalization& formalization);

}  // namespace certcheck::agda
