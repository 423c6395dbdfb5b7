// The one place where terms are made, and so the place where their limits are enforced.
#pragma once

#include <boost/container/small_vector.hpp>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>
#include <vector>

#include "kernel/limits.h"
#include "kernel/term.h"

namespace certcheck {

// A stack that allocates only when it outgrows ordinary terms.
template <class Value>
using Stack = boost::container::small_vector<Value, 24>;

class Store {
 public:
  explicit Store(const Limits& limits);

  // `slots` holds the children, then a free variable for each binder's name.
  Term make(const Constructor& constructor, std::span<const Term> slots);
  Term with_child(Term parent, std::size_t index, Term child);
  Term bound(std::uint32_t index, VariableSort sort = 0);
  Term free(std::string_view name) { return leaf(Kind::free, name); }
  Term leaf(Kind kind, std::string_view text, VariableSort sort = 0);
  // Copies a term of another store into this one.
  Term adopt(Term foreign);

  // Frees all but the roots, which it updates, once garbage outweighs them. Null roots stay null.
  void collect_if_worthwhile(std::span<Term* const> roots);

  // Starts a new step, translation or typing.
  void refuel() { spent_ = 0; }
  void spend(std::uint64_t work = 1) {
    spent_ += work;
    if (spent_ > limits_.fuel) throw LimitReached("fuel", limits_.fuel);
  }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] bool has_sorted_variables() const { return has_sorted_variables_; }

  std::uint64_t searches = 0;  // for derivations, that are under way inside one another

 private:
  using Node = Term::Node;

  const Node*& place_of(const Node& key);
  Node* insert(const Node& key);
  Term intern_leaf(const Node& key);
  const Node* nameless_twin(const Node& node);

  Limits limits_;
  std::unique_ptr<std::pmr::monotonic_buffer_resource> memory_;
  std::vector<const Node*> table_;  // open addressing; the size is a power of two
  std::size_t count_ = 0;
  std::size_t count_after_collection_ = 0;
  std::uint64_t spent_ = 0;
  bool has_sorted_variables_ = false;
};

}  // namespace certcheck
