// Things that are known by a name.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace certcheck {

template <class Value>
using ByName = std::map<std::string, Value, std::less<>>;

// Of an entry of a map, of a thing that has a name, or of a name.
inline constexpr auto kNameOf = [](const auto& item) -> std::string_view {
  if constexpr (requires { item.first; }) {
    return item.first;
  } else if constexpr (requires { item.name; }) {
    return item.name;
  } else {
    return item;
  }
};

template <class Value, class Items, class Key = std::identity>
bool is_among(const Value& value, const Items& items, Key key = {}) {
  return std::ranges::find(items, value, key) != std::end(items);
}

}  // namespace certcheck
