#include "kernel/pattern.h"

#include <algorithm>

namespace certcheck {

Path Pattern::path_to(std::size_t node) const {
  Path path;
  for (; nodes[node].parent; node = *nodes[node].parent)
    path.insert(path.begin(), static_cast<std::uint32_t>(nodes[node].child));
  return path;
}

bool avoids(Store& store, const Pattern::Node& node, Term term) {
  return std::ranges::none_of(node.absent,
                              [&](std::uint32_t index) { return occurs(store, term, index); });
}

bool passes(Store& store, const Pattern::Node& node, Term term, const Match& match) {
  using Test = Pattern::Node::Test;
  switch (node.test) {
    case Test::constructor:
      return term.constructor() == node.constructor;
    case Test::member:
      return (term.classes(*node.grammar) & node.classes) != 0 && avoids(store, node, term);
    case Test::bound:
      return term.kind() == Kind::bound && term.index() == node.index;
    case Test::literal:
      return term == store.leaf(node.kind, node.form.head);
    case Test::repeat:
      return term == match.terms[node.index];
    case Test::plug:
      break;
  }
  return false;
}

bool matches(Store& store, const Pattern& pattern, std::span<const Term> subjects, Match& match) {
  return any_match(store, pattern, subjects, match, [] { return true; });
}

}  // namespace certcheck
