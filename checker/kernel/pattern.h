// Left sides. A pattern is a tree stored in pre-order, so matching is one pass over an array,
// and a metavariable is just the number of its node.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernel/cursor.h"
#include "kernel/store.h"

namespace certcheck {

struct Pattern {
  struct Node {
    enum class Test {
      constructor,  // the term is built by `constructor`
      member,       // it is in one of `classes`
      bound,        // it is the bound variable `index`
      literal,      // it is the numeral or string, of this `kind`, that `form` spells
      repeat,       // it equals the term at node `index`
      plug,         // it is `context` around a term that the next node matches
    };
    Test test = Test::member;
    std::optional<std::size_t> parent;  // absent for a root, and for what fills a hole
    std::size_t child = 0;
    const Grammar* grammar = nullptr;
    const Constructor* constructor = nullptr;
    ClassSet classes = 0;
    ContextSet context = 0;
    std::uint32_t index = 0;
    Kind kind = Kind::numeral;
    std::vector<std::uint32_t> absent;  // bound variables that must not occur here
    Form form;
  };

  // From the root, or from the hole that the node is in.
  [[nodiscard]] Path path_to(std::size_t node) const;

  std::vector<Node> nodes;
  std::vector<std::size_t> roots;  // one for each term that the pattern is matched against
};

struct Match {
  Stack<Term> terms;           // for each node
  Stack<const Cursor*> holes;  // for each `plug` node
  // The furthest node that failed, and what stood there.
  std::size_t failed_node = 0;
  Term failed_term;
};

// Whether one node passes, given the terms of the nodes before it.
bool passes(Store& store, const Pattern::Node& node, Term term, const Match& match);

// Whether the term lacks every variable that the node rules out.
bool avoids(Store& store, const Pattern::Node& node, Term term);

namespace detail {

// Recurses once for each `plug` in the pattern, whatever the term.
template <class Accept>
bool match_from(Store& store, const Pattern& pattern, std::size_t first, Match& match,
                const Accept& accept) {
  for (std::size_t i = first; i < pattern.nodes.size(); ++i) {
    const Pattern::Node& node = pattern.nodes[i];
    if (node.parent) match.terms[i] = match.terms[*node.parent].child(node.child);
    if (node.test == Pattern::Node::Test::plug) {
      Cursor cursor(*node.grammar, match.terms[i], node.context);
      match.holes.resize(pattern.nodes.size());
      match.holes[i] = &cursor;
      do {
        store.spend();
        match.terms[i + 1] = cursor.focus();
        if (cursor.at_hole() &&
            (node.absent.empty() || avoids(store, node, cursor.hollow(store))) &&
            match_from(store, pattern, i + 1, match, accept)) {
          return true;
        }
      } while (cursor.next());
      return false;
    }
    if (!passes(store, node, match.terms[i], match)) {
      if (i >= match.failed_node) {
        match.failed_node = i;
        match.failed_term = match.terms[i];
      }
      return false;
    }
  }
  return accept();
}

}  // namespace detail

// Calls `accept` with each way to match in `match`, until it returns true.
template <class Accept>
bool any_match(Store& store, const Pattern& pattern, std::span<const Term> subjects, Match& match,
               const Accept& accept) {
  match.terms.resize(pattern.nodes.size());
  for (std::size_t i = 0; i < subjects.size(); ++i) match.terms[pattern.roots[i]] = subjects[i];
  return detail::match_from(store, pattern, 0, match, accept);
}

// Keeps the first match. Its holes are gone by then, so only rules can build with contexts.
bool matches(Store& store, const Pattern& pattern, std::span<const Term> subjects, Match& match);

}  // namespace certcheck
