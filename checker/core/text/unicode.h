// What the core knows about encodings, on top of utf8proc.
#pragma once

#include <utf8proc.h>

#include <algorithm>
#include <memory>
#include <string>

namespace certcheck {

using CodePoint = utf8proc_int32_t;
inline constexpr CodePoint kNoCodePoint = -1, kByteOrderMark = 0xFEFF;
inline constexpr std::string_view kReplacementCharacter = "\uFFFD";

inline CodePoint take_utf8(std::string_view& text) {
  CodePoint point = kNoCodePoint;
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
  const utf8proc_ssize_t size = utf8proc_iterate(bytes, std::ssize(text), &point);
  text = text.substr(size < 0 ? 1 : static_cast<std::size_t>(size));
  return point;
}

inline void append_utf8(std::string& text, CodePoint point) {
  utf8proc_uint8_t bytes[4];
  text.append(bytes, bytes + utf8proc_encode_char(point, bytes));
}

struct Encoding {
  // A pair of UTF-16's surrogates is one code point.
  CodePoint take(std::string_view& bytes) const {
    if (size == 1) return take_utf8(bytes);
    const CodePoint high = unit(bytes, 0), low = unit(bytes, size);
    const bool is_a_pair = size == 2 && (high & ~0x3FF) == 0xD800 && (low & ~0x3FF) == 0xDC00;
    bytes.remove_prefix(std::min(is_a_pair ? 4 : size, bytes.size()));
    return is_a_pair ? 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00) : high;
  }

  CodePoint unit(std::string_view bytes, std::size_t at) const {
    if (at + size > bytes.size()) return kNoCodePoint;
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < size; ++i)
      value = value << 8U | static_cast<unsigned char>(bytes[at + (big_endian ? i : size - 1 - i)]);
    return static_cast<CodePoint>(value);
  }

  std::size_t size = 1;  // of a unit
  bool big_endian = false;
};

// From UTF-8, UTF-16 or UTF-32 to UTF-8 with LF line ends and no byte-order mark. What is
// invalid, and any control character, becomes the replacement character.
inline std::string decode_text(std::string bytes) {
  const auto is_plain = [](auto c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; };
  if (std::ranges::all_of(bytes, is_plain)) return bytes;
  Encoding encoding;  // as YAML specifies, the first character is a byte-order mark or ASCII
  for (const Encoding wide : {Encoding{2, false}, {2, true}, {4, false}, {4, true}})
    if (const auto c = wide.unit(bytes, 0); c == kByteOrderMark || (c > 0 && c < 0x80))
      encoding = wide;
  std::string text;
  text.reserve(bytes.capacity());
  std::string_view rest = bytes;
  for (CodePoint point = 0, previous = '\n'; !rest.empty(); previous = point) {
    point = encoding.take(rest);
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
inline std::size_t character_size(std::string_view text) {
  std::string_view rest = text;
  take_utf8(rest);
  return text.size() - rest.size();
}

inline std::size_t space_size(std::string_view text) {
  std::string_view rest = text;
  const CodePoint point = take_utf8(rest);
  const utf8proc_category_t category = utf8proc_category(point);
  const bool is_space = (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP) ||
                        point == '\n' || point == '\t' || point == '\r' || point == 0x200B ||
                        point == kByteOrderMark;
  return is_space ? text.size() - rest.size() : 0;
}

// Letters, digits, marks and primes, with hyphens between them.
inline std::size_t word_size(std::string_view text) {
  const auto is_in_a_word = [](CodePoint point) {
    const utf8proc_category_t category = utf8proc_category(point);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) || point == '_' ||
           point == '\'' || point == U'′' || point == U'″';
  };
  std::size_t size = 0;
  for (std::string_view rest = text; is_in_a_word(take_utf8(rest));) {
    size = text.size() - rest.size();
    if (rest.starts_with('-')) rest.remove_prefix(1);
  }
  return size;
}

}  // namespace certcheck
