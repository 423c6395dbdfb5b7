// A file's text, and the refusal of input that cannot be read. A refusal has the name of a reason,
// and its details. The words for each are outside the core.
#pragma once

#include <utf8proc.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "core/limits.h"

namespace certcheck {

using CodePoint = utf8proc_int32_t;
inline constexpr CodePoint kNoCodePoint = -1, kByteOrderMark = 0xFEFF;
inline constexpr std::string_view kReplacementCharacter = "\uFFFD";

inline CodePoint take_utf8(std::string_view& text) {
  CodePoint point = kNoCodePoint;
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
  const utf8proc_ssize_t size = utf8proc_iterate(bytes, std::ssize(text), &point);
  text = text.substr(size < 0 ? 1 : static_cast<size_t>(size));
  return point;
}

inline void append_utf8(std::string& text, CodePoint point) {
  if (point < 0x80) return text.push_back(static_cast<char>(point));
  utf8proc_uint8_t bytes[4];
  text.append(bytes, bytes + utf8proc_encode_char(point, bytes));
}

// UTF-8 with LF line ends and no byte-order mark. What is invalid, and any control character,
// becomes the replacement character.
inline std::string decode_text(std::string bytes) {
  const auto is_plain = [](auto c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; };
  if (std::ranges::all_of(bytes, is_plain)) return bytes;
  std::string text;
  text.reserve(bytes.capacity());
  std::string_view rest = bytes;
  for (CodePoint point = 0, previous = '\n'; !rest.empty(); previous = point) {
    point = take_utf8(rest);
    // Files are joined with `cat`, so a mark may start any line.
    if (point == '\n' ? previous == '\r' : point == kByteOrderMark && previous == '\n') continue;
    const bool is_valid = is_plain(point) || (point >= 0xA0 && utf8proc_codepoint_valid(point));
    append_utf8(text, point == '\r' ? '\n' : is_valid ? point : 0xFFFD);
  }
  return text;
}

// Normalization form C. A stray byte is read as Latin-1, which is how yaml-cpp emits `\_`.
inline std::string compose(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const CodePoint point = take_utf8(text);
    append_utf8(valid, point == kNoCodePoint ? byte : point);
  }
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> composed(
      utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t*>(valid.c_str())), std::free);
  return composed ? reinterpret_cast<const char*>(composed.get()) : throw std::bad_alloc();
}

// Each of these is the size in bytes of what starts the text, or 0.
inline size_t character_size(std::string_view text) {
  std::string_view rest = text;
  take_utf8(rest);
  return text.size() - rest.size();
}

inline size_t space_size(std::string_view text) {
  std::string_view rest = text;
  const CodePoint point = take_utf8(rest);
  const utf8proc_category_t category = utf8proc_category(point);
  const bool is_space = (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP) ||
                        point == '\n' || point == '\t' || point == '\r' || point == 0x200B ||
                        point == kByteOrderMark;
  return is_space ? text.size() - rest.size() : 0;
}

// Letters, digits, marks and primes, with hyphens between them.
inline size_t word_size(std::string_view text) {
  const auto is_in_a_word = [](CodePoint point) {
    const utf8proc_category_t category = utf8proc_category(point);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) || point == '_' ||
           point == '\'' || point == U'′' || point == U'″';
  };
  size_t size = 0;
  for (std::string_view rest = text; is_in_a_word(take_utf8(rest));) {
    size = text.size() - rest.size();
    if (rest.starts_with('-')) rest.remove_prefix(1);
  }
  return size;
}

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
  std::optional<size_t> offset;
  std::string passed;
};

// Of an entry of a map, of a thing that has a name, or of a name.
inline constexpr auto kNameOf = [](const auto& item) -> std::string_view {
  if constexpr (requires { item.first; }) return item.first;
  if constexpr (requires { item.name; }) return item.name;
  if constexpr (requires { std::string_view(item); }) return item;
};

bool is_among(const auto& value, const auto& items, auto... key) {
  return std::ranges::find(items, value, key...) != std::end(items);
}

struct Place {
  using Details = std::vector<std::string_view>;

  [[noreturn]] void fail(std::string_view reason, const Details& details = {}) const {
    Refusal refusal{std::string(reason)};
    refusal.details.assign(details.begin(), details.end());
    if (source != nullptr) refusal.source = *source;
    refusal.offset = offset, refusal.passed = passed;
    throw Refusal(refusal);
  }
  [[noreturn]] void fail_unknown(std::string_view what, std::string_view name, auto&&... in) const {
    Details details{what, name};
    (std::ranges::transform(in, std::back_inserter(details), kNameOf), ...);
    fail("unknown", details);
  }

  const Source* source = nullptr;
  std::optional<size_t> offset = {};  // of a YAML node; none for the whole file
  std::string_view passed = {};       // of that node's text, before the place
};

}  // namespace certcheck
