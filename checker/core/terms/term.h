// Hash-consed de Bruijn terms. A node keeps its binders' names, for reports, and then points at its
// nameless twin, so that α-equivalence is one comparison.
#pragma once

#include <bit>
#include <boost/container/small_vector.hpp>
#include <cstring>
#include <unordered_map>
#include <utility>

#include "core/terms/grammar.h"

namespace certcheck {

using Path = std::vector<uint32_t>;

enum class Kind : uint8_t { construct, bound, free, numeral, string };

// In a grammar with several classes of variable, a bound one has its binder's: the bit's number,
// from 1. Any other variable has 0, and is of every class that holds variables. Equality ignores
// it.
using VariableSort = uint8_t;

// A handle that is valid as long as its Store. Terms of different stores are never equal.
class Term {
 public:
  // The text of a free variable or a literal follows its node.
  struct Node {
    uint32_t size;  // in nodes, or for a leaf, of its text
    uint32_t loose, depth;
    Kind kind;
    VariableSort sort = 0;
    uint8_t arity = 0;
    bool has_free : 1 = false, has_twin : 1 = false;
  };
  // Its slots follow it, and then its twin, which has only the children.
  struct Branch : Node {
    const Constructor* constructor;
    ClassSet classes;
  };

  Term() = default;
  explicit Term(const Node* node) : node_(node) {}
  explicit operator bool() const { return node_ != nullptr; }
  // Equality up to renaming of bound variables.
  friend bool operator==(Term a, Term b) { return a.nameless() == b.nameless(); }

  const Node* node() const { return node_; }
  const Node* nameless() const {
    if (!node_->has_twin) return node_;
    if (kind() == Kind::bound) return reinterpret_cast<const Term*>(node_ + 1)->node_;
    return child(slots().size()).node_;
  }
  Kind kind() const { return node_->kind; }
  // Null for variables and literals.
  auto* constructor() const { return kind() == Kind::construct ? branch()->constructor : nullptr; }
  size_t arity() const { return node_->arity; }
  Term child(size_t i) const { return first_slot()[i]; }
  Term binder(size_t i) const { return child(arity() + i); }
  std::span<const Term> slots() const {
    if (kind() != Kind::construct) return {};
    return {first_slot(), node_->has_twin ? constructor()->slots.size() : arity()};
  }
  uint32_t binders_over(size_t child) const {
    return static_cast<uint32_t>(constructor()->children[child].binders.size());
  }
  std::string_view text() const { return {reinterpret_cast<const char*>(node_ + 1), node_->size}; }
  uint32_t index() const { return node_->loose - 1; }  // of a bound variable
  VariableSort sort() const { return node_->sort; }
  uint32_t loose() const { return node_->loose; }  // how many binders it reaches past
  bool has_free_variable() const { return node_->has_free; }
  uint32_t size() const { return kind() == Kind::construct ? node_->size : 1; }

  // Leaves belong to no grammar, so a translation can pass them through unchanged.
  ClassSet classes(const Grammar& grammar) const {
    if (constructor()) return constructor()->grammar == &grammar ? branch()->classes : 0;
    if (kind() == Kind::numeral) return grammar.numerals;
    if (kind() == Kind::string) return grammar.strings;
    const bool is_sorted = sort() > 0 && sort() <= grammar.classes_by_sort.size();
    return is_sorted ? grammar.classes_by_sort[sort() - 1U] : grammar.variables;
  }

 private:
  const Branch* branch() const { return static_cast<const Branch*>(node_); }
  const Term* first_slot() const { return reinterpret_cast<const Term*>(branch() + 1); }

  const Node* node_ = nullptr;
};

inline bool is_part_of_a_sequence(Term term) {
  const Constructor* own = term.constructor();
  return own != nullptr && (own == own->grammar->link || own == own->grammar->end);
}

// It allocates only when it outgrows ordinary terms.
template <class Value, size_t kRoom = 24>
struct Stack : boost::container::small_vector<Value, kRoom> {
  using boost::container::small_vector<Value, kRoom>::small_vector;

  std::span<const Value> from(size_t i) const { return {this->data() + i, this->size() - i}; }
  operator std::span<const Value>() const { return from(0); }
};
using Terms = Stack<Term, 6>;

// Of a sequence, but for a rest of the given size.
inline Terms elements_of(Term chain, uint32_t rest = 1) {
  Terms elements;
  for (; chain.size() > rest; chain = chain.child(1)) elements.push_back(chain.child(0));
  return elements;
}

// The one place where terms are made, and so the place where their limits are enforced.
class Store {
 public:
  explicit Store(const Limits& limits) : limits_(limits) {}

  // `slots` holds the children, then a free variable for each binder's name.
  Term make(const Constructor& constructor, std::span<const Term> slots) {
    spend();
    Term::Branch node{{}, &constructor, 0};
    if (const Term known = table_[place_of(node, bytes_of(slots))]) return known;
    node.arity = static_cast<uint8_t>(constructor.arity());
    for (const auto& [classes, children] : constructor.productions) {
      size_t i = 0;
      while (i < node.arity && (slots[i].classes(*constructor.grammar) & children[i]) != 0) ++i;
      if (i == node.arity) node.classes |= classes;
    }
    uint64_t size = 1;
    Terms nameless;
    for (size_t i = 0; i < node.arity; ++i) {
      const auto binders = static_cast<uint32_t>(constructor.children[i].binders.size());
      node.loose = std::max(node.loose, slots[i].loose() - std::min(slots[i].loose(), binders));
      node.has_free = node.has_free || slots[i].has_free_variable();
      node.depth = std::max(node.depth, slots[i].node()->depth + 1);
      size += slots[i].size();
      nameless.emplace_back(slots[i].nameless());
    }
    require_within(size, std::min<uint64_t>(limits_.term_size, UINT32_MAX), "term-size");
    require_within(node.depth, limits_.term_depth, "term-depth");
    node.size = static_cast<uint32_t>(size);
    const Term twin = intern(node, bytes_of(nameless));
    return bytes_of(slots) == bytes_of(nameless) ? twin : intern(node, bytes_of(slots), twin);
  }

  Term with_child(Term parent, size_t index, Term child) {
    Terms slots(parent.slots().begin(), parent.slots().end());
    slots[index] = child;
    return make(*parent.constructor(), slots);
  }

  // The elements, and then `rest` unless that is null.
  Term sequence(const Grammar& grammar, std::span<const Term> elements, Term rest = {}) {
    if (!rest) rest = make(*grammar.end, {});
    for (auto i = elements.size(); i-- > 0;) rest = make(*grammar.link, Terms{elements[i], rest});
    return rest;
  }

  Term leaf(Kind kind, std::string_view text, VariableSort sort = 0, uint32_t loose = 0) {
    while (kind == Kind::numeral && text.size() > 1 && text.front() == '0') text.remove_prefix(1);
    const Term twin = kind == Kind::bound && sort != 0 ? leaf(kind, text, 0, loose) : Term();
    const auto size = static_cast<uint32_t>(text.size());
    return intern(Term::Node{size, loose, 0, kind, sort, 0, kind == Kind::free}, text, twin);
  }
  Term bound(uint32_t i, VariableSort sort = 0) { return leaf(Kind::bound, "", sort, i + 1); }
  Term free(std::string_view name) { return leaf(Kind::free, name); }

  // Makes room in the table. Growing step by step would hold two tables, at the worst moment.
  void reserve(size_t places) {
    if (places <= table_.size()) return;
    tags_.assign(places, 0);
    for (const Term term : std::exchange(table_, std::vector<Term>(places)))
      if (term) table_[place_of(*term.node(), payload_of(term))] = term;
  }

  // Copies a term of another store into this one.
  Term adopt(Term term, std::unordered_map<const void*, Term>&& copies = {}) {
    if (!term.constructor()) return leaf(term.kind(), term.text(), term.sort(), term.loose());
    Term& copy = copies[term.node()];
    if (copy) return copy;
    Terms slots(term.slots().begin(), term.slots().end());
    for (Term& slot : slots) slot = deeper([&] { return adopt(slot, std::move(copies)); });
    return copy = make(*term.constructor(), slots);
  }

  // Frees all but the roots, which it updates, once garbage outweighs them. Null roots stay null.
  void collect_if_worthwhile(std::span<Term* const> roots) {
    if (count_after_collection_ == 0) count_after_collection_ = count_;  // all is alive at first
    if (count_ < 2 * count_after_collection_ + kGarbageWorthCollecting) return;
    Store fresh(limits_);
    fresh.reserve(table_.size());
    for (Term* root : roots) {
      fresh.refuel();
      if (*root) *root = fresh.adopt(*root);
    }
    *this = std::move(fresh);
    count_after_collection_ = count_;
  }

  void refuel() { spent_ = 0; }  // for a new step, translation or typing
  void spend(uint64_t work = 1) { require_within(spent_ += work, limits_.fuel, "fuel"); }
  const Limits& limits() const { return limits_; }

  uint64_t searches = 0;  // for derivations, that are under way inside one another

 private:
  static constexpr size_t kGarbageWorthCollecting = 30'000;
  static constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;

  // What tells nodes apart: the head, and then the slots or the text.
  static uint64_t head_of(const Term::Node& node) {
    if (auto* own = Term(&node).constructor()) return std::bit_cast<std::uintptr_t>(own) << 8U;
    return (node.loose * 256ULL + node.sort) << 8U | static_cast<uint8_t>(node.kind);
  }
  static std::string_view bytes_of(std::span<const Term> slots) {
    return {reinterpret_cast<const char*>(slots.data()), slots.size_bytes()};
  }
  static std::string_view payload_of(Term term) {
    return term.kind() == Kind::construct ? bytes_of(term.slots()) : term.text();
  }

  // Where the node is, or else the empty place for it, which gets its tag.
  size_t place_of(const Term::Node& node, std::string_view payload) {
    uint64_t hash = head_of(node) * kGoldenRatio;
    const size_t step = node.kind == Kind::construct ? sizeof hash : 1;
    for (uint64_t i = 0, word = 0; i < payload.size(); i += step) {
      step == 1 ? std::memcpy(&word, &payload[i], 1) : std::memcpy(&word, &payload[i], sizeof word);
      hash = (std::rotl(hash, 29) ^ word) * kGoldenRatio;
    }
    const auto tag = static_cast<uint8_t>(hash >> 24U);
    size_t i = (hash >> 32U) * table_.size() >> 32U;
    while (table_[i] && (tags_[i] != tag || head_of(*table_[i].node()) != head_of(node) ||
                         payload_of(table_[i]) != payload))
      if (++i == table_.size()) i = 0;
    tags_[i] = tag;
    return i;
  }

  // A large table is kept fuller, because memory matters more there.
  Term intern(auto node, std::string_view payload, Term twin = {}) {
    if (count_ > tags_.size() / 5 * (tags_.size() > 1'000'000 ? 4 : 2)) reserve(2 * tags_.size());
    Term& place = table_[place_of(node, payload)];
    if (place) return place;
    require_within(++count_, limits_.stored_nodes, "stored-nodes");
    node.has_twin = static_cast<bool>(twin);
    const size_t size = sizeof node + payload.size() + (twin ? sizeof twin : 0);
    auto* made = new (memory_->allocate(size, alignof(Term))) auto(node);
    char* end = std::ranges::copy(payload, reinterpret_cast<char*>(made + 1)).out;
    if (twin) new (end) Term(twin);
    return place = Term(made);
  }

  Limits limits_;
  std::unique_ptr<std::pmr::memory_resource> memory_{new std::pmr::monotonic_buffer_resource};
  std::vector<Term> table_ = std::vector<Term>(256);  // open addressing
  // A byte of each one's hash, which spares a look at most of the nodes that are passed.
  std::vector<uint8_t> tags_ = std::vector<uint8_t>(256);
  uint64_t count_ = 0, count_after_collection_ = 0, spent_ = 0;
};

}  // namespace certcheck

template <>
struct std::hash<certcheck::Term> {
  size_t operator()(certcheck::Term term) const { return hash<const void*>()(term.nameless()); }
};
