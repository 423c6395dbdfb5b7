// A position in a term, which moves only to the places where a given context can have its hole.
#pragma once

#include "core/terms/binding.h"

namespace certcheck {

class Cursor {
 public:
  Cursor(const Grammar& grammar, Term root, ContextSet context)
      : grammar_(&grammar), focus_(root), states_(context) {}

  Term focus() const { return focus_; }
  std::size_t depth() const { return parents_.size(); }
  // Whether what surrounds the focus is a whole context, rather than the start of one.
  bool at_hole() const { return (states_ & (kAnywhere | kRootOnly)) != 0; }

  Path path() const {
    Path path;
    for (const Parent& parent : parents_) path.push_back(parent.child);
    return path;
  }

  bool descend(std::size_t child) {
    if (child >= focus_.arity()) return false;
    ContextSet inner = states_ & kAnywhere;
    for (const Constructor::Frame& frame : focus_.constructor()->frames) {
      bool fits = (frame.from & states_) != 0 && frame.hole == child;
      for (std::size_t i = 0; fits && i < focus_.arity(); ++i)
        fits = i == child || (focus_.child(i).classes(*grammar_) & frame.siblings[i]) != 0;
      if (fits) inner |= frame.to;
    }
    if (inner == 0) return false;
    parents_.push_back({focus_, std::exchange(states_, inner), static_cast<std::uint32_t>(child)});
    focus_ = focus_.child(child);
    return true;
  }

  // In pre-order. False if no place is left.
  bool next() {
    for (std::size_t child = 0;; parents_.pop_back()) {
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
  Term plug(Store& store, Term filling, const Renaming* renaming = nullptr) const {
    for (std::size_t i = depth(); i-- > 0;) {
      auto [frame, states, child] = parents_[i];
      if (renaming != nullptr)
        frame = rename(store, store.with_child(frame, child, store.free("")), *renaming);
      filling = store.with_child(frame, child, filling);
    }
    return filling;
  }

 private:
  struct Parent {
    Term term;
    ContextSet states;
    std::uint32_t child;
  };

  const Grammar* grammar_;
  Term focus_;
  ContextSet states_;
  Stack<Parent> parents_;
};

// The deepest position outside which the two terms agree; the root if they are equal.
inline Path difference(Term a, Term b) {
  for (Path path;; a = a.child(path.back()), b = b.child(path.back())) {
    Stack<std::uint32_t> differing;
    for (std::uint32_t i = 0; a.constructor() == b.constructor() && i < a.arity(); ++i)
      if (a.child(i) != b.child(i)) differing.push_back(i);
    if (differing.size() != 1) return path;
    path.push_back(differing[0]);
  }
}

}  // namespace certcheck
