// The built-in files that have not been read yet, by the names that they define.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/grammar.h"
#include "reader/source.h"

namespace certcheck {

std::vector<Source> built_in_calculi();
bool is_built_in(const Source& source);

class Shelf {
 public:
  void add(Source source);
  std::optional<Source> take_file_with(std::string_view name);
  // The first release let a user's file take any name but those that it had itself.
  void withdraw_later_file_with(std::string_view name);
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  std::vector<std::optional<Source>> files_;
  ByName<std::size_t> places_;
};

}  // namespace certcheck
