// YAML as the readers see it: text, lists and mappings, each of which knows where it stands. Every
// accessor refuses a node of another shape.
#pragma once

#include <cstdint>
#include <deque>
#include <span>

#include "core/limits.h"
#include "core/text/source.h"

namespace certcheck {

// A file's nodes in pre-order, at eight bytes each. A tree would take a hundred times the file.
struct Tape {
  // A scalar's text is in the source, at its offset or after a quote there, or else it is `copied`.
  enum class Kind : std::uint8_t { plain, quoted, copied, merge_key, list, mapping, alias };
  struct Node {
    std::uint32_t offset;
    Kind kind : 4;
    // The size of the text or the number of its copy; where a collection ends; an anchor.
    std::uint32_t content : 28;
  };

  Source source;
  std::vector<Node> nodes = {};  // the first is the list of the documents
  std::deque<std::string> copies = {};
};

struct Entry;
using Entries = std::vector<Entry>;

class Yaml {
 public:
  Yaml(const Tape& tape, std::uint32_t index);

  [[nodiscard]] bool is_list() const { return node_.kind == Tape::Kind::list; }
  [[nodiscard]] bool is_mapping() const { return node_.kind == Tape::Kind::mapping; }
  [[nodiscard]] std::uint32_t offset() const { return node_.offset; }
  operator Place() const { return {&tape_->source, offset()}; }
  [[noreturn]] void fail(const std::string& reason, const Place::Details& details = {}) const {
    Place(*this).fail(reason, details);
  }

  [[nodiscard]] std::string_view text() const;  // never empty
  [[nodiscard]] std::string string() const { return std::string(text()); }
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::uint32_t natural() const;
  [[nodiscard]] std::vector<Yaml> items() const;
  [[nodiscard]] std::vector<Yaml> non_empty_items() const;
  [[nodiscard]] std::vector<Yaml> one_or_more() const;
  // In order, with merge keys expanded. No key repeats.
  [[nodiscard]] Entries entries(std::size_t merges_around = 0) const;

  // The position of the text among the names.
  [[nodiscard]] std::size_t choice(std::string_view what, const auto& names) const {
    const auto found = std::ranges::find(names, text(), kNameOf);
    if (found == names.end()) Place(*this).fail_unknown(what, text(), names);
    return static_cast<std::size_t>(found - names.begin());
  }
  [[nodiscard]] auto& look_up(std::string_view what, auto& map) const {
    const auto found = map.find(text());
    if (found == map.end()) Place(*this).fail_unknown(what, text(), map);
    return found->second;
  }

 private:
  [[nodiscard]] std::string_view scalar() const;
  [[nodiscard]] std::vector<Yaml> children() const;
  void require(bool has_shape, std::string_view shape) const;

  const Tape* tape_;
  std::uint32_t index_;
  Tape::Node node_;
};

struct Entry {
  Yaml key;
  Yaml value;
};

// A mapping with a fixed set of keys.
class Fields {
 public:
  explicit Fields(const Yaml& mapping) : mapping_(mapping), entries_(mapping.entries()) {}
  Fields(const Yaml& mapping, std::initializer_list<std::string_view> allowed) : Fields(mapping) {
    allow_only(allowed);
  }

  void allow_only(std::span<const std::string_view> allowed) const;
  void require_version_one(std::string_view key) const;
  [[nodiscard]] const Yaml& mapping() const { return mapping_; }
  [[nodiscard]] std::optional<Yaml> optional(std::string_view key) const;
  [[nodiscard]] Yaml required(std::string_view key) const;
  // These are false or empty if the key is absent.
  [[nodiscard]] bool flag(std::string_view key) const;
  [[nodiscard]] Entries entries_of(std::string_view key) const;
  [[nodiscard]] std::vector<Yaml> items_of(std::string_view key) const;

 private:
  Yaml mapping_;
  Entries entries_;
};

// YAML or JSON. Nodes point into it, so it stays where it is.
class YamlFile {
 public:
  YamlFile(Source source, const Limits& limits);
  YamlFile(const YamlFile&) = delete;

  [[nodiscard]] const Source& source() const { return tape_.source; }
  [[nodiscard]] std::vector<Yaml> documents() const { return Yaml(tape_, 0).items(); }

 private:
  Tape tape_;
};

}  // namespace certcheck
