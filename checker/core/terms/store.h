// The one place where terms are made, and so the place where their limits are enforced.
#pragma once

#include <boost/container/small_vector.hpp>
#include <memory_resource>

#include "core/terms/term.h"

namespace certcheck {

// A stack that allocates only when it outgrows ordinary terms.
template <class Value>
using Stack = boost::container::small_vector<Value, 24>;

inline std::span<const Term> last(const Stack<Term>& terms, std::size_t count) {
  return {terms.data() + terms.size() - count, count};
}
inline std::span<const Term> all_of(const Stack<Term>& terms) { return last(terms, terms.size()); }

class Store {
 public:
  explicit Store(const Limits& limits) : limits_(limits) {}

  // `slots` holds the children, then a free variable for each binder's name.
  Term make(const Constructor& constructor, std::span<const Term> slots);
  Term with_child(Term parent, std::size_t index, Term child);
  // The elements, and then `rest` unless that is null.
  Term sequence(const Grammar& grammar, std::span<const Term> elements, Term rest = {});
  Term bound(std::uint32_t index, VariableSort sort = 0) {
    return leaf(Kind::bound, "", sort, index + 1);
  }
  Term free(std::string_view name) { return leaf(Kind::free, name); }
  Term leaf(Kind kind, std::string_view text, VariableSort sort = 0, std::uint32_t loose = 0);
  // Makes room in the table. Growing step by step would hold two tables, at the worst moment.
  void reserve(std::size_t places);
  // Copies a term of another store into this one.
  Term adopt(Term foreign);
  // Frees all but the roots, which it updates, once garbage outweighs them. Null roots stay null.
  void collect_if_worthwhile(std::span<Term* const> roots);

  // Starts a new step, translation or typing.
  void refuel() { spent_ = 0; }
  void spend(std::uint64_t work = 1) {
    if ((spent_ += work) > limits_.fuel) throw LimitReached("fuel", limits_.fuel);
  }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  [[nodiscard]] bool has_sorted_variables() const { return has_sorted_variables_; }

  std::uint64_t searches = 0;  // for derivations, that are under way inside one another

 private:
  // What tells nodes apart: the head, and then the slots or the text.
  struct Key {
    Key(const Term::Node& node, std::string_view payload);
    std::uint64_t head;
    std::string_view payload;
    std::uint64_t hash;
  };
  Term& place_of(const Key& key);
  Term insert(const auto& node, const Key& key, Term twin = {});

  Limits limits_;
  std::unique_ptr<std::pmr::memory_resource> memory_ =
      std::make_unique<std::pmr::monotonic_buffer_resource>();
  std::vector<Term> table_ = std::vector<Term>(256);  // open addressing
  std::size_t count_ = 0;
  std::size_t count_after_collection_ = 0;
  std::uint64_t spent_ = 0;
  bool has_sorted_variables_ = false;
};

}  // namespace certcheck
