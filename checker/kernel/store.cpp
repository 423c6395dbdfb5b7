#include "kernel/store.h"

#include <algorithm>
#include <limits>
#include <unordered_map>
#include <utility>

namespace certcheck {
namespace {

constexpr std::size_t kFirstTableSize = 256;
constexpr std::size_t kGarbageWorthCollecting = 30'000;

std::uint32_t mix(std::uint32_t hash, std::uint64_t value) {
  return static_cast<std::uint32_t>(((hash + (value << 1U) + 1) * 0x9E3779B97F4A7C15U) >> 32U) ^
         (hash << 7U);
}

bool same_content(const Term::Node& a, const Term::Node& b) {
  if (a.hash != b.hash || a.kind != b.kind || a.length != b.length) return false;
  if (a.kind != Kind::construct)
    return a.loose == b.loose && a.sort == b.sort && Term(&a).text() == Term(&b).text();
  return a.constructor == b.constructor &&
         std::equal(a.slots, a.slots + a.length, b.slots,
                    [](Term x, Term y) { return x.node() == y.node(); });
}

ClassSet classify(const Constructor& constructor, std::span<const Term> slots) {
  ClassSet classes = 0;
  for (const Constructor::Production& production : constructor.productions) {
    bool fits = true;
    for (std::size_t i = 0; fits && i < production.children.size(); ++i) {
      fits = (slots[i].classes(*constructor.grammar) & production.children[i]) != 0;
    }
    if (fits) classes |= production.classes;
  }
  return classes;
}

Term::Node construct_key(const Constructor& constructor, std::span<const Term> slots) {
  Term::Node key{};
  key.constructor = &constructor;
  key.slots = slots.data();
  key.length = static_cast<std::uint32_t>(slots.size());
  key.hash = mix(0, std::hash<const void*>{}(&constructor));
  for (const Term slot : slots) key.hash = mix(key.hash, std::hash<const void*>{}(slot.node()));
  return key;
}

}  // namespace

Store::Store(const Limits& limits)
    : limits_(limits),
      memory_(std::make_unique<std::pmr::monotonic_buffer_resource>()),
      table_(kFirstTableSize) {
  // Sizes are cached in 32 bits.
  limits_.term_size =
      std::min<std::uint64_t>(limits_.term_size, std::numeric_limits<std::uint32_t>::max());
}

const Term::Node*& Store::place_of(const Node& key) {
  const std::size_t mask = table_.size() - 1;
  std::size_t i = key.hash & mask;
  while (table_[i] != nullptr && !same_content(*table_[i], key)) i = (i + 1) & mask;
  return table_[i];
}

Term::Node* Store::insert(const Node& key) {
  if (count_ >= limits_.stored_nodes) throw LimitReached("stored-nodes", limits_.stored_nodes);
  if (++count_ * 2 > table_.size()) {
    for (const Node* node : std::exchange(table_, std::vector<const Node*>(table_.size() * 2))) {
      if (node != nullptr) place_of(*node) = node;
    }
  }
  std::pmr::polymorphic_allocator<> allocator(memory_.get());
  Node* node = allocator.new_object<Node>(key);
  if (key.kind == Kind::construct) {
    Term* slots = allocator.allocate_object<Term>(key.length);
    std::uninitialized_copy_n(key.slots, key.length, slots);
    node->slots = slots;
  } else {
    char* text = allocator.allocate_object<char>(key.length);
    std::copy_n(key.text, key.length, text);
    node->text = text;
  }
  if (node->nameless == nullptr) node->nameless = node;
  place_of(*node) = node;
  return node;
}

// Null if the node holds no names, and so is its own twin.
const Term::Node* Store::nameless_twin(const Node& node) {
  Stack<Term> children;
  bool named = node.length != node.arity;
  for (std::size_t i = 0; i < node.arity; ++i) {
    children.emplace_back(node.slots[i].node()->nameless);
    named = named || children.back().node() != node.slots[i].node();
  }
  if (!named) return nullptr;
  const Node key = construct_key(*node.constructor, {children.data(), children.size()});
  if (const Node* known = place_of(key)) return known;
  Node twin = node;
  twin.slots = key.slots;
  twin.length = key.length;
  twin.hash = key.hash;
  return insert(twin);
}

Term Store::make(const Constructor& constructor, std::span<const Term> slots) {
  spend();
  Node node = construct_key(constructor, slots);
  if (const Node* known = place_of(node)) return Term(known);

  node.arity = static_cast<std::uint8_t>(constructor.children.size());
  node.classes = classify(constructor, slots);
  std::uint64_t size = 1;
  for (std::size_t i = 0; i < node.arity; ++i) {
    const Node& child = *slots[i].node();
    const auto binders = static_cast<std::uint32_t>(constructor.children[i].binders.size());
    node.loose = std::max(node.loose, child.loose - std::min(child.loose, binders));
    node.has_free = node.has_free || child.has_free;
    node.depth = std::max(node.depth, child.depth + 1);
    size += child.size;
  }
  if (size > limits_.term_size) throw LimitReached("term-size", limits_.term_size);
  if (node.depth > limits_.term_depth) throw LimitReached("term-depth", limits_.term_depth);
  node.size = static_cast<std::uint32_t>(size);
  node.nameless = nameless_twin(node);
  return Term(insert(node));
}

Term Store::with_child(Term parent, std::size_t index, Term child) {
  Stack<Term> slots(parent.slots().begin(), parent.slots().end());
  slots[index] = child;
  return make(*parent.constructor(), {slots.data(), slots.size()});
}

Term Store::intern_leaf(const Node& key) {
  has_sorted_variables_ = has_sorted_variables_ || key.sort != 0;
  const Node* known = place_of(key);
  return Term(known != nullptr ? known : insert(key));
}

Term Store::bound(std::uint32_t index, VariableSort sort) {
  Node key{};
  key.sort = sort;
  key.kind = Kind::bound;
  key.loose = index + 1;
  key.size = 1;
  key.hash = mix(1, index);
  return intern_leaf(key);
}

Term Store::leaf(Kind kind, std::string_view text, VariableSort sort) {
  while (kind == Kind::numeral && text.size() > 1 && text.front() == '0') text.remove_prefix(1);
  Node key{};
  key.kind = kind;
  key.sort = sort;
  key.text = text.data();
  key.length = static_cast<std::uint32_t>(text.size());
  key.size = 1;
  key.has_free = kind == Kind::free;
  key.hash = mix(2, std::hash<std::string_view>{}(text));
  return intern_leaf(key);
}

Term Store::adopt(Term foreign) {
  std::unordered_map<const Node*, Term> copies;
  std::vector<Term> pending{foreign};
  while (!pending.empty()) {
    const Term term = pending.back();
    Stack<Term> slots;
    for (const Term slot : term.slots()) {
      const auto copy = copies.find(slot.node());
      copy == copies.end() ? pending.push_back(slot) : slots.push_back(copy->second);
    }
    if (slots.size() != term.slots().size()) continue;
    pending.pop_back();
    copies[term.node()] = term.kind() == Kind::construct
                              ? make(*term.constructor(), {slots.data(), slots.size()})
                          : term.kind() == Kind::bound ? bound(term.index(), term.sort())
                                                       : leaf(term.kind(), term.text());
  }
  return copies.at(foreign.node());
}

void Store::collect_if_worthwhile(std::span<Term* const> roots) {
  if (count_after_collection_ == 0) count_after_collection_ = count_;  // all is alive at first
  if (count_ < 2 * count_after_collection_ + kGarbageWorthCollecting) return;
  Store fresh(limits_);
  std::vector<Term> copies;
  for (const Term* root : roots) {
    fresh.refuel();
    copies.push_back(*root ? fresh.adopt(*root) : Term());
  }
  for (std::size_t i = 0; i < roots.size(); ++i) *roots[i] = copies[i];
  fresh.count_after_collection_ = fresh.count_;
  *this = std::move(fresh);
}

}  // namespace certcheck
