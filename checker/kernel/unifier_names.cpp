// The unifier's work on binders. In a term, a name is a free variable that no text can spell.
#include <algorithm>
#include <string>

#include "kernel/unifier.h"

namespace certcheck {

Unifier::Name Unifier::new_name(const InferenceRule::Name* declared) {
  names_.push_back({declared, {}});
  return static_cast<Name>(names_.size() - 1);
}

// A search inside another has names of its own, and takes the outer ones for free variables.
Term Unifier::leaf_for(Name name, VariableSort sort) {
  const std::string text = std::to_string(store_.searches) + " " + std::to_string(name);
  return name_of_leaf_.try_emplace(store_.leaf(Kind::free, text, sort), name).first->first;
}

Cell Unifier::variable(Name name) { return given(leaf_for(name, names_[name].declared->sort)); }

std::optional<Unifier::Name> Unifier::name_of(Term leaf) const {
  const auto found = name_of_leaf_.find(leaf);
  return found == name_of_leaf_.end() ? std::nullopt : std::optional(found->second);
}

Term Unifier::spelling_of(Name name) {
  const NameEntry& entry = names_[name];
  if (entry.spelling) return entry.spelling;
  return store_.free(entry.declared != nullptr ? entry.declared->text : "x");
}

Term Unifier::closed_term(Cell given) {
  const Scopes::Scope frame = nodes_[given].detail;
  return replace_loose(store_, nodes_[given].given, [&](std::uint32_t index, VariableSort sort) {
    const auto binder = frames_.find(frame, &Scopes::Entry::depth, frames_[frame].depth - index);
    return leaf_for(frames_[binder].name, sort);
  });
}

// One more than the newest name in it.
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

Cell Unifier::child_under(Cell whole, std::size_t child, std::span<const Name> names) {
  if (names.empty()) return argument(whole, child);
  const Term term = nodes_[whole].given;
  Scopes::Scope frame = nodes_[whole].detail;
  for (const std::size_t binder : term.constructor()->children[child].binders) {
    frame = under(frame, names[binder]);
    if (!names_[names[binder]].spelling) names_[names[binder]].spelling = term.binder(binder);
  }
  return given(term.child(child), frame);
}

bool Unifier::open(const Abstraction& abstraction) {
  const Cell whole = find(abstraction.parts[0]);
  if (nodes_[whole].constructor != abstraction.constructor) return false;
  const std::size_t children = abstraction.constructor->children.size();
  std::vector<Name> names;
  for (std::size_t i = 1 + children; i < abstraction.parts.size(); ++i) {
    const Term leaf = as_given(abstraction.parts[i]);
    if (is_free_in(store_, leaf, closed_term(whole))) return false;
    names.push_back(name_of(leaf).value());
  }
  for (std::size_t i = 0; i < children; ++i) {
    if (!unify(abstraction.parts[1 + i], child_under(whole, i, names))) return false;
  }
  return true;
}

bool Unifier::close(const Abstraction& abstraction) {
  const Constructor& constructor = *abstraction.constructor;
  std::vector<Term> slots;
  for (std::size_t i = 1; i < abstraction.parts.size(); ++i)
    slots.push_back(to_term(abstraction.parts[i]));
  const std::span<Term> names = std::span(slots).subspan(constructor.children.size());
  bool escapes = false;
  for (std::size_t i = 0; i < constructor.children.size(); ++i) {
    const std::vector<std::size_t>& binders = constructor.children[i].binders;
    slots[i] = replace_free(store_, slots[i], [&](Term leaf, std::uint32_t depth) {
      const auto binder =
          std::ranges::find(binders, leaf, [&](std::size_t own) { return names[own]; });
      escapes = escapes || (binder == binders.end() && std::ranges::count(names, leaf) > 0);
      if (binder == binders.end()) return leaf;
      return store_.bound(depth + static_cast<std::uint32_t>(binders.end() - binder - 1));
    });
  }
  for (Term& name : names) name = spelling_of(name_of(name).value());
  return !escapes && unify(abstraction.parts[0], given(construct(store_, constructor, slots)));
}

Term Unifier::to_term_under(Cell cell, std::span<const Name> names) {
  bool escapes = false;
  const Term term = replace_free(store_, to_term(cell), [&](Term leaf, std::uint32_t depth) {
    const std::optional<Name> name = name_of(leaf);
    if (!name) return leaf;
    const auto binder = std::ranges::find(names, *name);
    escapes = escapes || binder == names.end();
    if (escapes) return leaf;
    return store_.bound(depth + static_cast<std::uint32_t>(names.end() - binder - 1), leaf.sort());
  });
  return escapes ? Term() : term;
}

Term Unifier::to_readable(Cell cell) {
  return replace_free(store_, to_term(cell), [&](Term leaf, std::uint32_t) {
    const std::optional<Name> name = name_of(leaf);
    return name ? spelling_of(*name) : leaf;
  });
}

}  // namespace certcheck
