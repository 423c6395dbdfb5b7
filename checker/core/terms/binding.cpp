#include "core/terms/binding.h"

#include <map>
#include <unordered_set>

#include "core/basics/deep_recursion.h"

namespace certcheck {
namespace {

// Sharing can make a term exponentially larger than its store, so a walk remembers large subterms.
constexpr uint32_t kSizeWorthRemembering = 200;

// Rebuilds a term with an image for each free variable, or else for each loose one.
class VariableMap {
 public:
  enum class Which { free, loose };

  // The variables of the `kept` nearest binders around the term stay as they are.
  VariableMap(Store& store, Which which, ImageOf image_of, uint32_t kept = 0)
      : store_(store), which_(which), image_of_(image_of), kept_(kept) {}

  Term map(Term term, uint32_t depth) {
    if (!is_affected(term, depth)) return term;
    if (term.kind() != Kind::construct) return image_of_(term, depth);
    if (term.size() < kSizeWorthRemembering) return map_children(term, depth);
    Term& remembered = known_[{term.node(), depth}];
    if (!remembered) remembered = map_children(term, depth);
    return remembered;
  }

 private:
  bool is_affected(Term term, uint32_t depth) const {
    return which_ == Which::free ? term.has_free_variable() : term.loose() > depth + kept_;
  }

  Term map_children(Term term, uint32_t depth) {
    Terms slots(term.slots().begin(), term.slots().end());
    for (size_t i = 0; i < term.arity(); ++i) {
      const uint32_t inner = depth + term.binders_over(i);
      if (is_affected(slots[i], inner)) slots[i] = deeper([&] { return map(slots[i], inner); });
    }
    return store_.make(*term.constructor(), slots);
  }

  Store& store_;
  Which which_;
  ImageOf image_of_;
  uint32_t kept_;
  std::map<std::pair<const Term::Node*, uint32_t>, Term> known_;  // by subterm and depth
};

class FreeVariableSearch {
 public:
  FreeVariableSearch(Store& store, FunctionRef<bool(Term)> test) : store_(store), test_(test) {}

  bool finds_one_in(Term term) {
    if (!term.has_free_variable()) return false;
    if (term.kind() == Kind::free) return test_(term);
    if (term.size() >= kSizeWorthRemembering && !seen_.insert(term.node()).second) return false;
    store_.spend();
    for (size_t i = 0; i < term.arity(); ++i) {
      if (deeper([&] { return finds_one_in(term.child(i)); })) return true;
    }
    return false;
  }

 private:
  Store& store_;
  FunctionRef<bool(Term)> test_;
  std::unordered_set<const Term::Node*> seen_;
};

// How many of the innermost binders stay where they are.
uint32_t binders_kept(const Renaming& renaming) {
  uint32_t kept = 0;
  while (kept < renaming.targets.size() && renaming.targets[kept] == kept) ++kept;
  return kept;
}

Term under_more_binders(Store& store, Term term, uint32_t binders) {
  return rename(store, term, {.targets = {}, .new_binders = binders});
}

// Gives the variables that the constructor binds in this child the sorts of their binders.
Term with_sorts(Store& store, const Constructor& constructor, size_t position, Term child) {
  const std::vector<size_t>& binders = constructor.children[position].binders;
  return replace_loose(store, child, [&](Term variable, uint32_t depth) {
    const size_t index = variable.index() - depth;
    if (index >= binders.size()) return variable;
    const size_t binder = binders[binders.size() - 1 - index];
    const VariableSort sort = constructor.grammar->sort_of(constructor.binders[binder]);
    return store.bound(variable.index(), sort);
  });
}

}  // namespace

Term replace_free(Store& store, Term term, ImageOf image_of) {
  return VariableMap(store, VariableMap::Which::free, image_of).map(term, 0);
}

Term replace_loose(Store& store, Term term, ImageOf image_of) {
  return VariableMap(store, VariableMap::Which::loose, image_of).map(term, 0);
}

Term rename(Store& store, Term term, const Renaming& renaming) {
  const auto old_binders = static_cast<uint32_t>(renaming.targets.size());
  const uint32_t kept = binders_kept(renaming);
  const bool moves_nothing = kept == old_binders && kept == renaming.new_binders;
  if (moves_nothing || term.loose() <= kept) return term;
  const auto image_of = [&](Term variable, uint32_t depth) {
    const uint32_t index = variable.index() - depth;
    const uint32_t target = index < old_binders ? renaming.targets[index].value()
                                                : index - old_binders + renaming.new_binders;
    return store.bound(depth + target, variable.sort());
  };
  return VariableMap(store, VariableMap::Which::loose, image_of, kept).map(term, 0);
}

Term instantiate(Store& store, Term body, Term value) {
  return replace_loose(store, body, [&](Term variable, uint32_t depth) {
    if (variable.index() == depth) return under_more_binders(store, value, depth);
    return store.bound(variable.index() - 1, variable.sort());
  });
}

Term replace(Store& store, Term body, Term variable, Term value) {
  if (variable.kind() == Kind::bound) {
    return replace_loose(store, body, [&](Term other, uint32_t depth) {
      const bool is_it = other.index() == variable.index() + depth;
      return is_it ? under_more_binders(store, value, depth) : other;
    });
  }
  return replace_free(store, body, [&](Term other, uint32_t depth) {
    return other == variable ? under_more_binders(store, value, depth) : other;
  });
}

Term construct(Store& store, const Constructor& constructor, std::span<const Term> slots) {
  if (constructor.binders.empty() || !constructor.grammar->has_several_sorts())
    return store.make(constructor, slots);
  Terms sorted(slots.begin(), slots.end());
  for (size_t i = 0; i < constructor.arity(); ++i)
    sorted[i] = with_sorts(store, constructor, i, slots[i]);
  return store.make(constructor, sorted);
}

bool any_free_variable(Store& store, Term term, FunctionRef<bool(Term)> test) {
  return FreeVariableSearch(store, test).finds_one_in(term);
}

bool is_free_in(Store& store, Term variable, Term term) {
  return any_free_variable(store, term, [&](Term other) { return other == variable; });
}

// `loose` is one more than the highest index that occurs.
bool occurs(Store& store, Term term, uint32_t index) {
  store.spend();
  if (term.loose() <= index) return false;
  if (term.loose() == index + 1) return true;
  for (size_t i = 0; i < term.arity(); ++i) {
    const uint32_t inner = index + term.binders_over(i);
    if (deeper([&] { return occurs(store, term.child(i), inner); })) return true;
  }
  return false;
}

}  // namespace certcheck
