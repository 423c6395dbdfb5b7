#include "core/terms/store.h"

#include <bit>
#include <cstring>
#include <unordered_map>
#include <utility>

namespace certcheck {
namespace {

constexpr std::size_t kGarbageWorthCollecting = 30'000;
constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;

ClassSet classify(const Constructor& constructor, std::span<const Term> slots) {
  ClassSet classes = 0;
  for (const Constructor::Production& production : constructor.productions) {
    bool fits = true;
    for (std::size_t i = 0; fits && i < production.children.size(); ++i)
      fits = (slots[i].classes(*constructor.grammar) & production.children[i]) != 0;
    if (fits) classes |= production.classes;
  }
  return classes;
}

std::uint64_t head_of(const Term::Node& node) {
  if (node.kind == Kind::construct)
    return std::hash<const void*>()(Term(&node).constructor()) << 8U;
  return (std::uint64_t{node.loose} << 8U | node.sort) << 8U | static_cast<std::uint8_t>(node.kind);
}

std::string_view bytes_of(std::span<const Term> slots) {
  return {reinterpret_cast<const char*>(slots.data()), slots.size_bytes()};
}

std::string_view payload_of(Term term) {
  return term.kind() == Kind::construct ? bytes_of(term.slots()) : term.text();
}

}  // namespace

Store::Key::Key(const Term::Node& node, std::string_view payload)
    : head(head_of(node)), payload(payload), hash(head * kGoldenRatio) {
  const std::size_t step = node.kind == Kind::construct ? sizeof hash : 1;
  for (std::uint64_t i = 0, word = 0; i < payload.size(); i += step) {
    step == 1 ? std::memcpy(&word, &payload[i], 1) : std::memcpy(&word, &payload[i], sizeof word);
    hash = (std::rotl(hash, 29) ^ word) * kGoldenRatio;
  }
}

Term& Store::place_of(const Key& key) {
  for (std::size_t i = (key.hash >> 32U) * table_.size() >> 32U;;
       i = i + 1 == table_.size() ? 0 : i + 1) {
    Term& term = table_[i];
    if (!term || (term.node()->tag == (key.hash >> 26U & 63U) &&
                  head_of(*term.node()) == key.head && payload_of(term) == key.payload))
      return term;
  }
}

void Store::reserve(std::size_t places) {
  if (places <= table_.size()) return;
  for (const Term term : std::exchange(table_, std::vector<Term>(places))) {
    if (term) place_of({*term.node(), payload_of(term)}) = term;
  }
}

// A large table is kept fuller, because memory matters more there.
Term Store::insert(const auto& node, const Key& key, Term twin) {
  if (count_ >= limits_.stored_nodes) throw LimitReached("stored-nodes", limits_.stored_nodes);
  if (++count_ > table_.size() / 5 * (table_.size() > 1'000'000 ? 4 : 2))
    reserve(2 * table_.size());
  auto* made = new (memory_->allocate(sizeof node + key.payload.size() + (twin ? sizeof twin : 0),
                                      alignof(Term))) auto(node);
  char* end = std::ranges::copy(key.payload, reinterpret_cast<char*>(made + 1)).out;
  if (twin) new (end) Term(twin);
  made->has_twin = static_cast<bool>(twin);
  made->tag = key.hash >> 26U & 63U;
  return place_of(key) = Term(made);
}

Term Store::make(const Constructor& constructor, std::span<const Term> slots) {
  spend();
  Term::Branch node{{}, &constructor, 0};
  const Key key(node, bytes_of(slots));
  if (const Term known = place_of(key)) return known;
  node.arity = static_cast<std::uint8_t>(constructor.children.size());
  node.classes = classify(constructor, slots);
  std::uint64_t size = 1;
  Stack<Term> nameless;
  for (std::size_t i = 0; i < node.arity; ++i) {
    const auto binders = static_cast<std::uint32_t>(constructor.children[i].binders.size());
    node.loose = std::max(node.loose, slots[i].loose() - std::min(slots[i].loose(), binders));
    node.has_free = node.has_free || slots[i].has_free_variable();
    node.depth = std::max(node.depth, slots[i].node()->depth + 1);
    size += slots[i].size();
    nameless.emplace_back(slots[i].nameless());
  }
  if (size > std::min<std::uint64_t>(limits_.term_size, UINT32_MAX))
    throw LimitReached("term-size", limits_.term_size);
  if (node.depth > limits_.term_depth) throw LimitReached("term-depth", limits_.term_depth);
  node.size = static_cast<std::uint32_t>(size);
  if (std::ranges::equal(slots, nameless, {}, &Term::node, &Term::node)) return insert(node, key);
  const Key of_the_twin(node, bytes_of(all_of(nameless)));
  const Term twin = place_of(of_the_twin);
  return insert(node, key, twin ? twin : insert(node, of_the_twin));
}

Term Store::with_child(Term parent, std::size_t index, Term child) {
  Stack<Term> slots(parent.slots().begin(), parent.slots().end());
  slots[index] = child;
  return make(*parent.constructor(), all_of(slots));
}

Term Store::sequence(const Grammar& grammar, std::span<const Term> elements, Term rest) {
  if (!rest) rest = make(*grammar.end, {});
  for (std::size_t i = elements.size(); i-- > 0;)
    rest = make(*grammar.link, std::array{elements[i], rest});
  return rest;
}

Term Store::leaf(Kind kind, std::string_view text, VariableSort sort, std::uint32_t loose) {
  while (kind == Kind::numeral && text.size() > 1 && text.front() == '0') text.remove_prefix(1);
  has_sorted_variables_ = has_sorted_variables_ || sort != 0;
  const Term::Node node{static_cast<std::uint32_t>(text.size()),
                        loose,
                        0,
                        kind,
                        sort,
                        0,
                        kind == Kind::free,
                        false,
                        0};
  const Key key(node, text);
  const Term known = place_of(key);
  return known ? known : insert(node, key);
}

Term Store::adopt(Term foreign) {
  std::unordered_map<const Term::Node*, Term> copies;
  for (std::vector<Term> pending{foreign}; !pending.empty();) {
    const Term term = pending.back();
    Stack<Term> slots;
    for (const Term slot : term.slots()) {
      const auto copy = copies.find(slot.node());
      copy == copies.end() ? pending.push_back(slot) : slots.push_back(copy->second);
    }
    if (slots.size() != term.slots().size()) continue;
    pending.pop_back();
    copies[term.node()] = term.kind() == Kind::construct
                              ? make(*term.constructor(), all_of(slots))
                              : leaf(term.kind(), term.text(), term.sort(), term.loose());
  }
  return copies.at(foreign.node());
}

void Store::collect_if_worthwhile(std::span<Term* const> roots) {
  if (count_after_collection_ == 0) count_after_collection_ = count_;  // all is alive at first
  if (count_ < 2 * count_after_collection_ + kGarbageWorthCollecting) return;
  Store fresh(limits_);
  fresh.reserve(table_.size());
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
