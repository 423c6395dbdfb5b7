#include "reader/location.h"

#include <algorithm>

#include "reader/characters.h"
#include "reader/wording.h"

namespace certcheck {
namespace {

constexpr std::size_t kCheckpointSpacing = 1024;
constexpr std::size_t kExcerptReach = 60;  // bytes to each side

// A place inside a node's text is found if the source spells the text as it is, up to there.
std::size_t offset_of(const Refusal& refusal) {
  const std::string_view text = refusal.source->text();
  const std::size_t node = *refusal.offset;
  if (const std::optional<std::string> key = misspelt_key(refusal))
    return std::min(text.find(*key, node), text.size());
  for (const std::size_t start : {node, node + 1}) {  // the second is past a quote
    if (start <= text.size() && text.substr(start).starts_with(refusal.passed))
      return start + refusal.passed.size();
  }
  return node;
}

}  // namespace

Locator::Locator(Source source) : source_(std::move(source)), checkpoints_(1) {
  for (std::size_t end = kCheckpointSpacing; end <= source_.text().size();
       end += kCheckpointSpacing)
    checkpoints_.push_back(advance(checkpoints_.back(), end - kCheckpointSpacing, end));
}

Locator::Position Locator::advance(Position position, std::size_t from, std::size_t to) const {
  const std::string_view passed = source_.text().substr(from, to - from);
  const std::size_t last_break = passed.rfind('\n');
  if (last_break == std::string_view::npos)
    return {position.line, position.column + length_of(passed)};
  return {position.line + static_cast<std::size_t>(std::ranges::count(passed, '\n')),
          1 + length_of(passed.substr(last_break + 1))};
}

Location Locator::locate(std::size_t offset) const {
  const std::string_view text = source_.text();
  offset = std::min(offset, text.size());
  const std::size_t checkpoint = offset / kCheckpointSpacing;
  const Position position =
      advance(checkpoints_[checkpoint], checkpoint * kCheckpointSpacing, offset);

  const auto reaches = [&](std::size_t distance, char next) {
    return next != '\n' && (distance < kExcerptReach || is_continuation_byte(next));
  };
  std::size_t begin = offset;
  while (begin > 0 && reaches(offset - begin, text[begin - 1])) --begin;
  while (begin < offset && is_continuation_byte(text[begin])) ++begin;
  std::size_t end = offset;
  while (end < text.size() && reaches(end - offset, text[end])) ++end;
  std::string before = begin > 0 && text[begin - 1] != '\n' ? "…" : "";
  before += text.substr(begin, offset - begin);
  std::string after(text.substr(offset, end - offset));
  if (end < text.size() && text[end] != '\n') after += "…";
  return {source_.name(), position.line, position.column, before + after, length_of(before) + 1};
}

Location location_of(const Place& place) { return Locator(*place.source).locate(*place.offset); }

Malformed worded(const Refusal& refusal, const Locator* locator) {
  if (const auto* own = dynamic_cast<const Malformed*>(&refusal)) return *own;
  if (!refusal.source) return Malformed(message_of(refusal));
  if (!refusal.offset) return {{refusal.source->name()}, message_of(refusal)};
  const std::size_t offset = offset_of(refusal);
  return {locator != nullptr ? locator->locate(offset) : Locator(*refusal.source).locate(offset),
          message_of(refusal)};
}

}  // namespace certcheck
