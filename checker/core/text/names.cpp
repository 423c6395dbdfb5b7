#include "core/text/names.h"

#include <algorithm>

#include "core/text/unicode.h"

namespace certcheck {
namespace {

bool starts_a_decoration(std::string_view suffix) {
  const CodePoint first = take_utf8(suffix);
  const bool is_a_digit = first >= '0' && first <= '9';
  const bool is_a_subscript = first >= CodePoint{U'₀'} && first <= CodePoint{U'₉'};
  return is_a_digit || is_a_subscript || first == '\'' || first == U'′' || first == '_';
}

}  // namespace

std::vector<std::string> split_names(std::string_view text, std::string_view separators) {
  std::vector<std::string> names;
  size_t start = text.find_first_not_of(separators);
  while (start != std::string_view::npos) {
    const size_t end = std::min(text.find_first_of(separators, start), text.size());
    names.emplace_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return names;
}

std::vector<std::string_view> stems_of(std::string_view name) {
  std::vector<std::string_view> stems;
  for (size_t size = name.size(); size > 0; --size) {
    if (size == name.size() || starts_a_decoration(name.substr(size)))
      stems.push_back(name.substr(0, size));
  }
  return stems;
}

}  // namespace certcheck
