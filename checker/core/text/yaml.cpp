#include "core/text/yaml.h"

#include <array>
#include <charconv>
#include <memory_resource>
#include <set>

namespace certcheck {

constexpr std::size_t kDeepestMerge = 200;

Yaml::Yaml(const Tape& tape, std::uint32_t index)
    : tape_(&tape), index_(index), node_(tape.nodes[index]) {
  if (node_.kind == Tape::Kind::alias) node_ = tape.nodes[index_ = node_.content];
}

std::string_view Yaml::scalar() const {
  if (is_list() || is_mapping()) return "";
  if (node_.kind == Tape::Kind::merge_key) return "<<";
  if (node_.kind == Tape::Kind::copied) return tape_->copies[node_.content];
  return tape_->source.text().substr(offset() + (node_.kind == Tape::Kind::quoted ? 1 : 0),
                                     node_.content);
}

void Yaml::require(bool has_shape, std::string_view shape) const {
  if (!has_shape)
    fail("shape", {shape, is_list() ? "list" : is_mapping() ? "mapping" : "", scalar()});
}

std::string_view Yaml::text() const {
  const std::string_view own = scalar();
  require(!own.empty(), "text");
  return own;
}

bool Yaml::boolean() const {
  const std::string_view word = text();
  if (word == "true" || word == "True" || word == "TRUE") return true;
  require(word == "false" || word == "False" || word == "FALSE", "boolean");
  return false;
}

std::uint32_t Yaml::natural() const {
  std::uint32_t value = 0;
  const std::string_view digits = text();
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
  require(error == std::errc() && end == digits.end(), "natural");
  return value;
}

std::vector<Yaml> Yaml::children() const {
  std::vector<Yaml> all;
  all.reserve(8);
  for (std::uint32_t next = index_ + 1; next < node_.content;) {
    all.emplace_back(*tape_, next);
    const Tape::Node child = tape_->nodes[next++];
    if (child.kind == Tape::Kind::list || child.kind == Tape::Kind::mapping) next = child.content;
  }
  return all;
}

std::vector<Yaml> Yaml::items() const {
  require(is_list(), "list");
  return children();
}

std::vector<Yaml> Yaml::non_empty_items() const {
  if (is_list() && node_.content == index_ + 1) fail("empty-list");
  return items();
}

std::vector<Yaml> Yaml::one_or_more() const {
  return is_list() ? non_empty_items() : std::vector{*this};
}

// A mapping's own keys come first, then those of what it merges.
Entries Yaml::entries(std::size_t merges_around) const {
  require(is_mapping(), "mapping");
  if (merges_around > kDeepestMerge) fail("deep-merge");
  const std::vector<Yaml> parts = children();
  std::array<std::byte, 512> room;  // for the keys of most mappings
  std::pmr::monotonic_buffer_resource memory(room.data(), room.size());
  std::pmr::set<std::string_view> seen(&memory);
  std::vector<Yaml> merged;
  Entries all;
  all.reserve(parts.size() / 2);
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    const Yaml& key = parts[i];
    if (!seen.insert(key.text()).second) key.fail("repeated-key", {key.text()});
    if (i + 1 == parts.size() ||
        (parts[i + 1].node_.kind < Tape::Kind::list && parts[i + 1].scalar().empty()))
      key.fail("empty-value", {key.text()});
    if (key.node_.kind == Tape::Kind::merge_key) merged = parts[i + 1].one_or_more();
    if (key.node_.kind != Tape::Kind::merge_key) all.push_back({key, parts[i + 1]});
  }
  for (const Yaml& mapping : merged) {
    std::ranges::copy_if(mapping.entries(merges_around + 1), std::back_inserter(all),
                         [&](const Entry& entry) { return seen.insert(entry.key.text()).second; });
  }
  return all;
}

void Fields::allow_only(std::span<const std::string_view> allowed) const {
  for (const Entry& entry : entries_) static_cast<void>(entry.key.choice("key", allowed));
}

void Fields::require_version_one(std::string_view key) const {
  if (required(key).text() != "1") required(key).fail("version", {required(key).text()});
}

std::optional<Yaml> Fields::optional(std::string_view key) const {
  for (const Entry& entry : entries_) {
    if (entry.key.text() == key) return entry.value;
  }
  return std::nullopt;
}

Yaml Fields::required(std::string_view key) const {
  if (const std::optional<Yaml> value = optional(key)) return *value;
  Place::Details keys{key};
  for (const Entry& entry : entries_) keys.push_back(entry.key.text());
  mapping_.fail("missing-key", keys);
}

bool Fields::flag(std::string_view key) const { return optional(key) && required(key).boolean(); }

Entries Fields::entries_of(std::string_view key) const {
  return optional(key) ? required(key).entries() : Entries();
}

std::vector<Yaml> Fields::items_of(std::string_view key) const {
  return optional(key) ? required(key).items() : std::vector<Yaml>();
}

}  // namespace certcheck
