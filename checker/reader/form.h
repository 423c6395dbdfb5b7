// The S-expressions of calculus files, before any name in them has a meaning.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kernel/notation.h"
#include "reader/yaml.h"

namespace certcheck {

inline constexpr std::string_view kDots = "...";
// The heads of a sequence's parts, which no text can spell: an element and the rest, an item that
// `...` repeats and the rest, and nothing. An empty list has that last as its one argument.
inline constexpr std::string_view kLink = "a link";
inline constexpr std::string_view kRun = "a run";
inline constexpr std::string_view kEnd = "no argument";

inline bool is_sequence(const Form& form) {
  return form.head == kLink || form.head == kRun || form.head == kEnd;
}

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
