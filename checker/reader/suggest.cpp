#include "reader/suggest.h"

#include <algorithm>
#include <cctype>
#include <numeric>

#include "reader/characters.h"

namespace certcheck {
namespace {

constexpr std::size_t kLongestQuoted = 60;
constexpr std::size_t kLongestList = 20;

// Edits from one name to the other. Case is free, and swapping neighbours is one edit.
std::size_t distance(std::string_view a, std::string_view b) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return std::tolower(static_cast<unsigned char>(a[i])) ==
           std::tolower(static_cast<unsigned char>(b[j]));
  };
  std::vector<std::size_t> older;
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 0; i < a.size(); ++i) {
    std::vector<std::size_t> next{i + 1};
    for (std::size_t j = 0; j < b.size(); ++j) {
      std::size_t best = std::min({row[j] + (same(i, j) ? 0 : 1), row[j + 1] + 1, next[j] + 1});
      if (i > 0 && j > 0 && same(i, j - 1) && same(i - 1, j))
        best = std::min(best, older[j - 1] + 1);
      next.push_back(best);
    }
    older = std::move(row);
    row = std::move(next);
  }
  return row.back();
}

}  // namespace

std::string quote(std::string_view text) {
  std::size_t end = std::min({text.size(), kLongestQuoted, text.find('\n')});
  while (end < text.size() && is_continuation_byte(text[end])) ++end;
  return "`" + std::string(text.substr(0, end)) + (end < text.size() ? "…`" : "`");
}

std::string unknown_name(std::string_view what, std::string_view name,
                         const std::vector<std::string>& known) {
  std::string message = "unknown " + std::string(what) + " " + quote(name);
  name = name.substr(0, kLongestQuoted);
  const std::string* nearest = nullptr;
  std::size_t least = name.size() / 2 + 1;
  for (const std::string& candidate : known) {
    const std::size_t edits = distance(name, std::string_view(candidate).substr(0, kLongestQuoted));
    if (edits < least) {
      least = edits;
      nearest = &candidate;
    }
  }
  if (nearest != nullptr) return message + "; did you mean " + quote(*nearest) + "?";
  for (std::size_t i = 0; i < std::min(known.size(), kLongestList); ++i) {
    message += (i == 0 ? "; there is " : ", ") + quote(known[i]);
  }
  return known.size() > kLongestList ? message + ", …" : message;
}

}  // namespace certcheck
