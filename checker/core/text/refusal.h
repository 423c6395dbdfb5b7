// The refusal of input that cannot be read. It has the name of a reason, the details, and a place.
// The words for each reason are outside the core.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/basics/by_name.h"
#include "core/text/source.h"

namespace certcheck {

// `what()` is the name of the reason.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;

  std::vector<std::string> details;
  // As in Place.
  std::optional<Source> source;
  std::optional<size_t> offset;
  std::string passed;
};

struct Place {
  using Details = std::vector<std::string_view>;

  [[noreturn]] void fail(std::string_view reason, const Details& details = {}) const;

  // `name` is no `what`. Each of `known` is a collection of those that there are.
  template <class... Collections>
  [[noreturn]] void fail_unknown(std::string_view what, std::string_view name,
                                 const Collections&... known) const {
    Details details{what, name};
    (add_names(known, details), ...);
    fail("unknown", details);
  }

  const Source* source = nullptr;
  std::optional<size_t> offset = {};  // of a YAML node; none for the whole file
  std::string_view passed = {};       // of that node's text, before the place

 private:
  template <class Collection>
  static void add_names(const Collection& known, Details& details) {
    for (const auto& item : known) details.push_back(kNameOf(item));
  }
};

}  // namespace certcheck
