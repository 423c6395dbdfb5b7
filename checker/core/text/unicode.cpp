#include "core/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <memory>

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
  const utf8proc_ssize_t size = utf8proc_iterate(bytes_of(text), std::ssize(text), &point);
  text = text.substr(size < 0 ? 1 : static_cast<std::size_t>(size));
  return point;
}

void append(std::string& text, CodePoint point) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(point, bytes.data()));
}

struct Encoding {
  CodePoint take_unit(std::string_view& bytes) const {
    std::uint32_t value = 0;
    const std::size_t size = std::min(unit, bytes.size());
    for (std::size_t i = 0; i < size; ++i)
      value = (value << 8U) | static_cast<unsigned char>(bytes[big_endian ? i : size - 1 - i]);
    bytes.remove_prefix(size);
    return size == unit ? static_cast<CodePoint>(value) : kInvalid;
  }

  CodePoint take(std::string_view& bytes) const {
    const CodePoint high = unit == 1 ? take_utf8(bytes) : take_unit(bytes);
    if (unit != 2 || high < 0xD800 || high > 0xDBFF) return high;
    std::string_view rest = bytes;
    const CodePoint low = take_unit(rest);
    if (low < 0xDC00 || low > 0xDFFF) return kInvalid;
    bytes = rest;
    return 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00);
  }

  std::size_t unit;
  bool big_endian;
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

bool is_plain_ascii(CodePoint c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; }

bool take_word_character(std::string_view& text) {
  const CodePoint point = take_utf8(text);
  const utf8proc_category_t category = utf8proc_category(point);
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) || point == '_' ||
         point == '\'' || point == U'′' || point == U'″';
}

}  // namespace

std::string decode_text(std::string bytes) {
  if (std::ranges::all_of(bytes, is_plain_ascii)) return bytes;
  const Encoding encoding = detect(bytes);
  std::string text;
  text.reserve(bytes.capacity());
  CodePoint previous = '\n';
  for (std::string_view rest = bytes; !rest.empty();) {
    const CodePoint point = encoding.take(rest);
    if (point == '\r' || is_plain_ascii(point)) {
      if (point != '\n' || previous != '\r') append(text, point == '\r' ? '\n' : point);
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
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> composed(utf8proc_NFC(bytes_of(valid)),
                                                                    std::free);
  if (!composed) throw std::bad_alloc();
  return reinterpret_cast<const char*>(composed.get());
}

std::size_t character_size(std::string_view text) {
  const std::size_t before = text.size();
  take_utf8(text);
  return before - text.size();
}

std::size_t space_size(std::string_view text) {
  std::string_view rest = text;
  const CodePoint point = take_utf8(rest);
  const utf8proc_category_t category = utf8proc_category(point);
  const bool is_space = (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP) ||
                        point == '\n' || point == '\t' || point == '\r' || point == 0x200B ||
                        point == kByteOrderMark;
  return is_space ? text.size() - rest.size() : 0;
}

std::size_t word_size(std::string_view text) {
  std::size_t size = 0;
  for (std::string_view rest = text; take_word_character(rest);) {
    size = text.size() - rest.size();
    if (rest.starts_with('-')) rest.remove_prefix(1);
  }
  return size;
}

}  // namespace certcheck
