#include "search/shrink.h"

#include <algorithm>
#include <unordered_set>

namespace certcheck {
namespace {

constexpr std::size_t kLargestStandIn = 3;

// The term's descendants, lifted out of their binders by putting `filler` for the variables.
void add_descendants(Store& store, Term term, Term filler, std::vector<Term>& found) {
  for (std::size_t i = 0; i < term.arity(); ++i) {
    Term child = term.child(i);
    for (std::uint32_t binders = term.binders_over(i); binders > 0; --binders)
      child = instantiate(store, child, filler);
    found.push_back(child);
    add_descendants(store, child, filler, found);
  }
}

// The terms that come from replacing one subterm by something smaller, smallest first.
std::vector<Term> smaller_terms(Store& store, const TermSpace& space, Term term) {
  const Grammar& grammar = space.calculus->grammar;
  const Term filler = space.free_variables.empty() ? store.leaf(Kind::numeral, "1")
                                                   : store.free(space.free_variables.front());
  std::vector<Term> found;
  std::unordered_set<Term> seen;
  Cursor cursor(grammar, term, kAnywhere);
  do {
    BinderScope scope;
    Term focus = term;
    for (const std::uint32_t child : cursor.path()) {
      scope = scope_of_child(scope, *focus.constructor(), child);
      focus = focus.child(child);
    }
    std::vector<Term> stand_ins;
    store.refuel();
    add_descendants(store, focus, filler, stand_ins);
    for (std::size_t size = 1; size < focus.size() && size <= kLargestStandIn; ++size) {
      enumerate(store, space, grammar.named_classes, scope, size, [&](Term small) {
        stand_ins.push_back(small);
        return true;
      });
    }
    for (const Term stand_in : stand_ins) {
      store.refuel();
      const Term candidate = cursor.plug(store, stand_in);
      if (seen.insert(candidate).second) found.push_back(candidate);
    }
  } while (cursor.next());
  std::ranges::stable_sort(found, {}, &Term::size);
  return found;
}

}  // namespace

Term shrink(Store& store, const TermSpace& space, Term term,
            const std::function<bool(Term)>& fails) {
  while (true) {
    const std::vector<Term> candidates = smaller_terms(store, space, term);
    const auto smaller = std::ranges::find_if(candidates, [&](Term candidate) {
      try {
        return space.contains(store, candidate) && fails(candidate);
      } catch (const LimitReached&) {
        return false;
      }
    });
    if (smaller == candidates.end()) return term;
    term = *smaller;
  }
}

}  // namespace certcheck
