#include "core/judgments/unifier.h"

#include <utility>

namespace certcheck {

Cell Unifier::add(const Node& node) {
  store_.spend();
  nodes_.push_back(node);
  return static_cast<Cell>(nodes_.size() - 1);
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
    const Constructor* own =
        part.constructor() != nullptr ? grammar.constructor(part.constructor()->name) : nullptr;
    if (own == nullptr || own->slots.size() != part.slots().size() ||
        own->slots.size() != part.arity())
      return kNoCell;
    nodes_[cell] = {own, {}, static_cast<std::uint32_t>(arguments_.size())};
    for (const Term child : part.slots())
      pending.emplace_back(child, arguments_.emplace_back(unknown()));
  }
  return whole;
}

void Unifier::begin(const Rule& rule, Instance& instance) {
  store_.spend();
  instance.values.clear();
  instance.abstractions.clear();
  for (const Variable& variable : rule.variables)
    instance.values.push_back(variable.role == Variable::Role::name ? new_name(&variable)
                                                                    : kNoCell);
}

Cell Unifier::build(const Schema& schema, Instance& instance) {
  if (schema.sort == Schema::Sort::literal) return given(store_.leaf(schema.kind, schema.text));
  if (schema.sort != Schema::Sort::construct) {
    std::uint32_t& value = instance.values[schema.variable];
    if (schema.sort != Schema::Sort::name && schema.sort != Schema::Sort::binder)
      return value == kNoCell ? value = unknown() : value;
    return given(leaf_for(value, sort_of(terms_, names_[value].first->classes)));
  }
  Cells built;
  for (const Schema& slot : schema.parts) built.push_back(build(slot, instance));
  if (!schema.constructor->binders.empty()) {
    built.insert(built.begin(), unknown());
    instance.abstractions.push_back({schema.constructor, built});
    return built.front();
  }
  arguments_.insert(arguments_.end(), built.begin(), built.end());
  return add(
      {schema.constructor, {}, static_cast<std::uint32_t>(arguments_.size() - built.size())});
}

Cell Unifier::find(Cell cell) {
  for (; nodes_[cell].link != kNoCell; cell = nodes_[cell].link) store_.spend();
  return cell;
}

// Visits each unknown and each given term in the cell, until `visit` says true.
bool Unifier::any_leaf(Cell cell, const auto& visit) {
  ++visit_;
  for (Stack<Cell> pending{cell}; !pending.empty();) {
    store_.spend();
    const Cell part = find(pending.back());
    pending.pop_back();
    if (std::exchange(nodes_[part].visit, visit_) == visit_) continue;
    const Node node = nodes_[part];
    const bool is_built = node.constructor != nullptr && !node.given;
    if (!is_built && visit(part)) return true;
    for (std::size_t i = 0; is_built && i < node.constructor->children.size(); ++i)
      pending.push_back(arguments_[node.detail + i]);
  }
  return false;
}

Cell Unifier::first_unknown(Cell cell) {
  return any_leaf(cell, [&](Cell leaf) { return nodes_[cell = leaf].is_unknown(); }) ? cell
                                                                                     : kNoCell;
}

// The occurs check, and the check that no name leaves its scope. The value's own unknowns inherit
// that scope.
bool Unifier::can_become(Cell unknown, Cell value) {
  const Name horizon = nodes_[unknown].detail;
  return !any_leaf(value, [&](Cell leaf) {
    if (nodes_[leaf].given)
      return horizon < names_.size() && names_needed(closed_term(leaf)) > horizon;
    if (nodes_[leaf].detail > horizon)
      trail_.emplace_back(leaf, std::exchange(nodes_[leaf].detail, horizon));
    return leaf == unknown;
  });
}

bool Unifier::unify(Cell a, Cell b) {
  const auto link = [&](Cell from, Cell to) {
    nodes_[from].link = to;
    trail_.emplace_back(from, nodes_[from].detail);
  };
  for (Stack<std::tuple<Cell, Cell, bool>> tasks{{a, b, false}}; !tasks.empty();) {
    store_.spend();
    auto [left, right, has_equal_arguments] = tasks.back();
    tasks.pop_back();
    if ((left = find(left)) == (right = find(right))) continue;
    // Newer cells point at older ones, which keeps chains short.
    if (nodes_[right].is_unknown() && (!nodes_[left].is_unknown() || left < right))
      std::swap(left, right);
    const Node one = nodes_[left];
    const Node other = nodes_[right];
    if (one.is_unknown()) {
      if (!can_become(left, right)) return false;
      link(left, right);
    } else if (one.constructor != other.constructor) {
      return false;
    } else if (one.given && other.given) {
      const bool is_plainly_so = one.detail == other.detail && one.given == other.given;
      if (!is_plainly_so && closed_term(left) != closed_term(right)) return false;
    } else if (has_equal_arguments) {  // merging them keeps shared parts from being compared again
      one.given || (!other.given && left < right) ? link(right, left) : link(left, right);
    } else {
      tasks.emplace_back(left, right, true);
      for (std::size_t i = 0; i < one.constructor->children.size(); ++i)
        tasks.emplace_back(child_of(left, i), child_of(right, i), false);
    }
  }
  return true;
}

// An unknown's first use needs no occurs check, so handing a type down a term costs nothing. The
// instance's names are new, so the cell cannot mention them.
bool Unifier::unify(const Schema& schema, Cell cell, Instance& instance) {
  cell = find(cell);
  if (schema.sort == Schema::Sort::metavariable && instance.values[schema.variable] == kNoCell) {
    instance.values[schema.variable] = cell;
    return true;
  }
  if (schema.sort != Schema::Sort::construct || is_open(cell))
    return unify(build(schema, instance), cell);
  if (schema.constructor != nodes_[cell].constructor) return false;
  const std::size_t children = schema.constructor->children.size();
  Names names;
  for (const Schema& name : std::span(schema.parts).subspan(children))
    names.push_back(instance.values[name.variable]);
  for (std::size_t i = 0; i < children; ++i) {
    if (!unify(schema.parts[i], child_of(cell, i, names), instance)) return false;
  }
  return true;
}

void Unifier::undo(const Mark& mark) {
  for (; trail_.size() > mark.trail; trail_.pop_back()) {
    nodes_[trail_.back().first].link = kNoCell;
    nodes_[trail_.back().first].detail = trail_.back().second;
  }
  nodes_.resize(mark.nodes);
  arguments_.resize(mark.arguments);
  names_.resize(mark.names);
  frames_.entries.resize(mark.frames);
}

Term Unifier::to_term(Cell cell) {
  if (cell = find(cell); nodes_[cell].given) return closed_term(cell);
  std::unordered_map<Cell, Term> terms;
  for (Stack<Cell> pending{cell}; !pending.empty();) {
    const Cell part = pending.back();
    const Node node = nodes_[part];
    Stack<Term> children;
    for (std::size_t i = 0;
         !node.given && !node.is_unknown() && i < node.constructor->children.size(); ++i) {
      const Cell next = find(child_of(part, i));
      terms.contains(next) ? children.push_back(terms[next]) : pending.push_back(next);
      if (pending.back() != part) break;
    }
    if (pending.back() != part) continue;
    pending.pop_back();
    if (node.is_unknown())
      symbols_.try_emplace(part, store_.free("α" + std::to_string(symbols_.size() + 1)));
    terms[part] = node.is_unknown() ? symbols_[part]
                  : node.given      ? closed_term(part)
                                    : store_.make(*node.constructor, all_of(children));
  }
  return terms.at(cell);
}

}  // namespace certcheck
