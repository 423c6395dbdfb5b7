// What the core knows about encodings, on top of utf8proc.
#pragma once

#include <string>
#include <string_view>

namespace certcheck {

inline constexpr std::string_view kReplacementCharacter = "\uFFFD";

// From UTF-8, UTF-16 or UTF-32 to UTF-8 with LF line ends and no byte-order mark. What is
// invalid, and any control character, becomes the replacement character.
std::string decode_text(std::string bytes);
// Normalization form C. A stray byte is read as Latin-1, which is how yaml-cpp emits `\_`.
std::string compose(std::string_view text);

// Each is the size in bytes of what starts the text, or 0. A word is letters, digits, marks and
// primes, with hyphens between them.
std::size_t character_size(std::string_view text);
std::size_t space_size(std::string_view text);
std::size_t word_size(std::string_view text);

}  // namespace certcheck
