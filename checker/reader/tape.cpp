#include "reader/tape.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <limits>

#include "reader/unicode.h"

namespace certcheck {
namespace {

// The first byte of a record holds its kind, and the size too if it is a short scalar.
constexpr unsigned kKindBits = 3;
constexpr unsigned kSizeFollows = 31;
constexpr std::uint32_t kWord = sizeof(std::uint32_t);

bool is_printable_ascii(char c) { return c >= ' ' && c <= '~'; }

bool is_control(char c) {
  return static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t' && c != '\r';
}

}  // namespace

Tape::Tape(const Source& source, const Limits& limits) : source_(source), limits_(limits) {
  bytes_.reserve(source.text().size() * 3);  // growing would hold two copies at once
}

void Tape::append(Kind kind, std::size_t offset, std::size_t size) {
  constexpr std::size_t kLargest = std::numeric_limits<std::uint32_t>::max() / 2;
  if (bytes_.size() + size > kLargest || offset > kLargest) {
    throw Malformed({source_.name()}, "the file is too large to read; split its claims");
  }
  const bool is_short = kind == Kind::scalar && size < kSizeFollows;
  const std::array words{static_cast<std::uint32_t>(offset), static_cast<std::uint32_t>(size)};
  std::array<char, 1 + sizeof words> header{};
  header[0] = static_cast<char>(static_cast<unsigned>(kind) |
                                ((is_short ? size : kSizeFollows) << kKindBits));
  std::memcpy(&header[1], words.data(), sizeof words);
  bytes_.append(header.data(), header.size() - (is_short ? kWord : 0));
}

Tape::Record Tape::record(std::uint32_t place) const {
  const auto word_at = [&](std::uint32_t at) {
    std::uint32_t word = 0;
    std::memcpy(&word, &bytes_[at], kWord);
    return word;
  };
  const unsigned first = static_cast<unsigned char>(bytes_[place]);
  const auto kind = static_cast<Kind>(first & ((1U << kKindBits) - 1));
  std::uint32_t size = first >> kKindBits;
  std::uint32_t content = place + 1 + kWord;
  if (size == kSizeFollows) {
    size = word_at(content);
    content += kWord;
  }
  if (kind == Kind::alias) return {kind, word_at(place + 1), size, content};
  return {kind, word_at(place + 1), content, content + size};
}

void Tape::scalar(std::size_t offset, std::string_view text, std::size_t anchor) {
  std::string composed;
  if (!std::ranges::all_of(text, is_printable_ascii)) {
    if (text.find(kReplacementCharacter) != std::string_view::npos ||
        std::ranges::any_of(text, is_control)) {
      throw Malformed(source_.locate(offset),
                      "this text holds a control character, or bytes that are not valid in the "
                      "file's encoding; if it is Shift_JIS or another code page, save it as UTF-8");
    }
    composed = compose(text);
    text = composed;
  }
  if (anchor != 0) anchors_[anchor] = {size(), text.size()};
  append(Kind::scalar, offset, text.size());
  bytes_ += text;
}

void Tape::merge_key(std::size_t offset) {
  append(Kind::merge_key, offset, 2);
  bytes_ += "<<";
}

void Tape::open(Kind kind, std::size_t offset, std::size_t anchor) {
  if (open_.size() >= limits_.nesting) throw LimitReached("nesting", limits_.nesting);
  anchors_.erase(anchor);
  open_.push_back({size(), anchor, expansion_});
  append(kind, offset, 0);
}

void Tape::close() {
  const Open opened = open_.back();
  open_.pop_back();
  const std::uint32_t content_size = size() - record(opened.place).content;
  std::memcpy(&bytes_[opened.place + 1 + kWord], &content_size, kWord);
  if (opened.anchor != 0) {
    anchors_[opened.anchor] = {opened.place, content_size + expansion_ - opened.expansion_before};
  }
}

void Tape::alias(std::size_t offset, std::size_t anchor) {
  const auto found = anchors_.find(anchor);
  if (found == anchors_.end()) {
    throw Malformed(source_.locate(offset), "this alias stands inside what it refers to");
  }
  expansion_ += found->second.expanded_size;
  if (expansion_ > limits_.alias_expansion) {
    throw LimitReached("alias-expansion", limits_.alias_expansion);
  }
  append(Kind::alias, offset, found->second.place);
}

}  // namespace certcheck
