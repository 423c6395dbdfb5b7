// Matching a rule's left side, building its right side, and what follows from those two: functions,
// translations, and the one-step relation. A step costs its path and what it rewrites.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

// A position in a term, which moves only to the places where a given context can have its hole.
class Cursor {
 public:
  Cursor(const Grammar& grammar, Term root, ContextSet context)
      : grammar_(&grammar), focus_(root), states_(context) {}

  Term focus() const { return focus_; }
  size_t depth() const { return parents_.size(); }
  // Whether what surrounds the focus is a whole context, rather than the start of one.
  bool at_hole() const { return (states_ & (kAnywhere | kRootOnly)) != 0; }

  Path path() const {
    Path path;
    for (const Parent& parent : parents_) path.push_back(parent.child);
    return path;
  }

  bool descend(size_t child) {
    if (child >= focus_.arity()) return false;
    ContextSet inner = states_ & kAnywhere;
    for (const Constructor::Frame& frame : focus_.constructor()->frames) {
      bool fits = (frame.from & states_) != 0 && frame.hole == child;
      for (size_t i = 0; fits && i < focus_.arity(); ++i)
        fits = i == child || (focus_.child(i).classes(*grammar_) & frame.siblings[i]) != 0;
      if (fits) inner |= frame.to;
    }
    if (inner == 0) return false;
    parents_.push_back({focus_, std::exchange(states_, inner), static_cast<uint32_t>(child)});
    focus_ = focus_.child(child);
    return true;
  }

  // In pre-order. False if no place is left.
  bool next() {
    for (size_t child = 0;; parents_.pop_back()) {
      for (; child < focus_.arity(); ++child)
        if (descend(child)) return true;
      if (parents_.empty()) return false;
      focus_ = parents_.back().term;
      states_ = parents_.back().states;
      child = parents_.back().child + 1;
    }
  }

  // The root with `filling` in place of the focus. With a renaming, the context moves under other
  // binders, and must bind nothing around its hole.
  Term plug(Store& store, Term filling, const Renaming* move = nullptr) const {
    for (size_t i = depth(); i-- > 0;) {
      auto [frame, states, child] = parents_[i];
      if (move) frame = rename(store, store.with_child(frame, child, store.free("")), *move);
      filling = store.with_child(frame, child, filling);
    }
    return filling;
  }

 private:
  struct Parent {
    Term term;
    ContextSet states;
    uint32_t child;
  };

  const Grammar* grammar_;
  Term focus_;
  ContextSet states_;
  Stack<Parent> parents_;
};

// The deepest position outside which the two terms agree; the root if they are equal.
inline Path difference(Term a, Term b) {
  for (Path path;; a = a.child(path.back()), b = b.child(path.back())) {
    Stack<uint32_t> differing;
    for (uint32_t i = 0; a.constructor() == b.constructor() && i < a.arity(); ++i)
      if (a.child(i) != b.child(i)) differing.push_back(i);
    if (differing.size() != 1) return path;
    path.push_back(differing[0]);
  }
}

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

// Calls `accept` on each redex that fits the step's `rule` and `at`, until it returns true. The
// environment is for the premises of rules.
bool any_redex(Store&, const Calculus&, Term term, const Step& step, const AcceptRedex& accept,
               const Environment& = kNoEnvironment);
// The first step from a term, with all its parts, of those that fit `like`.
std::optional<Step> first_step(Store&, const Calculus&, Term term, const Step& like = {},
                               const Environment& = kNoEnvironment);

struct Replay {
  Term result = {};  // null if no step fits
  const Rule* rule = nullptr;
  bool is_ambiguous = false;
  std::optional<NoClause> undefined = {};  // a call that made a premise fail
};
Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step,
              const Environment& = kNoEnvironment);
// A stated path may count the elements of a sequence, or go through its cells. The second reading
// goes first where it has the step, since certificates have been stored with it.
Step as_meant(Store&, const Calculus&, Term term, Step stated, const Environment& = kNoEnvironment);
bool is_final(Store& store, const Calculus& calculus, Term term);

}  // namespace certcheck
