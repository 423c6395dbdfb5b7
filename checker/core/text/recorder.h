// Turns a parser's events into a file's nodes. It counts how large the file would be with its
// aliases written out, since a few lines of them can stand for gigabytes.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "core/text/refusal.h"
#include "core/text/yaml_file.h"

namespace certcheck {

enum class Anchor : size_t { none };

// Each offset is where the node starts in the source.
class Recorder {
 public:
  Recorder(YamlFile& file, const Limits& limits) : file_(file), limits_(limits) {}

  void scalar(size_t offset, std::string_view value, Anchor anchor = Anchor::none);
  void merge_key(size_t offset);
  void alias(size_t offset, Anchor anchor);
  void open(YamlFile::Kind collection, size_t offset, Anchor anchor = Anchor::none);
  void close();

 private:
  struct Anchored {
    size_t node;
    uint64_t bytes;  // with its aliases written out
  };
  struct Opened {
    size_t node;
    uint64_t bytes_before;
    Anchor anchor;
  };

  Place at(size_t offset) const { return {&file_.source, offset}; }
  bool source_has(std::string_view value, size_t offset) const;
  void add_text(size_t offset, std::string_view value, Anchor anchor);
  void add(YamlFile::Kind kind, size_t offset, size_t content);

  YamlFile& file_;
  const Limits& limits_;
  std::vector<Opened> opened_;
  std::map<Anchor, Anchored> anchors_;  // of the nodes that are complete
  uint64_t bytes_ = 0;                  // of the nodes so far, with aliases written out
  uint64_t expansion_ = 0;              // what aliases have added to that
};

}  // namespace certcheck
