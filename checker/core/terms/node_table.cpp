#include "core/terms/node_table.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace certcheck {
namespace {

constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;
constexpr uint8_t kNoTag = 0;
constexpr size_t kLargeTable = 1'000'000;

uint64_t mixed(uint64_t hash, uint64_t word) { return (std::rotl(hash, 29) ^ word) * kGoldenRatio; }

uint64_t hash_of(const NodeKey& key) {
  uint64_t hash = key.head * kGoldenRatio;
  std::string_view rest = key.payload;
  while (rest.size() >= sizeof(uint64_t)) {
    uint64_t word = 0;
    std::memcpy(&word, rest.data(), sizeof word);
    hash = mixed(hash, word);
    rest.remove_prefix(sizeof word);
  }
  for (const char byte : rest) hash = mixed(hash, static_cast<unsigned char>(byte));
  return hash;
}

uint8_t tag_of(uint64_t hash) { return std::max<uint8_t>(static_cast<uint8_t>(hash >> 24U), 1); }

}  // namespace

// The lowest byte of a head is the node's kind, and that of a branch is 0.
NodeKey NodeKey::of_branch(const Constructor& constructor, std::span<const Term> slots) {
  static_assert(static_cast<uint8_t>(Kind::construct) == 0);
  const uint64_t head = std::bit_cast<std::uintptr_t>(&constructor) << 8U;
  return {head, {reinterpret_cast<const char*>(slots.data()), slots.size_bytes()}};
}

NodeKey NodeKey::of_leaf(const Term::Node& node, std::string_view text) {
  const uint64_t loose = node.loose;
  const uint64_t sort = static_cast<uint8_t>(node.sort);
  const uint64_t kind = static_cast<uint8_t>(node.kind);
  return {loose << 16U | sort << 8U | kind, text};
}

NodeKey NodeKey::of(Term term) {
  if (term.constructor() != nullptr) return of_branch(*term.constructor(), term.slots());
  return of_leaf(*term.node(), term.text());
}

Term NodeTable::find(const NodeKey& key) const {
  const uint64_t hash = hash_of(key);
  const uint8_t tag = tag_of(hash);
  for (size_t place = first_place(hash); tags_[place] != kNoTag; place = place_after(place)) {
    if (tags_[place] == tag && NodeKey::of(terms_[place]) == key) return terms_[place];
  }
  return {};
}

void NodeTable::add(const NodeKey& key, Term term) {
  assert(NodeKey::of(term) == key);
  assert(!find(key));
  if (is_crowded()) reserve(2 * places());
  put(key, term);
  ++size_;
}

void NodeTable::reserve(size_t places) {
  if (places <= terms_.size()) return;
  tags_.assign(places, kNoTag);
  const std::vector<Term> old = std::exchange(terms_, std::vector<Term>(places));
  for (const Term term : old) {
    if (term) put(NodeKey::of(term), term);
  }
}

// A large table is kept fuller, because memory matters more there.
bool NodeTable::is_crowded() const {
  const size_t fifths = places() > kLargeTable ? 4 : 2;
  return size_ > places() / 5 * fifths;
}

// The upper half of the hash, scaled to the table's size.
size_t NodeTable::first_place(uint64_t hash) const { return (hash >> 32U) * places() >> 32U; }

size_t NodeTable::place_after(size_t place) const { return place + 1 < places() ? place + 1 : 0; }

void NodeTable::put(const NodeKey& key, Term term) {
  const uint64_t hash = hash_of(key);
  size_t place = first_place(hash);
  while (tags_[place] != kNoTag) place = place_after(place);
  tags_[place] = tag_of(hash);
  terms_[place] = term;
}

}  // namespace certcheck
