// Matching a rule's left side, building its right side, and what follows from those two: functions,
// translations, and the one-step relation. A step costs its path and what it rewrites.
#pragma once

#include "core/rules/calculus.h"
#include "core/rules/cursor.h"

namespace certcheck {

// By variable: a term, or for a name, what the binder calls it. Null until it is matched.
struct Match {
  Stack<Term> terms;
  Stack<const Cursor*> holes = {};  // of the contexts; they last only while the match is offered
};

// Calls `accept` with each way to match in `match`, until it returns true. That match then stays.
bool any_match(Store& store, const Rule& rule, std::span<const Term> subjects, Match& match,
               const std::function<bool()>& accept = nullptr);

// No clause fits the arguments. With no function, a translation did not take them, or with no
// arguments either, arithmetic has no result.
struct NoClause : std::exception {
  NoClause(const Function* function, std::span<const Term> arguments)
      : function(function), arguments(arguments.begin(), arguments.end()) {}
  const Function* function;
  std::vector<Term> arguments;
};

Term build(Store& store, const Schema& schema, const Match& match);
// The schema's own operation, on these values of its parts.
Term apply(Store& store, const Schema& schema, std::span<const Term> parts);
bool is_less(Term a, Term b);  // of numerals, which are unbounded naturals
// `arguments` fills the first parameters; a null or missing one takes its default.
Term translate(Store&, const Translation&, Term term, std::span<const Term> arguments = {});

// What a certificate says about one step. Any part may be missing.
struct Step {
  const Rule* rule = nullptr;
  std::optional<Path> at = {};
  Term to = {};
};

struct Redex {
  const Rule& rule;
  const Cursor& cursor;
  Term contractum;
};
using AcceptRedex = std::function<bool(const Redex&)>;

// Calls `accept` on each redex that fits the step's `rule` and `at`, until it returns true.
bool any_redex(Store&, const Calculus&, Term term, const Step& step, const AcceptRedex& accept);
// The first step from a term, with all its parts, of those that fit `wanted`.
std::optional<Step> first_step(Store&, const Calculus&, Term term, const Step& wanted = {});

struct Replay {
  Term result = {};  // null if no step fits
  const Rule* rule = nullptr;
  bool is_ambiguous = false;
};
Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step);
bool is_final(Store& store, const Calculus& calculus, Term term);

}  // namespace certcheck
