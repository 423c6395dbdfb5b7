// A file's text as valid UTF-8 with LF line ends, however it was saved, and positions in it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/limits.h"

namespace certcheck {

// Line and column count from 1, in code points. Line 0 stands for the whole file.
struct Location {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  std::string excerpt = {};  // of the line, around the column
  std::size_t excerpt_column = 0;
};

// Input that cannot be read: exit code 2.
class Malformed : public std::runtime_error {
 public:
  Malformed(Location location, const std::string& message)
      : std::runtime_error(message), location_(std::move(location)) {}
  explicit Malformed(const std::string& message) : Malformed({}, message) {}
  [[nodiscard]] const Location& location() const { return location_; }

 private:
  Location location_;
};

class Source {
 public:
  // Bytes that are not text become U+FFFD, which is harmless in a comment and refused elsewhere.
  Source(std::string name, std::string bytes);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Location locate(std::size_t offset) const;

 private:
  struct Place {
    std::size_t line = 1;
    std::size_t column = 1;
  };
  [[nodiscard]] Place advance(Place place, std::size_t from, std::size_t to) const;

  std::string name_;
  std::string text_;
  std::vector<Place> checkpoints_;  // evenly spaced, so that a file of one line is quick too
};

// The path `-` is standard input.
std::string read_bytes(const std::string& path, const Limits& limits);
Source read_source(const std::string& path, const Limits& limits);

}  // namespace certcheck
