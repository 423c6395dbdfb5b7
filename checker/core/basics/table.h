// Each kind of index is an enum of its own, and a table takes only its own kind. So a cell cannot
// be taken for a name, nor a vertex for an offset.
#pragma once

#include <cassert>
#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace certcheck {

template <class Index>
constexpr size_t number_of(Index index) {
  static_assert(std::is_enum_v<Index>);
  return static_cast<size_t>(index);
}

// From `first` up to `last`, which is left out. It is its own iterator.
template <class Index>
class Indices {
 public:
  Indices(Index first, Index last) : first_(first), last_(last) {}

  Indices begin() const { return *this; }
  Index end() const { return last_; }
  Index operator*() const { return first_; }
  void operator++() { first_ = static_cast<Index>(number_of(first_) + 1); }
  bool operator!=(Index other) const { return first_ != other; }

 private:
  Index first_;
  Index last_;
};

template <class Index, class Value, class Storage = std::vector<Value>>
class Table {
 public:
  Table() = default;
  explicit Table(size_t size, const Value& value = Value()) : values_(size, value) {}

  decltype(auto) operator[](Index index) {
    assert(has(index));
    return values_[number_of(index)];
  }
  decltype(auto) operator[](Index index) const {
    assert(has(index));
    return values_[number_of(index)];
  }

  const Value& last() const { return values_.back(); }

  bool has(Index index) const { return number_of(index) < values_.size(); }
  size_t size() const { return values_.size(); }
  // What `add` will give next.
  Index next() const { return static_cast<Index>(values_.size()); }

  Index add(Value value) {
    const Index index = next();
    values_.push_back(std::move(value));
    return index;
  }

  // Drops or adds values at the end, until `next()` is this.
  void resize(Index next) { values_.resize(number_of(next)); }
  void assign(size_t size, const Value& value) { values_.assign(size, value); }

  Indices<Index> indices(Index first = Index{0}) const { return {first, next()}; }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }

 private:
  Storage values_;
};

}  // namespace certcheck
