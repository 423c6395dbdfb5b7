#include "kernel/reduction.h"

#include <algorithm>

#include "kernel/solver.h"

namespace certcheck {
namespace {

using Accept = std::function<bool(const Redex&)>;

class Search {
 public:
  Search(Store& store, const Calculus& calculus, Term term, const Rule* only, const Accept& accept)
      : store_(store), calculus_(calculus), term_(term), only_(only), accept_(accept) {}

  bool everywhere() {
    return in_each_context([&](Cursor& cursor, ContextSet context) {
      do {
        if (here(cursor, context)) return true;
      } while (cursor.next());
      return false;
    });
  }

  // At the end of `path`, and if `on_the_way`, at each place above that too.
  bool along(const Path& path, bool on_the_way) {
    return in_each_context([&](Cursor& cursor, ContextSet context) {
      for (const std::uint32_t child : path) {
        if (on_the_way && here(cursor, context)) return true;
        if (!cursor.descend(child)) return false;
      }
      return here(cursor, context);
    });
  }

 private:
  template <class Walk>
  bool in_each_context(const Walk& walk) {
    return std::ranges::any_of(calculus_.rule_contexts, [&](ContextSet context) {
      if (only_ != nullptr && only_->context != context) return false;
      Cursor cursor(calculus_.grammar, term_, context);
      return walk(cursor, context);
    });
  }

  bool here(const Cursor& cursor, ContextSet context) {
    store_.spend();
    if (!cursor.at_hole()) return false;
    if (only_ != nullptr) return fires(*only_, cursor);
    return std::ranges::any_of(calculus_.rules, [&](const Rule& rule) {
      return rule.context == context && fires(rule, cursor);
    });
  }

  bool fires(const Rule& rule, const Cursor& cursor) {
    const Term focus = cursor.focus();
    const Constructor* head = rule.clause.pattern.nodes.front().constructor;
    if (head != nullptr && head != focus.constructor()) return false;
    const auto contract = [&](const Match& match) {
      return accept_({rule, cursor, build(store_, rule.clause.recipe, match)});
    };
    return any_match(store_, rule.clause.pattern, {&focus, 1}, match_, [&] {
      return rule.conditions ? any_solution(store_, calculus_, *rule.conditions, match_, contract)
                             : contract(match_);
    });
  }

  Store& store_;
  const Calculus& calculus_;
  Term term_;
  const Rule* only_;
  const Accept& accept_;
  Match match_;
};

// A step that changes a term has its redex at or above the place where the two terms part.
const Rule* rule_that_gives(Store& store, const Calculus& calculus, Term term, const Step& step) {
  const Path path = difference(term, step.to);
  Stack<Term> wanted{step.to};
  for (const std::uint32_t child : path) wanted.push_back(wanted.back().child(child));
  const Rule* found = nullptr;
  const Accept accept = [&](const Redex& redex) {
    if (redex.contractum == wanted[redex.cursor.depth()]) found = &redex.rule;
    return found != nullptr;
  };
  Search(store, calculus, term, step.rule, accept).along(path, true);
  return found;
}

}  // namespace

bool any_redex(Store& store, const Calculus& calculus, Term term, const Step& step,
               const Accept& accept) {
  Search search(store, calculus, term, step.rule, accept);
  return step.at ? search.along(*step.at, false) : search.everywhere();
}

Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step) {
  using Outcome = Replay::Outcome;
  store.refuel();
  if (step.to && !step.at && step.to != term) {
    if (const Rule* rule = rule_that_gives(store, calculus, term, step)) {
      return {Outcome::stepped, step.to, rule};
    }
    const bool any = any_redex(store, calculus, term, step, [](const Redex&) { return true; });
    return {any ? Outcome::wrong_result : Outcome::no_redex, {}, nullptr};
  }
  Replay replay;
  const auto consider = [&](const Redex& redex) {
    const Term result = redex.cursor.plug(store, redex.contractum);
    if (step.to) {
      replay = {result == step.to ? Outcome::stepped : Outcome::wrong_result, step.to, &redex.rule};
      return replay.outcome == Outcome::stepped;
    }
    if (!replay.result) replay = {Outcome::stepped, result, &redex.rule};
    if (replay.result != result) replay.outcome = Outcome::ambiguous;
    return replay.outcome == Outcome::ambiguous;
  };
  any_redex(store, calculus, term, step, std::cref(consider));
  return replay;
}

std::optional<Step> first_step(Store& store, const Calculus& calculus, Term term,
                               const Step& wanted) {
  std::optional<Step> found;
  any_redex(store, calculus, term, wanted, [&](const Redex& redex) {
    const Term result = redex.cursor.plug(store, redex.contractum);
    if (!wanted.to || wanted.to == result) found = Step{&redex.rule, redex.cursor.path(), result};
    return found.has_value();
  });
  return found;
}

Term evaluate(Store& store, const Calculus& calculus, Term term) {
  while (const std::optional<Step> step = first_step(store, calculus, term)) term = step->to;
  return term;
}

bool is_final(Store& store, const Calculus& calculus, Term term) {
  Match match;
  return std::ranges::any_of(calculus.finals, [&](const Pattern& pattern) {
    return matches(store, pattern, {&term, 1}, match);
  });
}

}  // namespace certcheck
