// Places in files as people count them, and input that cannot be read.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/text/refusal.h"
#include "reader/suggest.h"

namespace certcheck {

// Line and column count from 1, in code points. Line 0 stands for the whole file.
struct Location {
  std::string file;
  std::size_t line = 0;
  std::size_t column = 0;
  std::string excerpt = {};  // of the line, around the column
  std::size_t excerpt_column = 0;
};

// A refusal that has its words and its location. To handle any, catch Refusal and call `worded`.
class Malformed : public Refusal {
 public:
  Malformed(Location location, const std::string& message)
      : Refusal(message), location_(std::move(location)) {}
  explicit Malformed(const std::string& message) : Malformed({}, message) {}
  [[nodiscard]] const Location& location() const { return location_; }

 private:
  Location location_;
};

// For many places in one file.
class Locator {
 public:
  explicit Locator(Source source);

  [[nodiscard]] Location locate(std::size_t offset) const;

 private:
  struct Position {
    std::size_t line = 1;
    std::size_t column = 1;
  };
  [[nodiscard]] Position advance(Position position, std::size_t from, std::size_t to) const;

  Source source_;
  std::vector<Position> checkpoints_;  // evenly spaced, so that a file of one line is quick too
};

Location location_of(const Place& place);

// The locator, if there is one, is of the refusal's file.
Malformed worded(const Refusal& refusal, const Locator* locator = nullptr);

}  // namespace certcheck
