#include "reader/yaml.h"

#include <algorithm>
#include <charconv>
#include <unordered_set>

namespace certcheck {
namespace {

constexpr std::size_t kDeepestMerge = 200;

// The keys of a mapping so far. Most mappings are small, and those need no hashing.
class KeySet {
 public:
  bool insert(std::string_view key) {
    if (std::ranges::find(few_, key) != few_.end()) return false;
    if (few_.size() == decltype(few_)::static_capacity) return rest_.insert(key).second;
    few_.push_back(key);
    return true;
  }

 private:
  boost::container::small_vector<std::string_view, 12> few_;
  std::unordered_set<std::string_view> rest_;
};

}  // namespace

Yaml::Yaml(const Tape& tape, std::uint32_t place) : tape_(&tape), record_(tape.record(place)) {
  if (record_.kind == Tape::Kind::alias) record_ = tape.record(record_.content);
}

Location Yaml::location(std::size_t within) const {
  for (const std::size_t start : {offset(), offset() + 1}) {  // the second is past a quote
    if (within > 0 && start <= source().text().size() &&
        source().text().substr(start).starts_with(tape_->text(record_).substr(0, within))) {
      return source().locate(start + within);
    }
  }
  return source().locate(offset());
}

void Yaml::fail(const std::string& message, std::size_t within) const {
  throw Malformed(location(within), message);
}

void Yaml::fail_to_be(std::string_view shape) const {
  const std::string found = is_list()                      ? "a list"
                            : is_mapping()                 ? "a mapping"
                            : tape_->text(record_).empty() ? "an empty value"
                                                           : quote(tape_->text(record_));
  fail("expected " + std::string(shape) + ", but found " + found);
}

std::string_view Yaml::text() const {
  if (is_list() || is_mapping() || record_.content == record_.end) fail_to_be("text");
  return tape_->text(record_);
}

bool Yaml::boolean() const {
  const std::string_view word = text();
  if (word == "true" || word == "True" || word == "TRUE") return true;
  if (word == "false" || word == "False" || word == "FALSE") return false;
  fail_to_be("`true` or `false`");
}

std::uint32_t Yaml::natural() const {
  const std::string_view digits = text();
  std::uint32_t value = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
  if (error != std::errc() || end != digits.end())
    fail_to_be("a whole number from 0 to 4294967295");
  return value;
}

Yaml::Items Yaml::items() const {
  if (!is_list()) fail_to_be("a list");
  return {*tape_, record_.content, record_.end};
}

Yaml::Items Yaml::non_empty_items() const {
  if (items().empty()) fail("this list must not be empty");
  return items();
}

std::vector<Yaml> Yaml::one_or_more() const {
  if (!is_list()) return {*this};
  std::vector<Yaml> all;
  for (const Yaml item : non_empty_items()) all.push_back(item);
  return all;
}

// A mapping's own keys come first, then those of what it merges.
void Yaml::collect_entries(Entries& entries, std::size_t depth) const {
  if (!is_mapping()) fail_to_be("a mapping");
  if (depth > kDeepestMerge) fail("merge keys are chained too deeply here");
  KeySet seen;
  std::optional<Yaml> merged;
  const Items parts(*tape_, record_.content, record_.end);
  for (auto part = parts.begin(); part != parts.end(); ++part) {
    const Yaml key = *part;
    if (++part == parts.end()) key.fail("this key has no value");
    const Yaml value = *part;
    if (!seen.insert(key.text())) key.fail("the key " + quote(key.text()) + " is repeated");
    if (value.record_.kind == Tape::Kind::scalar && value.record_.content == value.record_.end) {
      key.fail("the key " + quote(key.text()) + " has an empty value");
    }
    if (key.record_.kind == Tape::Kind::merge_key) {
      merged = value;
    } else {
      entries.push_back({key, value});
    }
  }
  if (!merged) return;
  for (const Yaml& mapping : merged->one_or_more()) mapping.collect_entries(entries, depth + 1);
  if (depth > 0) return;
  KeySet kept;
  Entries unique;
  for (const Entry& entry : entries) {
    if (kept.insert(entry.key.text())) unique.push_back(entry);
  }
  entries = std::move(unique);
}

Entries Yaml::entries() const {
  Entries entries;
  collect_entries(entries, 0);
  return entries;
}

std::size_t Yaml::choice(std::string_view what, std::span<const std::string_view> names) const {
  const auto found = std::ranges::find(names, text());
  if (found == names.end()) fail(unknown_name(what, text(), {names.begin(), names.end()}));
  return static_cast<std::size_t>(found - names.begin());
}

void Fields::allow_only(std::span<const std::string_view> allowed) const {
  for (const Entry& entry : entries_) static_cast<void>(entry.key.choice("key", allowed));
}

std::optional<Yaml> Fields::optional(std::string_view key) const {
  for (const Entry& entry : entries_) {
    if (entry.key.text() == key) return entry.value;
  }
  return std::nullopt;
}

Yaml Fields::required(std::string_view key) const {
  const std::optional<Yaml> value = optional(key);
  if (!value) mapping_.fail("the key " + quote(key) + " is missing");
  return *value;
}

bool Fields::flag(std::string_view key) const {
  const std::optional<Yaml> value = optional(key);
  return value && value->boolean();
}

Entries Fields::entries_of(std::string_view key) const {
  const std::optional<Yaml> value = optional(key);
  return value ? value->entries() : Entries();
}

std::vector<Yaml> Fields::items_of(std::string_view key) const {
  std::vector<Yaml> all;
  if (const std::optional<Yaml> value = optional(key)) {
    for (const Yaml item : value->items()) all.push_back(item);
  }
  return all;
}

void Fields::require_version_one(std::string_view key) const {
  const Yaml version = required(key);
  if (version.text() != "1") {
    version.fail("this is format " + quote(version.text()) + ", and this release reads format 1");
  }
}

YamlFile::YamlFile(Source source, const Limits& limits)
    : source_(std::move(source)), tape_(source_, limits) {
  if (source_.text().find_first_not_of(" \t\n") != std::string_view::npos &&
      !read_json_events(tape_)) {
    read_yaml_events(tape_);
  }
  if (documents().empty()) throw Malformed({source_.name()}, "the file holds no YAML document");
}

Yaml YamlFile::only_document() const {
  auto second = documents().begin();
  if (++second != documents().end()) (*second).fail("this file may hold only one YAML document");
  return *documents().begin();
}

}  // namespace certcheck
