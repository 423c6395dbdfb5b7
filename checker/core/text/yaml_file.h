// A file of YAML or JSON, as its nodes in pre-order at eight bytes each. A tree of nodes would take
// a hundred times the file's size.
#pragma once

#include <cassert>
#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <vector>

#include "core/basics/limits.h"
#include "core/text/source.h"

namespace certcheck {

class Yaml;

// What is read from it points into it, so it stays where it is.
struct YamlFile {
  enum class Kind : uint8_t {
    plain,   // a scalar whose text is in the source, at its offset
    quoted,  // likewise, after the quote that is there
    copied,  // one whose text is not in the source as it stands
    merge_key,
    list,
    mapping,  // keys and values in turn
    alias,
  };

  struct Node {
    static constexpr uint32_t kMostContent = (1U << 28U) - 1;

    bool is_a_collection() const { return kind == Kind::list || kind == Kind::mapping; }

    // Each reads `content` for one kind of node.
    uint32_t text_size() const { return content_if(kind == Kind::plain || kind == Kind::quoted); }
    uint32_t copy_number() const { return content_if(kind == Kind::copied); }
    uint32_t end() const { return content_if(is_a_collection()); }
    uint32_t anchored_node() const { return content_if(kind == Kind::alias); }

    uint32_t offset;
    Kind kind : 4;
    uint32_t content : 28;

   private:
    uint32_t content_if([[maybe_unused]] bool has_it) const {
      assert(has_it);
      return content;
    }
  };

  // Throws Refusal or LimitReached.
  YamlFile(Source text, const Limits& limits);
  // From the `nodes` and `copies` that an earlier reading of the same text gave.
  YamlFile(Source text, std::span<const Node> parsed, std::deque<std::string> copied);
  YamlFile(const YamlFile&) = delete;

  std::vector<Yaml> documents() const;

  Source source;
  std::vector<Node> nodes;  // the first is the list of the documents
  std::deque<std::string> copies;
};

}  // namespace certcheck
