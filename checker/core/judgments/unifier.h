// Terms under construction: first-order unification with an occurs check and undo.
//
// A binder is opened with a new name, and no unknown that is older than a name may come to mention
// it. A given term is opened lazily, so going under a binder costs nothing. No binder is ever built
// around an unknown: that is left to an abstraction, which is opened or closed later.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

// Lists of names that share their outer ends. Skip links make a search logarithmic.
using Scope = uint32_t;  // 0 is the empty one
struct Scopes {
  struct Entry {
    Scope outer, skip;
    uint32_t depth, name, value;
  };

  Scope extend(Scope outer, uint32_t name, uint32_t value = 0) {
    const Entry parent = entries[outer], skipped = entries[parent.skip];
    const bool even = parent.depth - skipped.depth == skipped.depth - entries[skipped.skip].depth;
    entries.push_back({outer, even ? skipped.skip : outer, parent.depth + 1, name, value});
    return static_cast<Scope>(entries.size() - 1);
  }

  // The innermost entry whose `key` is at most `wanted`, or one of depth 0. Keys must grow inwards.
  Entry find(Scope at, uint32_t Entry::*key, uint32_t wanted) const {
    while (at != 0 && entries[at].*key > wanted)
      at = entries[entries[at].skip].*key > wanted ? entries[at].skip : entries[at].outer;
    return entries[at];
  }

  std::vector<Entry> entries{{}};
};

using Cell = uint32_t;
using Cells = Stack<Cell, 6>;
inline constexpr Cell kNoCell = UINT32_MAX;

class Unifier {
 public:
  using Name = uint32_t;
  using Names = Stack<Name, 6>;
  // One use of a rule. An abstraction's cells are the whole, and then each slot.
  struct Instance {
    uint32_t& of(const Schema& schema) { return values[schema.variable]; }
    Stack<uint32_t> values;  // by variable: a name, or a cell once it has one
    std::vector<std::pair<const Constructor*, Cells>> abstractions;
  };
  struct Mark {
    size_t nodes, parts, trail, names, scopes;
  };

  Unifier(Store& store, const Grammar& terms) : store_(store), terms_(terms) {}

  Cell unknown() { return add({.detail = static_cast<Name>(names_.size())}); }
  Name new_name(const Variable* declared = nullptr) {
    names_.emplace_back(declared, Term());
    return static_cast<Name>(names_.size() - 1);
  }

  // Its free variables are rigid. Each binder that it reaches past has a name, outermost first.
  Cell given(Term term, const Names& names = {}, Scope frame = 0) {
    if (term.loose() == 0) return add({term.constructor(), term});
    for (const Name name : names) frame = scopes.extend(frame, name);
    if (term.kind() == Kind::bound) return add({{}, leaf_at(frame, term.index(), term.sort())});
    return add({term.constructor(), term, frame});
  }

  // A type that is written in a term, read in `grammar` by its constructors' names, if it can be.
  Cell written(Term type, const Grammar& grammar) {
    if (type.kind() == Kind::free && !name_of(type))
      return grammar.constant(type.text()) ? built(grammar.constant(type.text()), {}) : given(type);
    if (type.kind() == Kind::numeral || type.kind() == Kind::string)
      return type.classes(grammar) != 0 ? given(type) : kNoCell;
    const auto* own = type.constructor() ? grammar.constructor(type.constructor()->name) : nullptr;
    if (!own || own->slots.size() != type.arity() || type.slots().size() > type.arity())
      return kNoCell;
    Cells parts;
    for (Term part : type.slots()) parts.push_back(deeper([&] { return written(part, grammar); }));
    return std::ranges::count(parts, kNoCell) > 0 ? kNoCell : built(own, parts);
  }

  void begin(const Rule& rule, Instance& instance) {
    store_.spend();
    instance.values.clear();
    instance.abstractions.clear();
    for (const Variable& own : rule.variables)
      instance.values.push_back(own.role == Variable::Role::name ? new_name(&own) : kNoCell);
  }

  Cell build(const Schema& schema, Instance& instance) {
    if (schema.sort == Schema::Sort::literal) return given(store_.leaf(schema.kind, schema.text));
    if (schema.sort != Schema::Sort::construct) {
      uint32_t& value = instance.of(schema);
      if (schema.sort != Schema::Sort::name && schema.sort != Schema::Sort::binder)
        return value == kNoCell ? value = unknown() : value;
      return given(leaf_for(value, sort_of(terms_, names_[value].first->classes)));
    }
    Cells slots;
    for (const Schema& slot : schema.parts) slots.push_back(build(slot, instance));
    if (schema.constructor->binders.empty()) return built(schema.constructor, slots);
    slots.insert(slots.begin(), unknown());
    return instance.abstractions.emplace_back(schema.constructor, slots).second[0];
  }

  // After a failure of any of the next four, the caller undoes.
  bool unify(Cell a, Cell b) {
    store_.spend();
    if ((a = find(a)) == (b = find(b))) return true;
    // Newer cells point at older ones, which keeps chains short.
    if (is_open(b) && (!is_open(a) || a < b)) std::swap(a, b);
    if (is_open(a)) return can_become(a, b) && link(a, b);
    const Node one = nodes_[a], other = nodes_[b];
    if (one.constructor != other.constructor) return false;
    if (one.given && other.given)
      return (one.detail == other.detail && one.given == other.given) ||
             closed_term(a) == closed_term(b);
    for (size_t i = 0; i < one.constructor->arity(); ++i)
      if (!deeper([&] { return unify(child_of(a, i), child_of(b, i)); })) return false;
    // Merging them keeps shared parts from being compared again.
    return one.given || (!other.given && a < b) ? link(b, a) : link(a, b);
  }

  // An unknown's first use needs no occurs check, so handing a type down a term costs nothing. The
  // instance's names are new, so the cell cannot mention them.
  bool unify(const Schema& schema, Cell cell, Instance& instance) {
    cell = find(cell);
    if (schema.sort == Schema::Sort::metavariable && instance.of(schema) == kNoCell)
      return instance.of(schema) = cell, true;
    if (!schema.constructor || is_open(cell)) return unify(build(schema, instance), cell);
    if (schema.constructor != nodes_[cell].constructor) return false;
    Names names;
    for (const Schema& part : schema.parts)
      if (part.sort == Schema::Sort::binder) names.push_back(instance.of(part));
    for (size_t i = 0; i < schema.constructor->arity(); ++i)
      if (!unify(schema.parts[i], child_of(cell, i, names), instance)) return false;
    return true;
  }

  // For an abstraction whose whole is known.
  bool open(const Constructor& constructor, const Cells& parts) {
    const Cell whole = find(parts[0]);
    if (nodes_[whole].constructor != &constructor) return false;
    Names names;
    for (const Cell name : parts.from(1 + constructor.arity())) {
      if (is_free_in(store_, as_given(name), closed_term(whole))) return false;
      names.push_back(name_of(as_given(name)).value());
    }
    for (size_t i = 0; i < constructor.arity(); ++i)
      if (!unify(parts[1 + i], child_of(whole, i, names))) return false;
    return true;
  }

  // For one whose slots all are.
  bool close(const Constructor& own, Cell whole, Terms slots) {
    const std::span names(&slots[own.arity()], own.binders.size());
    for (size_t i = 0; i < own.arity(); ++i) {
      Names around;
      for (const size_t j : own.children[i].binders) around.push_back(name_of(names[j]).value());
      slots[i] = bind(slots[i], around);
      for (const Term name : names)
        if (is_free_in(store_, name, slots[i])) return false;
    }
    for (Term& name : names) name = spelling_of(name_of(name).value());
    return unify(whole, given(construct(store_, own, slots)));
  }

  Cell find(Cell cell) {
    for (; nodes_[cell].link != kNoCell; cell = nodes_[cell].link) store_.spend();
    return cell;
  }
  Term as_given(Cell cell) { return nodes_[find(cell)].given; }  // its variables may be loose
  const Constructor* constructor_of(Cell cell) { return nodes_[find(cell)].constructor; }
  bool is_open(Cell cell) { return !nodes_[cell = find(cell)].given && !nodes_[cell].constructor; }
  Cell first_unknown(Cell cell) {
    const auto test = [&](Cell leaf) { return is_open(cell = leaf); };
    return any_leaf(cell, ++visits_, test) ? cell : kNoCell;
  }

  // Unknowns become the symbols α1, α2, and so on, the same in every call. A name becomes a free
  // variable that no text can spell.
  Term to_term(Cell cell, std::unordered_map<Cell, Term>&& known = {}) {
    const Node node = nodes_[cell = find(cell)];
    if (node.given && known.empty()) return closed_term(cell);
    Term& term = is_open(cell) ? symbols_[cell] : known[cell];
    if (term) return term;
    if (is_open(cell)) return term = store_.free("α" + std::to_string(symbols_.size()));
    if (node.given) return term = closed_term(cell);
    Terms children;
    for (size_t i = 0; i < node.constructor->arity(); ++i)
      children.push_back(deeper([&] { return to_term(child_of(cell, i), std::move(known)); }));
    return term = store_.make(*node.constructor, children);
  }

  std::optional<Name> name_of(Term leaf) const {
    return leaves_.contains(leaf) ? std::optional(leaves_.at(leaf)) : std::nullopt;
  }

  // Whether it stands for a binder that no rule of this search has opened.
  bool is_bound_outside(Term leaf) const {
    if (const std::optional<Name> name = name_of(leaf)) return names_[*name].first == nullptr;
    return leaf.kind() == Kind::free && leaf.text().find(' ') != std::string_view::npos;
  }

  // A value that mentions no name, apart from the cells that it was found in. Each part has a
  // constructor and children, which are earlier parts, or is a given term, or else is an unknown.
  struct Part {
    const Constructor* constructor = nullptr;
    Term given = {};
    std::vector<size_t> children = {};
  };
  using PartNumbers = std::unordered_map<Cell, size_t>;

  size_t copy_out(Cell cell, std::vector<Part>& parts, PartNumbers& known) {
    store_.spend();
    cell = find(cell);
    if (known.contains(cell)) return known.at(cell);
    const Node node = nodes_[cell];
    Part part{node.constructor, node.given ? closed_term(cell) : Term()};
    for (size_t i = 0; !node.given && node.constructor && i < node.constructor->arity(); ++i)
      part.children.push_back(deeper([&] { return copy_out(child_of(cell, i), parts, known); }));
    parts.push_back(std::move(part));
    return known[cell] = parts.size() - 1;
  }

  // With new unknowns.
  std::vector<Cell> copy_in(const std::vector<Part>& parts) {
    std::vector<Cell> cells;
    cells.reserve(parts.size());
    for (const Part& part : parts) {
      Cells children;
      for (const size_t child : part.children) children.push_back(cells[child]);
      if (part.given) {
        cells.push_back(given(part.given));
      } else {
        cells.push_back(part.constructor != nullptr ? built(part.constructor, children)
                                                    : unknown());
      }
    }
    return cells;
  }

  Term spelling_of(Name name) {
    const auto [declared, spelling] = names_[name];
    return spelling ? spelling : store_.free(declared != nullptr ? declared->name : "x");
  }

  // The names become loose variables, the last being innermost.
  Term bind(Term term, const Names& names) {
    return replace_free(store_, term, [&](Term leaf, uint32_t depth) {
      const auto binder = std::ranges::find(names, name_of(leaf).value_or(kNoCell));
      if (binder == names.end()) return leaf;
      return store_.bound(depth + static_cast<Name>(names.end() - binder - 1), leaf.sort());
    });
  }

  // One more than the newest name in the term.
  Name names_needed(Term term) {
    if (leaves_.empty() || (term.arity() > 0 && term.constructor()->grammar != &terms_)) return 0;
    Name needed = 0;
    replace_free(store_, term, [&](Term leaf, uint32_t) {
      if (const std::optional<Name> name = name_of(leaf)) needed = std::max(needed, *name + 1);
      return leaf;
    });
    return needed;
  }

  Mark mark() const {
    return {nodes_.size(), parts_.size(), trail.size(), names_.size(), scopes.entries.size()};
  }

  void undo(const Mark& mark) {
    for (; trail.size() > mark.trail; trail.pop_back()) {
      nodes_[trail.back().first].link = kNoCell;
      nodes_[trail.back().first].detail = trail.back().second;
    }
    nodes_.resize(mark.nodes);
    parts_.resize(mark.parts);
    names_.resize(mark.names);
    scopes.entries.resize(mark.scopes);
  }

  std::vector<std::pair<Cell, uint32_t>> trail;  // each changed cell, with its detail before
  Scopes scopes;

 private:
  struct Node {
    const Constructor* constructor = nullptr;
    Term given = {};
    // A given term's frame, a built one's first part, or the first name that an unknown may
    // not mention.
    uint32_t detail = 0;
    Cell link = kNoCell;
    uint32_t visit = 0;
  };

  Cell add(const Node& node) {
    store_.spend();
    nodes_.push_back(node);
    return static_cast<Cell>(nodes_.size() - 1);
  }

  Cell built(const Constructor* constructor, const Cells& children) {
    parts_.insert(parts_.end(), children.begin(), children.end());
    return add({constructor, {}, static_cast<uint32_t>(parts_.size() - children.size())});
  }

  bool link(Cell from, Cell to) {
    trail.emplace_back(from, nodes_[from].detail);
    return nodes_[from].link = to, true;
  }

  Cell child_of(Cell whole, size_t child, const Names& binders = {}) {
    const Node node = nodes_[whole];
    if (!node.given) return parts_[node.detail + child];
    Names around;
    for (const size_t binder : node.constructor->children[child].binders) {
      Term& spelling = names_[around.emplace_back(binders.at(binder))].second;
      if (!spelling) spelling = node.given.binder(binder);
    }
    return given(node.given.child(child), around, node.detail);
  }

  // Tests each unknown and each given term in the cell once.
  bool any_leaf(Cell cell, uint32_t visit, const auto& test) {
    store_.spend();
    if (std::exchange(nodes_[cell = find(cell)].visit, visit) == visit) return false;
    if (nodes_[cell].given || nodes_[cell].constructor == nullptr) return test(cell);
    for (size_t i = 0; i < nodes_[cell].constructor->arity(); ++i)
      if (deeper([&] { return any_leaf(child_of(cell, i), visit, test); })) return true;
    return false;
  }

  // The occurs check, and that no name leaves its scope. The value's unknowns inherit that scope.
  bool can_become(Cell unknown, Cell value) {
    const Name horizon = nodes_[unknown].detail;
    return !any_leaf(value, ++visits_, [&](Cell leaf) {
      Node& node = nodes_[leaf];
      if (node.given) return horizon < names_.size() && names_needed(closed_term(leaf)) > horizon;
      if (node.detail > horizon) trail.emplace_back(leaf, std::exchange(node.detail, horizon));
      return leaf == unknown;
    });
  }

  // A search inside another has names of its own, and takes the outer ones for free variables.
  Term leaf_for(Name name, VariableSort sort) {
    const std::string text = std::to_string(store_.searches) + " " + std::to_string(name);
    return leaves_.try_emplace(store_.leaf(Kind::free, text, sort), name).first->first;
  }

  Term leaf_at(Scope frame, uint32_t index, VariableSort sort) {
    const uint32_t depth = scopes.entries[frame].depth - index;
    const Name name = scopes.find(frame, &Scopes::Entry::depth, depth).name;
    const Variable* declared = names_[name].first;
    return leaf_for(name, declared != nullptr ? sort_of(terms_, declared->classes) : sort);
  }

  Term closed_term(Cell cell) {
    return replace_loose(store_, nodes_[cell].given, 0, [&](Term variable, uint32_t depth) {
      return leaf_at(nodes_[cell].detail, variable.index() - depth, variable.sort());
    });
  }

  Store& store_;
  const Grammar& terms_;
  std::vector<Node> nodes_;
  std::vector<Cell> parts_;
  std::vector<std::pair<const Variable*, Term>> names_;  // with what its first binder calls it
  uint32_t visits_ = 0;
  std::unordered_map<Cell, Term> symbols_;
  std::unordered_map<Term, Name> leaves_;  // that stand for names
};

}  // namespace certcheck
