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

}  // namespace certcheck::agda
