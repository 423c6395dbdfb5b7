// A position in a term, which moves only to the places where a given context can have its hole.
#pragma once

#include "core/terms/binding.h"

namespace certcheck {

class Cursor {
 public:
  Cursor(const Grammar& grammar, Term root, ContextSet context)
      : grammar_(&grammar), focus_(root), states_(context) {}

  [[nodiscard]] Term focus() const { return focus_; }
  [[nodiscard]] std::size_t depth() const { return parents_.size(); }
  [[nodiscard]] Path path() const;
  // Whether what surrounds the focus is a whole context, rather than the start of one.
  [[nodiscard]] bool at_hole() const { return (states_ & (kAnywhere | kRootOnly)) != 0; }

  // Each is false if there is no such place. `next` goes in pre-order.
  bool descend(std::size_t child);
  bool next();

  // The root with `filling` in place of the focus. With a renaming, the context moves under other
  // binders, and must bind nothing around its hole.
  Term plug(Store& store, Term filling, const Renaming* renaming = nullptr) const;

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
Path difference(Term a, Term b);

}  // namespace certcheck
