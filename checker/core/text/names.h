// Lists of names, and names that are variants of others.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/basics/by_name.h"

namespace certcheck {

// The names in `M, N, L`. Each character of `separators` parts two.
std::vector<std::string> split_names(std::string_view text, std::string_view separators = ", ");

// What a name may be a variant of, the longest first. `M1`, `M'`, `M₂` and `M_k` are of `M`.
std::vector<std::string_view> stems_of(std::string_view name);

// The map's value for the longest stem that it has, or else an empty one.
template <class Value>
Value by_stem(const ByName<Value>& map, std::string_view name) {
  for (const std::string_view stem : stems_of(name)) {
    const auto found = map.find(stem);
    if (found != map.end()) return found->second;
  }
  return {};
}

}  // namespace certcheck
