#include "kernel/unifier.h"

#include <algorithm>
#include <string>
#include <utility>

namespace certcheck {

Unifier::Type Unifier::add(const Cell& cell) {
  store_.spend();
  cells_.push_back(cell);
  return static_cast<Type>(cells_.size() - 1);
}

Unifier::Type Unifier::unknown() { return add({}); }

Unifier::Type Unifier::given(Term type) { return add({type.constructor(), type}); }

Unifier::Type Unifier::written(Term annotation, const Grammar& grammar) {
  const Type whole = unknown();
  for (Stack<std::pair<Term, Type>> pending{{annotation, whole}}; !pending.empty();) {
    const auto [part, type] = pending.back();
    pending.pop_back();
    if (part.kind() == Kind::free) {
      const Constructor* constant = grammar.constant(part.text());
      cells_[type] = constant != nullptr ? Cell{constant} : Cell{nullptr, part};
      continue;
    }
    const Constructor* constructor =
        part.constructor() != nullptr ? grammar.constructor(part.constructor()->name) : nullptr;
    if (constructor == nullptr || constructor->slots.size() != part.slots().size()) return kUnset;
    cells_[type] = {constructor, {}, static_cast<std::uint32_t>(arguments_.size())};
    for (std::size_t i = 0; i < part.arity(); ++i) {
      arguments_.push_back(unknown());
      pending.emplace_back(part.child(i), arguments_.back());
    }
  }
  return whole;
}

Unifier::Type Unifier::build(const TypePattern& pattern, Instance& instance) {
  if (pattern.constructor == nullptr) {
    if (instance[pattern.unknown] == kUnset) instance[pattern.unknown] = unknown();
    return instance[pattern.unknown];
  }
  Stack<Type> built;
  for (const TypePattern& argument : pattern.arguments) built.push_back(build(argument, instance));
  const auto first = static_cast<std::uint32_t>(arguments_.size());
  arguments_.insert(arguments_.end(), built.begin(), built.end());
  return add({pattern.constructor, {}, first});
}

Unifier::Type Unifier::find(Type type) {
  for (; cells_[type].link != kUnset; type = cells_[type].link) store_.spend();
  return type;
}

Unifier::Type Unifier::argument(Type type, std::size_t i) {
  const Cell cell = cells_[type];
  return cell.given ? given(cell.given.child(i)) : arguments_[cell.first_argument + i];
}

bool Unifier::is_unknown(Type type) const {
  return cells_[type].constructor == nullptr && !cells_[type].given;
}

bool Unifier::contains(Type type, Type unknown) {
  ++visit_;
  Stack<Type> pending{type};
  while (!pending.empty()) {
    store_.spend();
    const Type part = find(pending.back());
    pending.pop_back();
    if (part == unknown) return true;
    Cell& cell = cells_[part];
    if (cell.given || is_unknown(part) || std::exchange(cell.visit, visit_) == visit_) continue;
    for (std::size_t i = 0; i < cell.constructor->children.size(); ++i) {
      pending.push_back(arguments_[cell.first_argument + i]);
    }
  }
  return false;
}

void Unifier::link(Type from, Type to) {
  cells_[from].link = to;
  trail_.push_back(from);
}

bool Unifier::unify(Type a, Type b) {
  struct Task {
    Type left;
    Type right;
    bool arguments_done;
  };
  Stack<Task> tasks{{a, b, false}};
  while (!tasks.empty()) {
    store_.spend();
    Type left = find(tasks.back().left);
    Type right = find(tasks.back().right);
    const bool arguments_done = tasks.back().arguments_done;
    tasks.pop_back();
    if (left == right) continue;
    // Newer cells point at older ones, which keeps chains short.
    if (is_unknown(right) && (!is_unknown(left) || left < right)) std::swap(left, right);
    if (is_unknown(left)) {
      if (contains(right, left)) return false;
      link(left, right);
    } else if (cells_[left].given && cells_[right].given) {
      if (cells_[left].given != cells_[right].given) return false;
    } else if (cells_[left].constructor != cells_[right].constructor) {
      return false;
    } else if (arguments_done) {
      // The two are equal by now. Merging them keeps shared types from being compared again.
      link(std::max(left, right), std::min(left, right));
    } else {
      tasks.push_back({left, right, true});
      for (std::size_t i = 0; i < cells_[left].constructor->children.size(); ++i) {
        tasks.push_back({argument(left, i), argument(right, i), false});
      }
    }
  }
  return true;
}

// An unknown's first use needs no occurs check, so handing a type down a term costs nothing.
bool Unifier::unify(const TypePattern& pattern, Type type, Instance& instance) {
  type = find(type);
  if (pattern.constructor == nullptr && instance[pattern.unknown] == kUnset) {
    instance[pattern.unknown] = type;
    return true;
  }
  if (pattern.constructor == nullptr || is_unknown(type)) {
    return unify(build(pattern, instance), type);
  }
  if (pattern.constructor != cells_[type].constructor) return false;
  for (std::size_t i = 0; i < pattern.arguments.size(); ++i) {
    if (!unify(pattern.arguments[i], argument(type, i), instance)) return false;
  }
  return true;
}

void Unifier::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back()) cells_[trail_.back()].link = kUnset;
  cells_.resize(mark.cells);
  arguments_.resize(mark.arguments);
}

Term Unifier::to_term(Type type) {
  std::unordered_map<Type, Term> terms;
  std::vector<Type> pending{find(type)};
  while (!pending.empty()) {
    const Type part = pending.back();
    const Cell cell = cells_[part];
    if (is_unknown(part)) {
      const Term name = store_.free("α" + std::to_string(names_.size() + 1));
      terms[part] = names_.try_emplace(part, name).first->second;
    } else if (cell.given) {
      terms[part] = cell.given;
    } else {
      std::vector<Term> arguments;
      while (arguments.size() < cell.constructor->children.size()) {
        const Type next = find(argument(part, arguments.size()));
        if (!terms.contains(next)) {
          pending.push_back(next);
          break;
        }
        arguments.push_back(terms[next]);
      }
      if (pending.back() != part) continue;
      terms[part] = store_.make(*cell.constructor, arguments);
    }
    pending.pop_back();
  }
  return terms.at(find(type));
}

}  // namespace certcheck
