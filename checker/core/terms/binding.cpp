#include "core/terms/binding.h"

#include <bit>
#include <unordered_set>

namespace certcheck {
namespace {

// Sharing can make a term exponentially larger than its store, so large subterms are memoised.
constexpr std::uint32_t kSizeWorthRemembering = 200;

// Replaces the leaves of `root`. Both callbacks also get the number of binders passed.
Term map_leaves(Store& store, Term root, const auto& unaffected, const auto& replace) {
  if (unaffected(root, 0)) return root;
  Stack<std::tuple<Term, std::uint32_t, std::uint32_t>> visits{{root, 0, 0}};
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
      visits.back() = {term, depth, next + 1};
      visits.emplace_back(term.child(next), depth + term.binders_over(next), 0);
      continue;
    } else {
      for (const Term name : term.slots().subspan(term.arity())) results.push_back(name);
      const Term result = store.make(*term.constructor(), last(results, term.slots().size()));
      results.resize(results.size() - term.slots().size());
      results.push_back(result);
      if (large) known[{term.node(), depth}] = result;
    }
    visits.pop_back();
  }
  return results.back();
}

constexpr auto kIsClosedAt = [](Term term, std::uint32_t depth) { return term.loose() <= depth; };

}  // namespace

Term rename(Store& store, Term term, const Renaming& renaming) {
  const auto old_binders = static_cast<std::uint32_t>(renaming.targets.size());
  std::uint32_t kept = 0;
  while (kept < old_binders && renaming.targets[kept] == kept) ++kept;
  if (kept == old_binders && kept == renaming.new_binders) return term;
  const auto is_kept = [&](Term part, std::uint32_t depth) { return part.loose() <= depth + kept; };
  return map_leaves(store, term, is_kept, [&](Term variable, std::uint32_t depth) {
    const std::uint32_t index = variable.index() - depth;
    const std::uint32_t target = index < old_binders ? renaming.targets[index].value()
                                                     : index - old_binders + renaming.new_binders;
    return store.bound(depth + target, variable.sort());
  });
}

Term instantiate(Store& store, Term body, Term value) {
  return map_leaves(store, body, kIsClosedAt, [&](Term variable, std::uint32_t depth) {
    return variable.index() == depth ? rename(store, value, {{}, depth})
                                     : store.bound(variable.index() - 1, variable.sort());
  });
}

Term replace_free(Store& store, Term term, const Replacement& value) {
  const auto has_none = [](Term part, std::uint32_t) { return !part.has_free_variable(); };
  return map_leaves(store, term, has_none, value);
}

Term replace_loose(Store& store, Term term, const Replacement& value) {
  return map_leaves(store, term, kIsClosedAt, value);
}

Term replace(Store& store, Term body, Term variable, Term value) {
  const bool is_bound = variable.kind() == Kind::bound;
  return (is_bound ? replace_loose : replace_free)(
      store, body, [&](Term leaf, std::uint32_t depth) {
        const bool is_it = is_bound ? leaf.index() == variable.index() + depth : leaf == variable;
        return is_it ? rename(store, value, {{}, depth}) : leaf;
      });
}

VariableSort sort_of(const Grammar& grammar, ClassSet variable_class) {
  if (grammar.mixed_variables.empty()) return 0;
  return static_cast<VariableSort>(std::countr_zero(variable_class) + 1);
}

Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots) {
  const Grammar& grammar = *constructor.grammar;
  if (constructor.binders.empty() ||
      (grammar.mixed_variables.empty() && !store.has_sorted_variables()))
    return store.make(constructor, slots);
  Stack<Term> sorted(slots.begin(), slots.end());
  for (std::size_t i = 0; i < constructor.children.size(); ++i) {
    const std::vector<std::size_t>& binders = constructor.children[i].binders;
    sorted[i] = replace_loose(store, slots[i], [&](Term variable, std::uint32_t depth) {
      const std::size_t index = variable.index() - depth;
      if (index >= binders.size()) return variable;
      const ClassSet own = constructor.binders[binders[binders.size() - 1 - index]];
      return store.bound(variable.index(), sort_of(grammar, own));
    });
  }
  return store.make(constructor, all_of(sorted));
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
  for (Stack<std::pair<Term, std::uint32_t>> pending{{term, index}}; !pending.empty();) {
    store.spend();
    const auto [part, sought] = pending.back();
    pending.pop_back();
    if (part.loose() == sought + 1) return true;
    for (std::size_t i = 0; i < part.arity() && part.loose() > sought; ++i)
      pending.emplace_back(part.child(i), sought + part.binders_over(i));
  }
  return false;
}

std::optional<Path> misplaced_variable(const Grammar& grammar, Term term) {
  if (!grammar.several_variable_classes) return std::nullopt;
  std::vector<std::pair<Term, std::size_t>> parents{{term, 0}};  // with the binders around each
  Path path{0};  // the child of each parent that is being visited
  std::vector<ClassSet> scope;
  for (std::unordered_set<Term> closed_and_seen;; ++path.back()) {
    for (auto [parent, around] = parents.back(); path.back() < parent.arity();) {
      const Constructor::Child& position = parent.constructor()->children[path.back()];
      scope.resize(around);
      for (const std::size_t i : position.binders)
        scope.push_back(parent.constructor()->binders[i]);
      const Term child = parent.child(path.back());
      if (child.kind() == Kind::bound &&
          (scope.at(scope.size() - 1 - child.index()) & position.variable_class) == 0)
        return path;
      if (child.arity() == 0 || (child.loose() == 0 && !closed_and_seen.insert(child).second)) {
        ++path.back();
      } else {
        std::tie(parent, around) = parents.emplace_back(child, scope.size());
        path.push_back(0);
      }
    }
    parents.pop_back();
    path.pop_back();
    if (parents.empty()) return std::nullopt;
  }
}

}  // namespace certcheck
