#include "core/text/unicode.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

namespace certcheck {
namespace {

constexpr CodePoint kZeroWidthSpace = 0x200B;
constexpr CodePoint kFirstAfterTheControls = 0xA0;

const utf8proc_uint8_t* as_bytes(const char* text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text);
}

bool is_plain_ascii(CodePoint point) {
  return (point >= ' ' && point <= '~') || point == '\n' || point == '\t';
}

bool is_text(CodePoint point) {
  if (is_plain_ascii(point)) return true;
  return point >= kFirstAfterTheControls && utf8proc_codepoint_valid(point);
}

bool is_space(CodePoint point) {
  if (point == '\n' || point == '\t' || point == '\r') return true;
  if (point == kZeroWidthSpace || point == kByteOrderMark) return true;
  const utf8proc_category_t category = utf8proc_category(point);
  return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP;
}

bool is_in_a_word(CodePoint point) {
  if (point == '_' || point == '\'' || point == U'′' || point == U'″') return true;
  const utf8proc_category_t category = utf8proc_category(point);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

}  // namespace

CodePoint take_utf8(std::string_view& text) {
  CodePoint point = kNoCodePoint;
  const utf8proc_ssize_t size = utf8proc_iterate(as_bytes(text.data()), std::ssize(text), &point);
  text = text.substr(size < 0 ? 1 : static_cast<size_t>(size));
  return point;
}

void append_utf8(std::string& text, CodePoint point) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const utf8proc_ssize_t size = utf8proc_encode_char(point, bytes.data());
  text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<size_t>(size));
}

std::string decode_text(std::string bytes) {
  if (std::ranges::all_of(bytes, [](char byte) { return is_plain_ascii(byte); })) return bytes;
  std::string text;
  text.reserve(bytes.capacity());
  CodePoint previous = '\n';
  for (std::string_view rest = bytes; !rest.empty();) {
    const CodePoint point = take_utf8(rest);
    const bool ends_crlf = point == '\n' && previous == '\r';
    // Files are joined with `cat`, so a mark may start any line.
    const bool is_a_mark = point == kByteOrderMark && previous == '\n';
    previous = point;
    if (ends_crlf || is_a_mark) continue;
    if (point == '\r') {
      text += '\n';
    } else {
      append_utf8(text, is_text(point) ? point : kReplacement);
    }
  }
  return text;
}

std::string compose(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const CodePoint point = take_utf8(text);
    append_utf8(valid, point == kNoCodePoint ? byte : point);
  }
  using Allocated = std::unique_ptr<utf8proc_uint8_t, void (*)(void*)>;
  const Allocated composed(utf8proc_NFC(as_bytes(valid.c_str())), std::free);
  if (!composed) throw std::bad_alloc();
  return reinterpret_cast<const char*>(composed.get());
}

size_t character_size(std::string_view text) {
  std::string_view rest = text;
  take_utf8(rest);
  return text.size() - rest.size();
}

size_t space_size(std::string_view text) {
  std::string_view rest = text;
  return is_space(take_utf8(rest)) ? text.size() - rest.size() : 0;
}

size_t word_size(std::string_view text) {
  size_t size = 0;
  std::string_view rest = text;
  while (is_in_a_word(take_utf8(rest))) {
    size = text.size() - rest.size();
    if (rest.starts_with('-')) rest.remove_prefix(1);
  }
  return size;
}

}  // namespace certcheck
