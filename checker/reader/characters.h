// Text as a terminal and Agda see it.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace certcheck {

inline bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

std::string encode_character(char32_t code);
// Of valid UTF-8.
std::u32string characters_of(std::string_view text);

// In code points.
std::size_t length_of(std::string_view text);
// In terminal columns.
std::size_t width_of(std::string_view text);

// What a string literal stands for.
std::string unquoted(std::string_view literal);

}  // namespace certcheck
