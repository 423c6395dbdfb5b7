// What counts as a character, a space and a word. The tables are utf8proc's.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace certcheck {

using CodePoint = int32_t;
inline constexpr CodePoint kNoCodePoint = -1;
inline constexpr CodePoint kByteOrderMark = 0xFEFF;
inline constexpr CodePoint kReplacement = 0xFFFD;
inline constexpr std::string_view kReplacementCharacter = "\uFFFD";

// Takes the first character off the text. A stray byte is taken alone, and is no code point.
CodePoint take_utf8(std::string_view& text);
void append_utf8(std::string& text, CodePoint point);

// UTF-8 with LF line ends and no byte-order mark. What is invalid, and any control character,
// becomes the replacement character.
std::string decode_text(std::string bytes);

// Normalization form C. A stray byte is read as Latin-1, which is how yaml-cpp emits `\_`.
std::string compose(std::string_view text);

// Each of these is the size in bytes of what starts the text, or 0.
size_t character_size(std::string_view text);
size_t space_size(std::string_view text);
// Letters, digits, marks and primes, with hyphens between them.
size_t word_size(std::string_view text);

}  // namespace certcheck
