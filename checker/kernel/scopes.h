// Lists of names that share their outer ends. Skip links make a search logarithmic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace certcheck {

class Scopes {
 public:
  using Scope = std::uint32_t;
  static constexpr Scope kEmpty = 0;
  struct Entry {
    Scope outer;
    Scope skip;
    std::uint32_t depth;
    std::uint32_t name;
    std::uint32_t value;
  };

  Scope extend(Scope outer, std::uint32_t name, std::uint32_t value = 0) {
    const Entry& parent = entries_[outer];
    const Entry& skipped = entries_[parent.skip];
    const bool even = parent.depth - skipped.depth == skipped.depth - entries_[skipped.skip].depth;
    entries_.push_back({outer, even ? skipped.skip : outer, parent.depth + 1, name, value});
    return static_cast<Scope>(entries_.size() - 1);
  }

  // The innermost entry whose `key` is at most `wanted`. Keys must grow inwards.
  [[nodiscard]] Scope find(Scope scope, std::uint32_t Entry::*key, std::uint32_t wanted) const {
    while (scope != kEmpty && entries_[scope].*key > wanted) {
      const Entry& entry = entries_[scope];
      scope = entries_[entry.skip].*key > wanted ? entry.skip : entry.outer;
    }
    return scope;
  }

  const Entry& operator[](Scope scope) const { return entries_[scope]; }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  void shrink_to(std::size_t size) { entries_.resize(size); }

 private:
  std::vector<Entry> entries_{{}};
};

}  // namespace certcheck
