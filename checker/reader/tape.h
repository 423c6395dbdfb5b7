// A parsed YAML file as one packed string, at about twice the size of its text. A tree of nodes
// would take a hundred times that.
//
// A record is a kind, a source offset and a size. A scalar's text follows it, and so do a
// collection's records. An alias holds the place of its anchor's record in place of a size.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "reader/source.h"

namespace certcheck {

class Tape {
 public:
  enum class Kind : std::uint8_t { scalar, sequence, mapping, alias, merge_key };

  struct Record {
    Kind kind;
    std::uint32_t offset;
    std::uint32_t content;  // where the text or the first item starts; an alias's target
    std::uint32_t end;
  };

  Tape(const Source& source, const Limits& limits);

  // An anchor of 0 is none.
  void scalar(std::size_t offset, std::string_view text, std::size_t anchor = 0);
  void merge_key(std::size_t offset);
  void open(Kind kind, std::size_t offset, std::size_t anchor = 0);
  void close();
  void alias(std::size_t offset, std::size_t anchor);

  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(bytes_.size()); }
  [[nodiscard]] Record record(std::uint32_t place) const;
  [[nodiscard]] std::string_view text(const Record& record) const {
    return std::string_view(bytes_).substr(record.content, record.end - record.content);
  }

 private:
  struct Anchored {
    std::uint32_t place;
    std::uint64_t expanded_size;
  };
  struct Open {
    std::uint32_t place;
    std::size_t anchor;
    std::uint64_t expansion_before;
  };

  void append(Kind kind, std::size_t offset, std::size_t size);

  const Source& source_;
  Limits limits_;
  std::string bytes_;
  std::vector<Open> open_;
  std::unordered_map<std::size_t, Anchored> anchors_;
  std::uint64_t expansion_ = 0;
};

// Each fills a tape from its source. The JSON reader returns false if that is no JSON object.
void read_yaml_events(Tape& tape);
bool read_json_events(Tape& tape);

}  // namespace certcheck
