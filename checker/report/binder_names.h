// Names for bound variables while a term is printed. A binder keeps the name that the user gave
// it, unless that would capture another variable or read as a keyword.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>
#include "core/terms/term.h"

namespace certcheck {

class BinderNames {
 public:
  BinderNames(Term root, std::function<bool(std::string_view)> usable);

  // For each of the node's binders.
  std::vector<std::string> choose(Term node);
  void push(const std::string& name);
  void pop();
  [[nodiscard]] std::string name_of(std::uint32_t index) const;

 private:
  [[nodiscard]] bool would_capture(Term node, std::size_t binder, const std::string& name) const;

  std::function<bool(std::string_view)> usable_;
  std::unordered_set<std::string_view> free_;
  std::vector<std::string> scope_;
  std::unordered_map<std::string, std::vector<std::size_t>> depths_;
  std::unordered_map<std::string, std::size_t> last_suffix_;
};

// Each once, in order of first occurrence.
std::vector<Term> free_variables(Term term);

}  // namespace certcheck
