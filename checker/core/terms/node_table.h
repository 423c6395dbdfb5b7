// Hash-consing: finds the node that has a given content, so that a store makes each only once.
//
// It is a table with open addressing, at nine bytes a place. A standard set would take four times
// that, and on a large term most of the time goes into cache misses here.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/terms/term.h"

namespace certcheck {

// All that tells one node from another.
struct NodeKey {
  static NodeKey of_branch(const Constructor& constructor, std::span<const Term> slots);
  static NodeKey of_leaf(const Term::Node& node, std::string_view text);
  static NodeKey of(Term term);

  bool operator==(const NodeKey& other) const = default;

  uint64_t head;
  std::string_view payload;  // the bytes of the slots, or the text
};

class NodeTable {
 public:
  // Null if there is none.
  Term find(const NodeKey& key) const;
  // The term must be new, and have this key.
  void add(const NodeKey& key, Term term);

  // Growing step by step would hold two tables, at the worst moment.
  void reserve(size_t places);

  size_t size() const { return size_; }
  size_t places() const { return terms_.size(); }

 private:
  static constexpr size_t kFirstPlaces = 256;

  bool is_crowded() const;
  size_t first_place(uint64_t hash) const;
  size_t place_after(size_t place) const;
  void put(const NodeKey& key, Term term);

  std::vector<Term> terms_ = std::vector<Term>(kFirstPlaces);
  // A byte of each one's hash, or 0 where there is none. It spares a look at most that are passed.
  std::vector<uint8_t> tags_ = std::vector<uint8_t>(kFirstPlaces);
  size_t size_ = 0;
};

}  // namespace certcheck
