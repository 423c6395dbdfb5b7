// Agda source as words. Comments go, and each pragma, hole and literal is one word.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace certcheck::agda {

struct Word {
  std::string_view text;
  std::size_t offset;
  std::size_t column;  // from 1, in code points
  bool starts_line;
};

std::vector<Word> words_of(std::string_view code);

// The code of a source file, by its name's ending. Prose is blanked, so lines keep their numbers.
std::string code_of(std::string_view file_name, std::string_view text);

}  // namespace certcheck::agda
