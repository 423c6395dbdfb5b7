#include "reader/characters.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include "core/text/unicode.h"

namespace certcheck {

std::string encode_character(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(),
          bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data())};
}

std::u32string characters_of(std::string_view text) {
  std::u32string codes;
  for (; !text.empty(); text.remove_prefix(character_size(text))) {
    utf8proc_int32_t code = 0;
    utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                     &code);
    codes += static_cast<char32_t>(code);
  }
  return codes;
}

std::size_t length_of(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation_byte));
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  for (const char32_t code : characters_of(text))
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
  return width;
}

std::string unquoted(std::string_view literal) {
  std::string text;
  for (std::size_t i = 1; i + 1 < literal.size(); ++i)
    text += literal[literal[i] == '\\' ? ++i : i];
  return text;
}

}  // namespace certcheck
