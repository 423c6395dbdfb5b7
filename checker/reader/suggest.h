// The message for a name that is not known.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace certcheck {

// "unknown WHAT `name`", then the nearest known name, or else the list of them.
std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string>& known);

template <class Map>
std::vector<std::string> keys_of(const Map& map) {
  std::vector<std::string> keys;
  keys.reserve(map.size());
  for (const auto& entry : map) keys.emplace_back(entry.first);
  return keys;
}

// In backquotes, and cut short if it is long.
std::string quote(std::string_view text);

}  // namespace certcheck
