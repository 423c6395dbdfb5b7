// Lists of names that share their outer ends. Skip links make a search logarithmic.
#pragma once

#include <cstdint>
#include <vector>

namespace certcheck {

struct Scopes {
  using Scope = std::uint32_t;
  static constexpr Scope kEmpty = 0;
  struct Entry {
    Scope outer, skip;
    std::uint32_t depth, name, value;
  };

  Scope extend(Scope outer, std::uint32_t name, std::uint32_t value = 0) {
    const Entry& parent = entries[outer];
    const Entry& skipped = entries[parent.skip];
    const bool even = parent.depth - skipped.depth == skipped.depth - entries[skipped.skip].depth;
    entries.push_back({outer, even ? skipped.skip : outer, parent.depth + 1, name, value});
    return static_cast<Scope>(entries.size() - 1);
  }

  // The innermost entry whose `key` is at most `wanted`, or one of depth 0. Keys must grow inwards.
  [[nodiscard]] Entry find(Scope scope, std::uint32_t Entry::*key, std::uint32_t wanted) const {
    while (scope != kEmpty && entries[scope].*key > wanted) {
      const Entry& entry = entries[scope];
      scope = entries[entry.skip].*key > wanted ? entry.skip : entry.outer;
    }
    return entries[scope];
  }

  std::vector<Entry> entries{{}};
};

}  // namespace certcheck
