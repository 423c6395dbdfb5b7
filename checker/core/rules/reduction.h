// The one-step relation. A rule applies where its context has a hole, its left side matches, and
// its premises hold. For each context that some rule has, a cursor walks the places that it admits.
// So a step costs its path and what it rewrites, whatever the size of the term.
//
// A right side may throw NoClause. The environment is for the premises of rules.
#pragma once

#include <optional>

#include "core/basics/function_ref.h"
#include "core/rules/calculus.h"
#include "core/rules/matching.h"
#include "core/rules/no_clause.h"

namespace certcheck {

// What is said about one step. Any part may be missing.
struct Step {
  const Rule* rule = nullptr;
  std::optional<Path> at = {};
  Term to = {};
};

// It lasts only while it is being offered.
struct Redex {
  // The whole term, with the contractum in its place.
  Term reduct(Store& store) const { return cursor.plug(store, contractum); }

  const Rule& rule;
  const Cursor& cursor;
  Term contractum;
};
using AcceptRedex = FunctionRef<bool(const Redex&)>;

// Each search offers redexes to `accept`, and is true as soon as that is.
class RedexSearch {
 public:
  // With `only`, no other rule is tried.
  RedexSearch(Store& store, const Calculus& calculus, const Environment& environment,
              const Rule* only, AcceptRedex accept)
      : store_(store),
        calculus_(calculus),
        environment_(environment),
        only_(only),
        accept_(accept) {}

  // At the path, or anywhere if there is none.
  bool at(Term term, const std::optional<Path>& path);
  // At the path, or at a place on the way to it.
  bool at_or_above(Term term, const Path& path);

  // A call that has made a premise fail.
  const std::optional<NoClause>& undefined() const { return undefined_; }

 private:
  template <class Walk>
  bool in_any_context(Term term, const Walk& walk);
  bool anywhere_below(Cursor& cursor, ContextSet context);
  bool here(const Cursor& cursor, ContextSet context);
  bool fires(const Rule& rule, const Cursor& cursor);
  bool offer(const Rule& rule, const Cursor& cursor, const Match& match);
  bool offer_each_solution(const Rule& rule, const Cursor& cursor);

  Store& store_;
  const Calculus& calculus_;
  const Environment& environment_;
  const Rule* only_;
  AcceptRedex accept_;
  Match match_;
  std::optional<NoClause> undefined_;
};

// Offers each redex that fits the step's `rule` and `at`, until one is accepted.
bool any_redex(Store& store, const Calculus& calculus, Term term, const Step& step,
               AcceptRedex accept, const Environment& environment = kNoEnvironment);

// The first step from a term, with all its parts, of those that fit `like`.
std::optional<Step> first_step(Store& store, const Calculus& calculus, Term term,
                               const Step& like = {},
                               const Environment& environment = kNoEnvironment);

bool is_final(Store& store, const Calculus& calculus, Term term);

}  // namespace certcheck
