// The unifier's work on binders.
#include "core/judgments/unifier.h"

namespace certcheck {

Unifier::Name Unifier::new_name(const Variable* declared) {
  names_.emplace_back(declared, Term());
  return static_cast<Name>(names_.size() - 1);
}

// A search inside another has names of its own, and takes the outer ones for free variables.
Term Unifier::leaf_for(Name name, VariableSort sort) {
  const std::string text = std::to_string(store_.searches) + " " + std::to_string(name);
  return name_of_leaf_.try_emplace(store_.leaf(Kind::free, text, sort), name).first->first;
}

Term Unifier::leaf_at(Scopes::Scope frame, std::uint32_t index, VariableSort sort) {
  return leaf_for(
      frames_.find(frame, &Scopes::Entry::depth, frames_.entries[frame].depth - index).name, sort);
}

std::optional<Unifier::Name> Unifier::name_of(Term leaf) const {
  const auto found = name_of_leaf_.find(leaf);
  return found == name_of_leaf_.end() ? std::nullopt : std::optional(found->second);
}

Term Unifier::spelling_of(Name name) {
  const auto [declared, spelling] = names_[name];
  return spelling ? spelling : store_.free(declared != nullptr ? declared->name : "x");
}

Cell Unifier::given(Term term, const Names& names, Scopes::Scope further_out) {
  if (term.loose() == 0) return add({term.constructor(), term});
  Scopes::Scope frame = further_out;
  for (const Name name : names) frame = frames_.extend(frame, name);
  if (term.kind() == Kind::bound) return add({nullptr, leaf_at(frame, term.index(), term.sort())});
  return add({term.constructor(), term, frame});
}

Term Unifier::closed_term(Cell given) {
  return replace_loose(store_, nodes_[given].given, [&](Term variable, std::uint32_t depth) {
    return leaf_at(nodes_[given].detail, variable.index() - depth, variable.sort());
  });
}

std::size_t Unifier::names_needed(Term term) {
  std::size_t needed = 0;
  if (name_of_leaf_.empty() || (term.arity() > 0 && term.constructor()->grammar != &terms_))
    return needed;
  replace_free(store_, term, [&](Term leaf, std::uint32_t) {
    if (const std::optional<Name> name = name_of(leaf))
      needed = std::max<std::size_t>(needed, *name + 1);
    return leaf;
  });
  return needed;
}

Cell Unifier::child_of(Cell whole, std::size_t child, const Names& binders) {
  const Node node = nodes_[whole];
  if (!node.given) return arguments_[node.detail + child];
  Names around;
  for (const std::size_t binder : node.constructor->children[child].binders) {
    Term& spelling = names_[around.emplace_back(binders.at(binder))].second;
    if (!spelling) spelling = node.given.binder(binder);
  }
  return given(node.given.child(child), around, node.detail);
}

Term Unifier::bind(Term term, const Names& names) {
  return replace_free(store_, term, [&](Term leaf, std::uint32_t depth) {
    const auto binder = std::ranges::find(names, name_of(leaf).value_or(kNoCell));
    if (binder == names.end()) return leaf;
    return store_.bound(depth + static_cast<std::uint32_t>(names.end() - binder - 1), leaf.sort());
  });
}

bool Unifier::open(const Abstraction& abstraction) {
  const auto& [constructor, parts] = abstraction;
  const Cell whole = find(parts[0]);
  if (nodes_[whole].constructor != constructor) return false;
  Names names;
  for (std::size_t i = 1 + constructor->children.size(); i < parts.size(); ++i) {
    if (is_free_in(store_, as_given(parts[i]), closed_term(whole))) return false;
    names.push_back(name_of(as_given(parts[i])).value());
  }
  for (std::size_t i = 0; i < constructor->children.size(); ++i) {
    if (!unify(parts[1 + i], child_of(whole, i, names))) return false;
  }
  return true;
}

bool Unifier::close(const Abstraction& abstraction) {
  const auto& [constructor, parts] = abstraction;
  Stack<Term> slots;
  for (std::size_t i = 1; i < parts.size(); ++i) slots.push_back(to_term(parts[i]));
  const std::span<Term> names(slots.data() + constructor->children.size(),
                              constructor->binders.size());
  for (std::size_t i = 0; i < constructor->children.size(); ++i) {
    Names around;
    for (const std::size_t binder : constructor->children[i].binders)
      around.push_back(name_of(names[binder]).value());
    slots[i] = bind(slots[i], around);
    if (std::ranges::any_of(names, [&](Term name) { return is_free_in(store_, name, slots[i]); }))
      return false;
  }
  for (Term& name : names) name = spelling_of(name_of(name).value());
  return unify(parts[0], given(construct(store_, *constructor, all_of(slots))));
}

}  // namespace certcheck
