#include "reader/encodings.h"
#include <utf8proc.h>
#include <algorithm>
#include <optional>
#include "core/text/unicode.h"

namespace certcheck {
namespace {

struct Encoding {
  // A pair of UTF-16's surrogates is one code point.
  CodePoint take(std::string_view& bytes) const {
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

  std::size_t size = 0;  // of a unit
  bool big_endian = false;
};

}  // namespace

// As YAML specifies, the first character is a byte-order mark or ASCII.
std::string to_utf8(std::string bytes) {
  std::optional<Encoding> encoding;
  for (const Encoding wide : {Encoding{2, false}, {2, true}, {4, false}, {4, true}}) {
    const CodePoint first = wide.unit(bytes, 0);
    if (first == kByteOrderMark || (first > 0 && first < 0x80)) encoding = wide;
  }
  if (!encoding) return bytes;
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const CodePoint point = encoding->take(rest);
    append_utf8(text, utf8proc_codepoint_valid(point) ? point : 0xFFFD);
  }
  return text;
}

}  // namespace certcheck
