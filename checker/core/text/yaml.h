// YAML as the readers see it: text, lists and mappings, each of which knows where it stands. Every
// accessor refuses a node of another shape.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/refusal.h"
#include "core/text/yaml_file.h"

namespace certcheck {

struct Entry;
using Entries = std::vector<Entry>;

// A handle that is valid as long as its file. An alias is the node that it names.
class Yaml {
 public:
  Yaml(const YamlFile& file, uint32_t index);

  bool is_list() const { return node_.kind == YamlFile::Kind::list; }
  bool is_mapping() const { return node_.kind == YamlFile::Kind::mapping; }
  uint32_t offset() const { return node_.offset; }
  operator Place() const { return {&file_->source, offset()}; }
  [[noreturn]] void fail(std::string_view reason, const Place::Details& details = {}) const;

  // Never empty.
  std::string_view text() const;
  std::string string() const { return std::string(text()); }
  bool boolean() const;
  uint32_t natural() const;

  std::vector<Yaml> items() const;
  std::vector<Yaml> non_empty_items() const;
  // The items of a list, or else the node itself.
  std::vector<Yaml> one_or_more() const;
  // A mapping's own come first, then those of what it merges. No key repeats.
  Entries entries() const;

  // The position of the text among the names, as an enum if one is given. Each name is a `what`.
  template <class Position = size_t, class Names>
  Position choice(std::string_view what, const Names& names) const {
    const auto found = std::ranges::find(names, text(), kNameOf);
    if (found == names.end()) Place(*this).fail_unknown(what, text(), names);
    return static_cast<Position>(found - names.begin());
  }

  // The map's value for the text. Each key is a `what`.
  template <class Map>
  auto& look_up(std::string_view what, Map& map) const {
    const auto found = map.find(text());
    if (found == map.end()) Place(*this).fail_unknown(what, text(), map);
    return found->second;
  }

 private:
  // Empty for a collection.
  std::string_view scalar() const;
  // The node that follows all of this one.
  uint32_t after(uint32_t index) const;
  Yaml value_after(const Yaml& key, uint32_t index) const;
  Entries entries(size_t merges_around) const;
  [[noreturn]] void refuse_as(std::string_view shape) const;

  const YamlFile* file_;
  uint32_t index_;
  YamlFile::Node node_;
};

struct Entry {
  Yaml key;
  Yaml value;
};

}  // namespace certcheck
