#include "kernel/unifier.h"

#include <algorithm>
#include <string>
#include <utility>

namespace certcheck {

Cell Unifier::add(const Node& node) {
  store_.spend();
  nodes_.push_back(node);
  return static_cast<Cell>(nodes_.size() - 1);
}

Cell Unifier::unknown() { return add({.detail = static_cast<Name>(names_.size())}); }

Cell Unifier::given(Term term, Scopes::Scope frame) {
  if (term.kind() != Kind::bound)
    return add({term.constructor(), term, term.loose() == 0 ? Scopes::kEmpty : frame});
  const auto binder =
      frames_.find(frame, &Scopes::Entry::depth, frames_[frame].depth - term.index());
  return add({nullptr, leaf_for(frames_[binder].name, term.sort())});
}

Cell Unifier::written(Term annotation, const Grammar& grammar) {
  const Cell whole = unknown();
  for (Stack<std::pair<Term, Cell>> pending{{annotation, whole}}; !pending.empty();) {
    const auto [part, cell] = pending.back();
    pending.pop_back();
    if (part.kind() == Kind::free && !name_of(part)) {
      const Constructor* constant = grammar.constant(part.text());
      nodes_[cell] = constant != nullptr ? Node{constant} : Node{nullptr, part};
      continue;
    }
    const Constructor* constructor =
        part.constructor() != nullptr ? grammar.constructor(part.constructor()->name) : nullptr;
    if (constructor == nullptr || constructor->slots.size() != part.slots().size()) return kNoCell;
    nodes_[cell] = {constructor, {}, static_cast<std::uint32_t>(arguments_.size())};
    for (std::size_t i = 0; i < part.arity(); ++i) {
      arguments_.push_back(unknown());
      pending.emplace_back(part.child(i), arguments_.back());
    }
  }
  return whole;
}

void Unifier::begin(const InferenceRule& rule, Instance& instance) {
  store_.spend();
  instance.first_name = static_cast<Name>(names_.size());
  for (const InferenceRule::Name& name : rule.names) new_name(&name);
  instance.cells.assign(rule.unknowns, kNoCell);
  instance.abstractions.clear();
}

Cell Unifier::build(const Skeleton& skeleton, Instance& instance) {
  switch (skeleton.sort) {
    case Skeleton::Sort::unknown:
      if (instance.cells[skeleton.number] == kNoCell) instance.cells[skeleton.number] = unknown();
      return instance.cells[skeleton.number];
    case Skeleton::Sort::name:
      return variable(instance.first_name + static_cast<Name>(skeleton.number));
    case Skeleton::Sort::literal:
      return given(store_.leaf(skeleton.kind, skeleton.text));
    case Skeleton::Sort::construct:
      break;
  }
  Cells built;
  for (const Skeleton& slot : skeleton.slots) built.push_back(build(slot, instance));
  if (!skeleton.constructor->binders.empty()) {
    built.insert(built.begin(), unknown());
    instance.abstractions.push_back({skeleton.constructor, built});
    return built.front();
  }
  const auto first = static_cast<std::uint32_t>(arguments_.size());
  arguments_.insert(arguments_.end(), built.begin(), built.end());
  return add({skeleton.constructor, {}, first});
}

Cell Unifier::find(Cell cell) {
  for (; nodes_[cell].link != kNoCell; cell = nodes_[cell].link) store_.spend();
  return cell;
}

Cell Unifier::argument(Cell cell, std::size_t i) {
  const Node node = nodes_[cell];
  return node.given ? given(node.given.child(i), node.detail) : arguments_[node.detail + i];
}

bool Unifier::is_unknown(Cell cell) const {
  return nodes_[cell].constructor == nullptr && !nodes_[cell].given;
}

// Visits each unknown and each given term in the cell, until `visit` says true.
template <class Visit>
bool Unifier::any_leaf(Cell cell, const Visit& visit) {
  ++visit_;
  for (Stack<Cell> pending{cell}; !pending.empty();) {
    store_.spend();
    const Cell part = find(pending.back());
    pending.pop_back();
    if (std::exchange(nodes_[part].visit, visit_) == visit_) continue;
    const Node node = nodes_[part];
    if (node.given || is_unknown(part)) {
      if (visit(part)) return true;
      continue;
    }
    for (std::size_t i = 0; i < node.constructor->children.size(); ++i)
      pending.push_back(arguments_[node.detail + i]);
  }
  return false;
}

Cell Unifier::first_unknown(Cell cell) {
  return any_leaf(cell, [&](Cell leaf) { return is_unknown(cell = leaf); }) ? cell : kNoCell;
}

// The occurs check, and the check that no name leaves its scope. The value's own unknowns inherit
// that scope.
bool Unifier::can_become(Cell unknown, Cell value) {
  const Name horizon = nodes_[unknown].detail;
  return !any_leaf(value, [&](Cell leaf) {
    if (!is_unknown(leaf))
      return horizon < names_.size() && names_needed(closed_term(leaf)) > horizon;
    if (nodes_[leaf].detail > horizon)
      trail_.push_back({leaf, std::exchange(nodes_[leaf].detail, horizon)});
    return leaf == unknown;
  });
}

bool Unifier::are_the_same(Cell a, Cell b) {
  if (nodes_[a].constructor != nodes_[b].constructor) return false;
  return nodes_[a].detail == nodes_[b].detail && nodes_[a].given == nodes_[b].given
             ? true
             : closed_term(a) == closed_term(b);
}

void Unifier::link(Cell from, Cell to) {
  nodes_[from].link = to;
  trail_.push_back({from, nodes_[from].detail});
}

bool Unifier::unify(Cell a, Cell b) {
  struct Task {
    Cell left;
    Cell right;
    bool arguments_done;
  };
  Stack<Task> tasks{{a, b, false}};
  while (!tasks.empty()) {
    store_.spend();
    Cell left = find(tasks.back().left);
    Cell right = find(tasks.back().right);
    const bool arguments_done = tasks.back().arguments_done;
    tasks.pop_back();
    if (left == right) continue;
    // Newer cells point at older ones, which keeps chains short.
    if (is_unknown(right) && (!is_unknown(left) || left < right)) std::swap(left, right);
    if (is_unknown(left)) {
      if (!can_become(left, right)) return false;
      link(left, right);
    } else if (nodes_[left].given && nodes_[right].given) {
      if (!are_the_same(left, right)) return false;
    } else if (nodes_[left].constructor != nodes_[right].constructor) {
      return false;
    } else if (arguments_done) {
      // The two are equal by now. Merging them keeps shared parts from being compared again.
      if (nodes_[left].given || (!nodes_[right].given && left < right)) std::swap(left, right);
      link(left, right);
    } else {
      tasks.push_back({left, right, true});
      for (std::size_t i = 0; i < nodes_[left].constructor->children.size(); ++i)
        tasks.push_back({argument(left, i), argument(right, i), false});
    }
  }
  return true;
}

// An unknown's first use needs no occurs check, so handing a type down a term costs nothing. The
// instance's names are new, so the cell cannot mention them.
bool Unifier::unify(const Skeleton& skeleton, Cell cell, Instance& instance) {
  cell = find(cell);
  if (skeleton.sort == Skeleton::Sort::unknown && instance.cells[skeleton.number] == kNoCell) {
    instance.cells[skeleton.number] = cell;
    return true;
  }
  if (skeleton.sort != Skeleton::Sort::construct || is_unknown(cell))
    return unify(build(skeleton, instance), cell);
  if (skeleton.constructor != nodes_[cell].constructor) return false;
  const std::size_t children = skeleton.constructor->children.size();
  boost::container::small_vector<Name, 2> names;
  for (const Skeleton& name : std::span(skeleton.slots).subspan(children))
    names.push_back(instance.first_name + static_cast<Name>(name.number));
  for (std::size_t i = 0; i < children; ++i) {
    if (!unify(skeleton.slots[i], child_under(cell, i, {names.data(), names.size()}), instance))
      return false;
  }
  return true;
}

void Unifier::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back()) {
    nodes_[trail_.back().cell].link = kNoCell;
    nodes_[trail_.back().cell].detail = trail_.back().detail;
  }
  nodes_.resize(mark.nodes);
  arguments_.resize(mark.arguments);
  names_.resize(mark.names);
  frames_.shrink_to(mark.frames);
}

Term Unifier::to_term(Cell cell) {
  if (cell = find(cell); nodes_[cell].given) return closed_term(cell);
  std::unordered_map<Cell, Term> terms;
  for (Stack<Cell> pending{cell}; !pending.empty();) {
    const Cell part = pending.back();
    const Node node = nodes_[part];
    if (is_unknown(part)) {
      const Term name = store_.free("α" + std::to_string(symbols_.size() + 1));
      terms[part] = symbols_.try_emplace(part, name).first->second;
    } else if (node.given) {
      terms[part] = closed_term(part);
    } else {
      Stack<Term> arguments;
      while (arguments.size() < node.constructor->children.size()) {
        const Cell next = find(argument(part, arguments.size()));
        if (!terms.contains(next)) {
          pending.push_back(next);
          break;
        }
        arguments.push_back(terms[next]);
      }
      if (pending.back() != part) continue;
      terms[part] = store_.make(*node.constructor, {arguments.data(), arguments.size()});
    }
    pending.pop_back();
  }
  return terms.at(cell);
}

}  // namespace certcheck
