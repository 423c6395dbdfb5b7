// All that the project knows about encodings, on top of utf8proc.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace certcheck {

inline constexpr std::string_view kReplacementCharacter = "\uFFFD";

inline bool is_continuation_byte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

// From UTF-8, UTF-16 or UTF-32 to UTF-8 with LF line ends and no byte-order mark. What is
// invalid, and any control character, becomes the replacement character.
std::string decode_text(std::string bytes);

// Normalization form C. A stray byte is read as Latin-1, which is how yaml-cpp emits `\_`.
std::string compose(std::string_view text);

std::string encode_character(char32_t code);
// Of valid UTF-8.
std::u32string characters_of(std::string_view text);

// In code points.
std::size_t length_of(std::string_view text);
// In terminal columns.
std::size_t width_of(std::string_view text);

// The bytes taken by the character that starts `text`, and by white space if it is that, else 0.
std::size_t character_size(std::string_view text);
std::size_t space_size(std::string_view text);
// Whether `text` starts with a letter, digit, mark or prime.
bool starts_with_word_character(std::string_view text);

}  // namespace certcheck
