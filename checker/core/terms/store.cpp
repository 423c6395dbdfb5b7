#include "core/terms/store.h"

#include <algorithm>
#include <memory_resource>
#include <unordered_map>

#include "core/basics/deep_recursion.h"

namespace certcheck {

class Store::Arena : public std::pmr::monotonic_buffer_resource {};

namespace {

constexpr size_t kGarbageWorthCollecting = 30'000;  // nodes
constexpr size_t kBytesOfTextPerNode = 5;

bool fits(const Production& production, const Grammar& grammar, std::span<const Term> children) {
  for (size_t i = 0; i < children.size(); ++i) {
    if (!children[i].is_in(grammar, production.children[i])) return false;
  }
  return true;
}

ClassSet classes_over(const Constructor& constructor, std::span<const Term> children) {
  ClassSet classes = 0;
  for (const Production& production : constructor.productions) {
    if (fits(production, *constructor.grammar, children)) classes |= production.classes;
  }
  return classes;
}

using Copies = std::unordered_map<const Term::Node*, Term>;

Term copy_into(Store& store, Term term, Copies& copies) {
  if (term.kind() == Kind::bound) return store.bound(term.index(), term.sort());
  if (term.constructor() == nullptr) return store.leaf(term.kind(), term.text(), term.sort());
  const auto known = copies.find(term.node());
  if (known != copies.end()) return known->second;
  Terms slots;
  for (const Term slot : term.slots())
    slots.push_back(deeper([&] { return copy_into(store, slot, copies); }));
  const Term copy = store.make(*term.constructor(), slots);
  copies.emplace(term.node(), copy);
  return copy;
}

}  // namespace

Store::Store(const Limits& limits) : limits_(limits), arena_(std::make_unique<Arena>()) {}
Store::Store(Store&& other) noexcept = default;
Store& Store::operator=(Store&& other) noexcept = default;
Store::~Store() = default;

// Writes the node, then the key's payload, and then `last` unless that is null.
template <class Node>
Term Store::add(const Node& node, const NodeKey& key, Term last) {
  require_within(table_.size() + 1, limits_.stored_nodes, "stored-nodes");
  const size_t bytes = sizeof node + key.payload.size() + (last ? sizeof last : 0);
  auto* made = new (arena_->allocate(bytes, alignof(Node))) Node(node);
  char* end = std::ranges::copy(key.payload, reinterpret_cast<char*>(made + 1)).out;
  if (last) new (end) Term(last);
  table_.add(key, Term(made));
  return Term(made);
}

Term Store::make(const Constructor& constructor, std::span<const Term> slots) {
  assert(slots.size() == constructor.slots.size());
  spend();
  const NodeKey key = NodeKey::of_branch(constructor, slots);
  if (const Term known = table_.find(key)) return known;

  const std::span<const Term> children = slots.first(constructor.arity());
  Term::Branch node = branch_over(constructor, children);
  Terms nameless;
  for (const Term child : children) nameless.emplace_back(child.nameless());
  const NodeKey twins_key = NodeKey::of_branch(constructor, nameless);
  if (twins_key == key) return add(node, key);

  Term twin = table_.find(twins_key);
  if (!twin) twin = add(node, twins_key);
  node.has_twin = true;
  return add(node, key, twin);
}

Term::Branch Store::branch_over(const Constructor& constructor,
                                std::span<const Term> children) const {
  Term::Branch node;
  node.constructor = &constructor;
  node.arity = static_cast<uint8_t>(children.size());
  node.classes = classes_over(constructor, children);
  uint64_t size = 1;
  for (size_t i = 0; i < children.size(); ++i) {
    const Term child = children[i];
    const auto binders = static_cast<uint32_t>(constructor.children[i].binders.size());
    if (child.loose() > binders) node.loose = std::max(node.loose, child.loose() - binders);
    if (child.has_free_variable()) node.has_free_variable = true;
    node.depth = std::max(node.depth, child.depth() + 1);
    size += child.size();
  }
  require_within(size, std::min<uint64_t>(limits_.term_size, UINT32_MAX), "term-size");
  require_within(node.depth, limits_.term_depth, "term-depth");
  node.size = static_cast<uint32_t>(size);
  return node;
}

Term Store::with_child(Term parent, size_t index, Term child) {
  assert(index < parent.arity());
  Terms slots(parent.slots().begin(), parent.slots().end());
  slots[index] = child;
  return make(*parent.constructor(), slots);
}

Term Store::leaf(Kind kind, std::string_view text, VariableSort sort) {
  assert(kind != Kind::construct && kind != Kind::bound);
  while (kind == Kind::numeral && text.size() > 1 && text.front() == '0') text.remove_prefix(1);
  Term::Word node;
  node.kind = kind;
  node.sort = sort;
  node.has_free_variable = kind == Kind::free;
  node.length = static_cast<uint32_t>(text.size());
  const NodeKey key = NodeKey::of_leaf(node, text);
  if (const Term known = table_.find(key)) return known;
  return add(node, key);
}

Term Store::bound(uint32_t index, VariableSort sort) {
  Term::Bound node;
  node.kind = Kind::bound;
  node.sort = sort;
  node.loose = index + 1;
  const NodeKey key = NodeKey::of_leaf(node, {});
  if (const Term known = table_.find(key)) return known;
  if (sort != VariableSort::none) {
    node.has_twin = true;
    node.twin = bound(index).node();
  }
  return add(node, key);
}

Term Store::adopt(Term term) {
  Copies copies;
  return copy_into(*this, term, copies);
}

void Store::reserve_for_text(size_t bytes) { table_.reserve(bytes / kBytesOfTextPerNode); }

void Store::collect_if_worthwhile(std::span<Term* const> roots) {
  assert(searches_ == 0);
  if (size_after_collection_ == 0) size_after_collection_ = table_.size();  // all is alive at first
  if (table_.size() < 2 * size_after_collection_ + kGarbageWorthCollecting) return;
  Store fresh(limits_);
  fresh.table_.reserve(table_.places());
  for (Term* root : roots) {
    fresh.refuel();
    if (*root) *root = fresh.adopt(*root);
  }
  *this = std::move(fresh);
  size_after_collection_ = table_.size();
}

uint64_t Store::enter_search() {
  require_within(searches_ + 1, limits_.premise_depth, "premise-depth");
  ++searches_;
  return searches_;
}

void Store::leave_search() {
  assert(searches_ > 0);
  --searches_;
}

}  // namespace certcheck
