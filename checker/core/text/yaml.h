// YAML as the readers see it: text, lists and mappings, each of which knows where it stands. Every
// accessor refuses a node of another shape.
#pragma once

#include <charconv>
#include <deque>
#include <memory_resource>
#include <set>
#include <span>

#include "core/text/source.h"

namespace certcheck {

class Yaml;
struct Entry;
using Entries = std::vector<Entry>;

// YAML or JSON, as its nodes in pre-order at eight bytes each. A tree would take a hundred times
// the file. What is read from it points into it, so it stays where it is.
struct YamlFile {
  // A scalar's text is in the source, at its offset or after a quote there, or else it is `copied`.
  enum class Kind : uint8_t { plain, quoted, copied, merge_key, list, mapping, alias };
  struct Node {
    uint32_t offset;
    Kind kind : 4;
    uint32_t content : 28;  // a text's size, a copy's number, a collection's end or an anchor
  };

  YamlFile(Source text, const Limits& limits);
  YamlFile(Source text, std::span<const Node> parsed, std::deque<std::string> copied)
      : source(std::move(text)), nodes(parsed.begin(), parsed.end()), copies(std::move(copied)) {}
  YamlFile(const YamlFile&) = delete;
  std::vector<Yaml> documents() const;

  Source source;
  std::vector<Node> nodes;  // the first is the list of the documents
  std::deque<std::string> copies;
};

class Yaml {
 public:
  Yaml(const YamlFile& file, uint32_t at) : file_(&file), index_(at), node_(file.nodes[at]) {
    if (node_.kind == Kind::alias) node_ = file.nodes[index_ = node_.content];
  }

  bool is_list() const { return node_.kind == Kind::list; }
  bool is_mapping() const { return node_.kind == Kind::mapping; }
  uint32_t offset() const { return node_.offset; }
  operator Place() const { return {&file_->source, offset()}; }
  [[noreturn]] void fail(std::string_view reason, const Place::Details& details = {}) const {
    Place(*this).fail(reason, details);
  }

  std::string_view text() const {
    const std::string_view own = scalar();
    if (own.empty()) refuse_as("text");
    return own;
  }
  std::string string() const { return std::string(text()); }

  bool boolean() const {
    if (text() == "true" || text() == "True" || text() == "TRUE") return true;
    if (text() != "false" && text() != "False" && text() != "FALSE") refuse_as("boolean");
    return false;
  }

  uint32_t natural() const {
    uint32_t value = 0;
    const std::string_view digits = text();
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    if (error != std::errc() || end != digits.end()) refuse_as("natural");
    return value;
  }

  std::vector<Yaml> items() const {
    if (!is_list()) refuse_as("list");
    std::vector<Yaml> all;
    all.reserve(8);
    for (uint32_t i = index_ + 1; i < node_.content; i = after(i)) all.emplace_back(*file_, i);
    return all;
  }
  std::vector<Yaml> non_empty_items() const {
    if (is_list() && node_.content == index_ + 1) fail("empty-list");
    return items();
  }
  auto one_or_more() const { return is_list() ? non_empty_items() : std::vector{*this}; }
  Entries entries(size_t merges_around = 0) const;

  // The position of the text among the names.
  size_t choice(std::string_view what, const auto& names) const {
    const auto found = std::ranges::find(names, text(), kNameOf);
    if (found == names.end()) Place(*this).fail_unknown(what, text(), names);
    return static_cast<size_t>(found - names.begin());
  }
  auto& look_up(std::string_view what, auto& map) const {
    const auto found = map.find(text());
    if (found == map.end()) Place(*this).fail_unknown(what, text(), map);
    return found->second;
  }

 private:
  using Kind = YamlFile::Kind;
  static constexpr size_t kDeepestMerge = 200;

  std::string_view scalar() const {
    if (node_.kind == Kind::copied) return file_->copies[node_.content];
    if (node_.kind > Kind::copied) return node_.kind == Kind::merge_key ? "<<" : "";
    return {file_->source.text().data() + offset() + (node_.kind == Kind::quoted), node_.content};
  }
  uint32_t after(uint32_t index) const {
    const YamlFile::Node node = file_->nodes[index];
    return node.kind == Kind::list || node.kind == Kind::mapping ? node.content : index + 1;
  }
  [[noreturn]] void refuse_as(std::string_view shape) const {
    fail("shape", {shape, is_list() ? "list" : is_mapping() ? "mapping" : "", scalar()});
  }

  const YamlFile* file_;
  uint32_t index_;
  YamlFile::Node node_;
};

struct Entry {
  Yaml key, value;
};

inline std::vector<Yaml> YamlFile::documents() const { return Yaml(*this, 0).items(); }

// A mapping's own keys come first, then those of what it merges. No key repeats.
inline Entries Yaml::entries(size_t merges_around) const {
  if (!is_mapping()) refuse_as("mapping");
  if (merges_around > kDeepestMerge) fail("deep-merge");
  std::byte room[512];  // for the keys of most mappings
  std::pmr::monotonic_buffer_resource memory(room, sizeof room);
  std::pmr::set<std::string_view> seen(&memory);
  std::vector<Yaml> merged;
  Entries all;
  all.reserve(4);
  for (uint32_t i = index_ + 1; i < node_.content; i = after(after(i))) {
    const Yaml key(*file_, i), value(*file_, after(i) < node_.content ? after(i) : i);
    if (!seen.insert(key.text()).second) key.fail("repeated-key", {key.text()});
    if (after(i) == node_.content || (value.node_.kind < Kind::list && value.scalar().empty()))
      key.fail("empty-value", {key.text()});
    if (key.node_.kind == Kind::merge_key) merged = value.one_or_more();
    if (key.node_.kind != Kind::merge_key) all.push_back({key, value});
  }
  for (const Yaml& mapping : merged)
    std::ranges::copy_if(mapping.entries(merges_around + 1), std::back_inserter(all),
                         [&](const Entry& entry) { return seen.insert(entry.key.text()).second; });
  return all;
}

// A mapping with a fixed set of keys.
struct Fields {
  using Keys = std::initializer_list<std::string_view>;
  explicit Fields(const Yaml& node) : mapping(node), entries(node.entries()) {}
  Fields(const Yaml& node, Keys allowed) : Fields(node) { allow_only(allowed); }

  void allow_only(const auto& keys) const {
    for (const Entry& entry : entries) entry.key.choice("key", keys);
  }
  void require_version_one(std::string_view key) const {
    if (required(key).text() != "1") required(key).fail("version", {required(key).text()});
  }

  std::optional<Yaml> optional(std::string_view key) const {
    const auto found = std::ranges::find(entries, key, [](auto& one) { return one.key.text(); });
    return found == entries.end() ? std::nullopt : std::optional(found->value);
  }

  Yaml required(std::string_view key) const {
    if (const std::optional<Yaml> value = optional(key)) return *value;
    Place::Details keys{key};
    for (const Entry& entry : entries) keys.push_back(entry.key.text());
    mapping.fail("missing-key", keys);
  }

  // These are false or empty if the key is absent.
  bool flag(std::string_view key) const { return optional(key) && required(key).boolean(); }
  Entries entries_of(auto key) const { return optional(key) ? required(key).entries() : Entries(); }
  std::vector<Yaml> items_of(std::string_view key) const {
    return optional(key) ? required(key).items() : std::vector<Yaml>();
  }

  Yaml mapping;
  Entries entries;
};

}  // namespace certcheck
