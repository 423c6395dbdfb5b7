#include "core/text/yaml.h"

#include <array>
#include <charconv>
#include <memory_resource>
#include <set>

#include "core/basics/impossible.h"

namespace certcheck {
namespace {

constexpr size_t kDeepestMerge = 200;

// Each step of a trace is a mapping, so the keys of a small one are kept without allocating.
class KeySet {
 public:
  bool add_if_new(const Yaml& key) { return keys_.insert(key.text()).second; }

 private:
  std::array<std::byte, 512> room_;
  std::pmr::monotonic_buffer_resource memory_{room_.data(), room_.size()};
  std::pmr::set<std::string_view> keys_{&memory_};
};

uint32_t without_alias(const YamlFile& file, uint32_t index) {
  const YamlFile::Node node = file.nodes[index];
  return node.kind == YamlFile::Kind::alias ? node.anchored_node() : index;
}

}  // namespace

Yaml::Yaml(const YamlFile& file, uint32_t index)
    : file_(&file), index_(without_alias(file, index)), node_(file.nodes[index_]) {}

void Yaml::fail(std::string_view reason, const Place::Details& details) const {
  Place(*this).fail(reason, details);
}

std::string_view Yaml::text() const {
  const std::string_view own = scalar();
  if (own.empty()) refuse_as("text");
  return own;
}

bool Yaml::boolean() const {
  const std::string_view word = text();
  if (word == "true" || word == "True" || word == "TRUE") return true;
  if (word == "false" || word == "False" || word == "FALSE") return false;
  refuse_as("boolean");
}

uint32_t Yaml::natural() const {
  uint32_t value = 0;
  const std::string_view digits = text();
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
  if (error != std::errc() || end != digits.end()) refuse_as("natural");
  return value;
}

std::vector<Yaml> Yaml::items() const {
  if (!is_list()) refuse_as("list");
  std::vector<Yaml> all;
  all.reserve(8);  // enough for most paths
  for (uint32_t i = index_ + 1; i < node_.end(); i = after(i)) all.emplace_back(*file_, i);
  return all;
}

std::vector<Yaml> Yaml::non_empty_items() const {
  std::vector<Yaml> all = items();
  if (all.empty()) fail("empty-list");
  return all;
}

std::vector<Yaml> Yaml::one_or_more() const {
  if (is_list()) return non_empty_items();
  return {*this};
}

Entries Yaml::entries() const { return entries(0); }

Entries Yaml::entries(size_t merges_around) const {
  if (!is_mapping()) refuse_as("mapping");
  if (merges_around > kDeepestMerge) fail("deep-merge");
  KeySet seen;
  std::vector<Yaml> merged;
  Entries all;
  all.reserve(4);  // enough for a step or an edge
  for (uint32_t i = index_ + 1; i < node_.end(); i = after(after(i))) {
    const Yaml key(*file_, i);
    if (!seen.add_if_new(key)) key.fail("repeated-key", {key.text()});
    const Yaml value = value_after(key, after(i));
    if (key.node_.kind == YamlFile::Kind::merge_key) {
      merged = value.one_or_more();
    } else {
      all.push_back({key, value});
    }
  }
  for (const Yaml& mapping : merged) {
    for (const Entry& entry : mapping.entries(merges_around + 1)) {
      if (seen.add_if_new(entry.key)) all.push_back(entry);
    }
  }
  return all;
}

// yaml-cpp may end a mapping after a key.
Yaml Yaml::value_after(const Yaml& key, uint32_t index) const {
  if (index == node_.end()) key.fail("empty-value", {key.text()});
  const Yaml value(*file_, index);
  if (!value.node_.is_a_collection() && value.scalar().empty())
    key.fail("empty-value", {key.text()});
  return value;
}

std::string_view Yaml::scalar() const {
  const char* start = file_->source.text().data() + offset();
  switch (node_.kind) {
    case YamlFile::Kind::plain:
      return {start, node_.text_size()};
    case YamlFile::Kind::quoted:
      return {start + 1, node_.text_size()};
    case YamlFile::Kind::copied:
      return file_->copies[node_.copy_number()];
    case YamlFile::Kind::merge_key:
      return "<<";
    case YamlFile::Kind::list:
    case YamlFile::Kind::mapping:
      return "";
    case YamlFile::Kind::alias:
      break;
  }
  impossible("an alias names an alias");
}

uint32_t Yaml::after(uint32_t index) const {
  const YamlFile::Node node = file_->nodes[index];
  return node.is_a_collection() ? node.end() : index + 1;
}

void Yaml::refuse_as(std::string_view shape) const {
  std::string_view collection;
  if (is_list()) collection = "list";
  if (is_mapping()) collection = "mapping";
  fail("shape", {shape, collection, scalar()});
}

}  // namespace certcheck
