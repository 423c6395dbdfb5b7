// YAML as the readers see it: text, lists and mappings, each of which knows where it stands.
// Every accessor throws Malformed if the node has another shape.
#pragma once

#include <boost/container/small_vector.hpp>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reader/suggest.h"
#include "reader/tape.h"

namespace certcheck {

struct Entry;
using Entries = boost::container::small_vector<Entry, 8>;

class Yaml {
 public:
  class Items;

  Yaml(const Tape& tape, std::uint32_t place);

  [[nodiscard]] bool is_list() const { return record_.kind == Tape::Kind::sequence; }
  [[nodiscard]] bool is_mapping() const { return record_.kind == Tape::Kind::mapping; }
  [[nodiscard]] const Source& source() const { return tape_->source(); }
  [[nodiscard]] std::uint32_t offset() const { return record_.offset; }
  // `within` counts bytes into the text, and is used if the source spells the text as it is.
  [[nodiscard]] Location location(std::size_t within = 0) const;
  [[noreturn]] void fail(const std::string& message, std::size_t within = 0) const;

  // Never empty.
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] std::string string() const { return std::string(text()); }
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] std::uint32_t natural() const;
  [[nodiscard]] Items items() const;
  [[nodiscard]] Items non_empty_items() const;
  // A list's items, or the node itself.
  [[nodiscard]] std::vector<Yaml> one_or_more() const;
  // In order, with merge keys expanded. No key repeats.
  [[nodiscard]] Entries entries() const;

  // The position of the text among `names`.
  [[nodiscard]] std::size_t choice(std::string_view what,
                                   std::span<const std::string_view> names) const;
  // The value that a map by name has for the text.
  template <class Map>
  [[nodiscard]] auto& look_up(std::string_view what, Map& map) const {
    const auto found = map.find(text());
    if (found == map.end()) fail(unknown_name(what, text(), keys_of(map)));
    return found->second;
  }

 private:
  [[noreturn]] void fail_to_be(std::string_view shape) const;
  void collect_entries(Entries& entries, std::size_t depth) const;

  const Tape* tape_;
  Tape::Record record_;
};

struct Entry {
  Yaml key;
  Yaml value;
};

class Yaml::Items {
 public:
  struct Iterator {
    Yaml operator*() const { return {*tape, place}; }
    Iterator& operator++() {
      place = tape->record(place).end;
      return *this;
    }
    bool operator==(const Iterator&) const = default;

    const Tape* tape;
    std::uint32_t place;
  };

  Items(const Tape& tape, std::uint32_t begin, std::uint32_t end)
      : begin_{&tape, begin}, end_{&tape, end} {}
  [[nodiscard]] Iterator begin() const { return begin_; }
  [[nodiscard]] Iterator end() const { return end_; }
  [[nodiscard]] bool empty() const { return begin_ == end_; }

 private:
  Iterator begin_;
  Iterator end_;
};

// A mapping with a fixed set of keys.
class Fields {
 public:
  explicit Fields(const Yaml& mapping) : mapping_(mapping), entries_(mapping.entries()) {}
  Fields(const Yaml& mapping, std::initializer_list<std::string_view> allowed) : Fields(mapping) {
    allow_only({allowed.begin(), allowed.size()});
  }

  void allow_only(std::span<const std::string_view> allowed) const;
  [[nodiscard]] const Yaml& mapping() const { return mapping_; }
  [[nodiscard]] std::optional<Yaml> optional(std::string_view key) const;
  [[nodiscard]] Yaml required(std::string_view key) const;
  [[nodiscard]] bool flag(std::string_view key) const;
  // These are empty if the key is absent.
  [[nodiscard]] Entries entries_of(std::string_view key) const;
  [[nodiscard]] std::vector<Yaml> items_of(std::string_view key) const;
  // The key holds the format's version, and this release reads version 1.
  void require_version_one(std::string_view key) const;

 private:
  Yaml mapping_;
  Entries entries_;
};

// Not copyable, because nodes point into it.
class YamlFile {
 public:
  YamlFile(Source source, const Limits& limits);
  YamlFile(const YamlFile&) = delete;
  YamlFile& operator=(const YamlFile&) = delete;

  [[nodiscard]] const Source& source() const { return source_; }
  // At least one.
  [[nodiscard]] Yaml::Items documents() const { return {tape_, 0, tape_.size()}; }
  [[nodiscard]] Yaml only_document() const;

 private:
  Source source_;
  Tape tape_;
};

}  // namespace certcheck
