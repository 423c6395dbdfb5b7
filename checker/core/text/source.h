// A file's text, and the refusal of input that cannot be read. A refusal has the name of a reason,
// and its details. The words for each are outside the core.
#pragma once

#include <optional>
#include <vector>

#include "core/limits.h"
#include "core/text/unicode.h"

namespace certcheck {

// Valid UTF-8 with LF line ends, however the file was saved. Copies share the text.
class Source {
 public:
  // yaml-cpp accepts a quoted string that the file's end cuts off, but not one that runs into this.
  static constexpr std::string_view kMarker = "\n...\n";

  Source(std::string name, std::string bytes)
      : name_(std::move(name)),
        marked_(std::make_shared<std::string>(decode_text(std::move(bytes)) + kMarker.data())) {}

  const std::string& name() const { return name_; }
  std::string_view text() const { return {marked_->data(), marked_->size() - kMarker.size()}; }

 private:
  std::string name_;
  std::shared_ptr<const std::string> marked_;
};

struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
  std::vector<std::string> details;
  std::optional<Source> source;
  std::optional<std::size_t> offset;
  std::string passed;
};

// Of an entry of a map, of a thing that has a name, or of a name.
inline constexpr auto kNameOf = [](const auto& item) -> std::string_view {
  if constexpr (requires { item.first; })
    return item.first;
  else if constexpr (requires { item.name; })
    return item.name;
  else
    return item;
};

struct Place {
  using Details = std::vector<std::string_view>;

  [[noreturn]] void fail(const std::string& reason, const Details& details = {}) const {
    Refusal refusal(reason);
    refusal.details.assign(details.begin(), details.end());
    if (source != nullptr) refusal.source = *source;
    refusal.offset = offset, refusal.passed = passed;
    throw Refusal(refusal);
  }
  [[noreturn]] void fail_unknown(std::string_view what, std::string_view name,
                                 const auto&... known) const {
    Details details{what, name};
    (std::ranges::transform(known, std::back_inserter(details), kNameOf), ...);
    fail("unknown", details);
  }

  const Source* source = nullptr;
  std::optional<std::size_t> offset = {};  // of a YAML node; none for the whole file
  std::string_view passed = {};            // of that node's text, before the place
};

}  // namespace certcheck
