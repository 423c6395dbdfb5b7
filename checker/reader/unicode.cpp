#include "reader/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

namespace certcheck {
namespace {

using CodePoint = utf8proc_int32_t;
constexpr CodePoint kInvalid = -1;
constexpr CodePoint kByteOrderMark = 0xFEFF;

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

CodePoint take_utf8(std::string_view& text) {
  CodePoint point = kInvalid;
  const utf8proc_ssize_t size =
      utf8proc_iterate(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &point);
  text.remove_prefix(size > 0 ? static_cast<std::size_t>(size) : 1);
  return size > 0 ? point : kInvalid;
}

void append(std::string& text, CodePoint point) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(point, bytes.data()));
}

struct Encoding {
  std::size_t unit;
  bool big_endian;

  CodePoint take_unit(std::string_view& bytes) const {
    std::uint32_t value = 0;
    const std::size_t size = std::min(unit, bytes.size());
    for (std::size_t i = 0; i < size; ++i) {
      value = (value << 8U) | static_cast<unsigned char>(bytes[big_endian ? i : size - 1 - i]);
    }
    bytes.remove_prefix(size);
    return size == unit ? static_cast<CodePoint>(value) : kInvalid;
  }

  CodePoint take(std::string_view& bytes) const {
    if (unit == 1) return take_utf8(bytes);
    const CodePoint high = take_unit(bytes);
    if (unit == 4 || high < 0xD800 || high > 0xDBFF) return high;
    std::string_view rest = bytes;
    const CodePoint low = take_unit(rest);
    if (low < 0xDC00 || low > 0xDFFF) return kInvalid;
    bytes = rest;
    return 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00);
  }
};

// As YAML specifies: the first character is a byte-order mark or ASCII.
Encoding detect(std::string_view bytes) {
  for (const Encoding candidate : {Encoding{4, true}, {4, false}, {2, true}, {2, false}}) {
    std::string_view rest = bytes;
    const CodePoint first = candidate.take_unit(rest);
    if (first == kByteOrderMark || (first > 0 && first < 0x80)) return candidate;
  }
  return {1, false};
}

bool is_plain_ascii(char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; }

}  // namespace

std::string decode_text(std::string bytes) {
  if (std::ranges::all_of(bytes, is_plain_ascii)) return bytes;
  const Encoding encoding = detect(bytes);
  std::string text;
  text.reserve(bytes.size());
  CodePoint previous = '\n';
  for (std::string_view rest = bytes; !rest.empty();) {
    const CodePoint point = encoding.take(rest);
    if (point == '\r') {
      text += '\n';
    } else if (point >= 0 && point < 0x80 && is_plain_ascii(static_cast<char>(point))) {
      if (point != '\n' || previous != '\r') text += static_cast<char>(point);
    } else if (point < 0xA0 || !utf8proc_codepoint_valid(point)) {
      text += kReplacementCharacter;
    } else if (point != kByteOrderMark || previous != '\n') {  // files are joined with `cat`
      append(text, point);
    }
    previous = point;
  }
  return text;
}

std::string compose(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const CodePoint point = take_utf8(text);
    append(valid, point == kInvalid ? byte : point);
  }
  utf8proc_uint8_t* composed = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(bytes_of(valid), static_cast<utf8proc_ssize_t>(valid.size()), &composed,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(composed, std::free);
  if (size < 0) throw std::bad_alloc();
  return {composed, composed + size};
}

std::size_t length_of(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation_byte));
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) width += static_cast<std::size_t>(utf8proc_charwidth(take_utf8(text)));
  return width;
}

std::size_t character_size(std::string_view text) {
  std::string_view rest = text;
  take_utf8(rest);
  return text.size() - rest.size();
}

std::size_t space_size(std::string_view text) {
  const char first = text.front();
  if (static_cast<unsigned char>(first) < 0x80) {
    return first == ' ' || first == '\n' || first == '\t' || first == '\r' ? 1 : 0;
  }
  std::string_view rest = text;
  const CodePoint point = take_utf8(rest);
  const utf8proc_category_t category = utf8proc_category(point);
  const bool invisible = point == 0x200B || point == kByteOrderMark;
  const bool separator = category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP;
  return invisible || separator ? text.size() - rest.size() : 0;
}

bool starts_with_word_character(std::string_view text) {
  const CodePoint point = take_utf8(text);
  const utf8proc_category_t category = utf8proc_category(point);
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) || point == '_' ||
         point == '\'' || point == U'′' || point == U'″';
}

std::string encode_character(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(),
          bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data())};
}

std::u32string characters_of(std::string_view text) {
  std::u32string codes;
  for (; !text.empty(); text.remove_prefix(character_size(text))) {
    utf8proc_int32_t code = 0;
    utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                     static_cast<utf8proc_ssize_t>(text.size()), &code);
    codes += static_cast<char32_t>(code);
  }
  return codes;
}

}  // namespace certcheck
