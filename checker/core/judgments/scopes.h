// Lists of names that share their outer ends. Skip links make a search logarithmic.
#pragma once

#include <cstdint>
#include <vector>

namespace certcheck {

using Scope = std::uint32_t;  // 0 is the empty one

struct Scopes {
  struct Entry {
    Scope outer, skip;
    std::uint32_t depth, name, value;
  };

  Scope extend(Scope outer, std::uint32_t name, std::uint32_t value = 0) {
    const Entry parent = entries[outer], skipped = entries[parent.skip];
    const bool even = parent.depth - skipped.depth == skipped.depth - entries[skipped.skip].depth;
    entries.push_back({outer, even ? skipped.skip : outer, parent.depth + 1, name, value});
    return static_cast<Scope>(entries.size() - 1);
  }

  // The innermost entry whose `key` is at most `wanted`, or one of depth 0. Keys must grow inwards.
  Entry find(Scope at, std::uint32_t Entry::*key, std::uint32_t wanted) const {
    while (at != 0 && entries[at].*key > wanted)
      at = entries[entries[at].skip].*key > wanted ? entries[at].skip : entries[at].outer;
    return entries[at];
  }

  std::vector<Entry> entries{{}};
};

}  // namespace certcheck
