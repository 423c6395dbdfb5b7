#include "core/text/recorder.h"

#include <algorithm>
#include <cctype>

#include "core/text/unicode.h"

namespace certcheck {
namespace {

constexpr uint32_t kMostContent = YamlFile::Node::kMostContent;

bool is_printable_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

bool has_a_bad_character(std::string_view text) {
  const auto is_control = [](unsigned char byte) { return byte < ' ' && std::isspace(byte) == 0; };
  return text.find(kReplacementCharacter) != std::string_view::npos ||
         std::ranges::any_of(text, is_control);
}

}  // namespace

void Recorder::scalar(size_t offset, std::string_view value, Anchor anchor) {
  if (is_printable_ascii(value)) {
    add_text(offset, value, anchor);
    return;
  }
  if (has_a_bad_character(value)) at(offset).fail("bad-character");
  add_text(offset, compose(value), anchor);
}

void Recorder::merge_key(size_t offset) { add(YamlFile::Kind::merge_key, offset, 0); }

void Recorder::alias(size_t offset, Anchor anchor) {
  const auto found = anchors_.find(anchor);
  if (found == anchors_.end()) at(offset).fail("cyclic-alias");
  const Anchored& anchored = found->second;
  bytes_ += anchored.bytes;
  expansion_ += anchored.bytes;
  require_within(expansion_, limits_.alias_expansion, "alias-expansion");
  add(YamlFile::Kind::alias, offset, anchored.node);
}

void Recorder::open(YamlFile::Kind collection, size_t offset, Anchor anchor) {
  require_within(opened_.size(), limits_.nesting, "nesting");
  anchors_.erase(anchor);  // an earlier document may have had one of that number
  opened_.push_back({file_.nodes.size(), bytes_, anchor});
  add(collection, offset, 0);
}

void Recorder::close() {
  assert(!opened_.empty());
  const Opened opened = opened_.back();
  opened_.pop_back();
  file_.nodes[opened.node].content = file_.nodes.size() & kMostContent;
  if (opened.anchor != Anchor::none)
    anchors_[opened.anchor] = {opened.node, bytes_ - opened.bytes_before};
}

bool Recorder::source_has(std::string_view value, size_t offset) const {
  const std::string_view text = file_.source.text();
  if (value.size() > kMostContent) return false;
  return text.substr(std::min(offset, text.size())).starts_with(value);
}

void Recorder::add_text(size_t offset, std::string_view value, Anchor anchor) {
  if (anchor != Anchor::none) anchors_[anchor] = {file_.nodes.size(), value.size()};
  bytes_ += value.size();
  if (source_has(value, offset)) {
    add(YamlFile::Kind::plain, offset, value.size());
  } else if (source_has(value, offset + 1)) {
    add(YamlFile::Kind::quoted, offset, value.size());
  } else {
    add(YamlFile::Kind::copied, offset, file_.copies.size());
    file_.copies.emplace_back(value);
  }
}

void Recorder::add(YamlFile::Kind kind, size_t offset, size_t content) {
  if (file_.nodes.size() == kMostContent || offset > INT32_MAX) at(0).fail("too-large");
  bytes_ += sizeof(YamlFile::Node);
  const YamlFile::Node node{static_cast<uint32_t>(offset), kind,
                            static_cast<uint32_t>(content) & kMostContent};
  file_.nodes.push_back(node);
}

}  // namespace certcheck
