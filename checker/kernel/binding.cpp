#include "kernel/binding.h"

#include <bit>
#include <map>
#include <utility>

namespace certcheck {
namespace {

// Sharing can make a term exponentially larger than its store, so large subterms are memoised.
constexpr std::uint32_t kSizeWorthRemembering = 200;

// Replaces the leaves of `root`. Both callbacks also get the number of binders passed.
template <class Unaffected, class Replace>
Term map_leaves(Store& store, Term root, Unaffected unaffected, Replace replace) {
  if (unaffected(root, 0)) return root;
  struct Visit {
    Term term;
    std::uint32_t depth;
    std::uint32_t next_child;
  };
  Stack<Visit> visits{{root, 0, 0}};
  Stack<Term> results;
  std::map<std::pair<const Term::Node*, std::uint32_t>, Term> known;
  while (!visits.empty()) {
    const auto [term, depth, next] = visits.back();
    const bool large = term.size() >= kSizeWorthRemembering;
    if (next == 0 && unaffected(term, depth)) {
      results.push_back(term);
    } else if (term.kind() != Kind::construct) {
      results.push_back(replace(term, depth));
    } else if (next == 0 && large && known.contains({term.node(), depth})) {
      results.push_back(known.at({term.node(), depth}));
    } else if (next < term.arity()) {
      ++visits.back().next_child;
      visits.push_back({term.child(next), depth + term.binders_over(next), 0});
      continue;
    } else {
      const std::size_t first = results.size() - term.arity();
      for (const Term name : term.slots().subspan(term.arity())) results.push_back(name);
      const Term result =
          store.make(*term.constructor(), {results.data() + first, term.slots().size()});
      results.resize(first);
      results.push_back(result);
      if (large) known[{term.node(), depth}] = result;
    }
    visits.pop_back();
  }
  return results.back();
}

bool closed_at(Term term, std::uint32_t depth) { return term.loose() <= depth; }

}  // namespace

Term rename(Store& store, Term term, const Renaming& renaming) {
  const auto old_binders = static_cast<std::uint32_t>(renaming.targets.size());
  std::uint32_t kept = 0;
  while (kept < old_binders && renaming.targets[kept] == kept) ++kept;
  if (kept == old_binders && kept == renaming.new_binders) return term;
  return map_leaves(
      store, term, [&](Term part, std::uint32_t depth) { return closed_at(part, depth + kept); },
      [&](Term variable, std::uint32_t depth) {
        const std::uint32_t index = variable.index() - depth;
        return store.bound(
            depth + (index < old_binders ? renaming.targets[index].value()
                                         : index - old_binders + renaming.new_binders),
            variable.sort());
      });
}

Term instantiate(Store& store, Term body, Term value) {
  return map_leaves(store, body, closed_at, [&](Term variable, std::uint32_t depth) {
    return variable.index() == depth ? rename(store, value, {{}, depth})
                                     : store.bound(variable.index() - 1, variable.sort());
  });
}

Term replace_free(Store& store, Term term, const std::function<Term(Term, std::uint32_t)>& value) {
  return map_leaves(
      store, term, [](Term part, std::uint32_t) { return !part.has_free_variable(); }, value);
}

Term replace_loose(Store& store, Term term,
                   const std::function<Term(std::uint32_t, VariableSort)>& value) {
  return map_leaves(store, term, closed_at, [&](Term variable, std::uint32_t depth) {
    return value(variable.index() - depth, variable.sort());
  });
}

Term substitute(Store& store, Term term, const std::unordered_map<Term, Term>& values) {
  return replace_free(store, term, [&](Term leaf, std::uint32_t) {
    return values.contains(leaf) ? values.at(leaf) : leaf;
  });
}

Term replace(Store& store, Term body, Term variable, Term value) {
  const auto put = [&](Term leaf, std::uint32_t depth) {
    const bool is_it =
        leaf.kind() == Kind::bound ? leaf.index() == variable.index() + depth : leaf == variable;
    return is_it ? rename(store, value, {{}, depth}) : leaf;
  };
  return variable.kind() == Kind::bound ? map_leaves(store, body, closed_at, put)
                                        : replace_free(store, body, put);
}

VariableSort sort_of(const Grammar& grammar, ClassSet variable_class) {
  return static_cast<VariableSort>(
      grammar.mixed_variables.empty() ? 0 : std::countr_zero(variable_class) + 1);
}

Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots) {
  const Grammar& grammar = *constructor.grammar;
  if (constructor.binders.empty() ||
      (grammar.mixed_variables.empty() && !store.has_sorted_variables()))
    return store.make(constructor, slots);
  Stack<Term> sorted(slots.begin(), slots.end());
  for (std::size_t i = 0; i < constructor.children.size(); ++i) {
    const std::vector<std::size_t>& binders = constructor.children[i].binders;
    sorted[i] = map_leaves(store, slots[i], closed_at, [&](Term variable, std::uint32_t depth) {
      const std::size_t index = variable.index() - depth;
      if (index >= binders.size()) return variable;
      return store.bound(
          variable.index(),
          sort_of(grammar, constructor.binders[binders[binders.size() - 1 - index]]));
    });
  }
  return store.make(constructor, {sorted.data(), sorted.size()});
}

bool is_free_in(Store& store, Term variable, Term term) {
  bool found = false;
  replace_free(store, term, [&](Term leaf, std::uint32_t) {
    found = found || leaf == variable;
    return leaf;
  });
  return found;
}

bool occurs(Store& store, Term term, std::uint32_t index) {
  Stack<std::pair<Term, std::uint32_t>> pending{{term, index}};
  while (!pending.empty()) {
    store.spend();
    const auto [part, sought] = pending.back();
    pending.pop_back();
    if (part.loose() == sought + 1) return true;
    if (closed_at(part, sought)) continue;
    for (std::size_t i = 0; i < part.arity(); ++i) {
      pending.emplace_back(part.child(i), sought + part.binders_over(i));
    }
  }
  return false;
}

}  // namespace certcheck
