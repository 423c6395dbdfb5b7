// The S-expressions of calculus files, before any name in them has a meaning.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kernel/notation.h"
#include "reader/yaml.h"

namespace certcheck {

// All the forms in the node's text, side by side.
std::vector<Form> read_forms(const Yaml& node);
Form read_form(const Yaml& node);

std::string to_sexp(const Form& form);

// The names in `M, N, L`.
std::vector<std::string> split_names(std::string_view text);

// The name that a metavariable is a variant of: `M` for `M1`, `M'`, `M₂` and `M_k`.
// It is the longest such name in the map, and `end()` if there is none.
template <class Map>
auto find_stem(const Map& map, std::string_view name) {
  for (std::size_t size = name.size(); size > 0; --size) {
    const std::string_view suffix = name.substr(size);
    const bool decoration = suffix.empty() || (suffix[0] >= '0' && suffix[0] <= '9') ||
                            suffix[0] == '\'' || suffix[0] == '_' || suffix.starts_with("′") ||
                            (suffix >= "₀" && suffix < "₊");
    const auto found = map.find(name.substr(0, size));
    if (decoration && found != map.end()) return found;
  }
  return map.end();
}

}  // namespace certcheck
