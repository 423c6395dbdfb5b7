// A vector that allocates only when it outgrows what ordinary terms and rules need.
#pragma once

#include <boost/container/small_vector.hpp>
#include <cassert>
#include <cstddef>
#include <span>

namespace certcheck {

template <class Value, size_t kRoom = 24>
struct Stack : boost::container::small_vector<Value, kRoom> {
  using boost::container::small_vector<Value, kRoom>::small_vector;

  std::span<const Value> from(size_t first) const {
    assert(first <= this->size());
    return {this->data() + first, this->size() - first};
  }

  operator std::span<const Value>() const { return from(0); }
};

}  // namespace certcheck
