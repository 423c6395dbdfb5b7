#include "reader/source.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "reader/unicode.h"

namespace certcheck {
namespace {

constexpr std::size_t kCheckpointSpacing = 1024;
constexpr std::size_t kExcerptReach = 60;  // bytes to each side

}  // namespace

Source::Source(std::string name, std::string bytes)
    : name_(std::move(name)), text_(decode_text(std::move(bytes))), checkpoints_(1) {
  for (std::size_t end = kCheckpointSpacing; end <= text_.size(); end += kCheckpointSpacing) {
    checkpoints_.push_back(advance(checkpoints_.back(), end - kCheckpointSpacing, end));
  }
}

Source::Place Source::advance(Place place, std::size_t from, std::size_t to) const {
  const std::string_view passed = text().substr(from, to - from);
  const std::size_t last_break = passed.rfind('\n');
  if (last_break == std::string_view::npos) return {place.line, place.column + length_of(passed)};
  return {place.line + static_cast<std::size_t>(std::ranges::count(passed, '\n')),
          1 + length_of(passed.substr(last_break + 1))};
}

Location Source::locate(std::size_t offset) const {
  offset = std::min(offset, text_.size());
  const std::size_t checkpoint = offset / kCheckpointSpacing;
  const Place place = advance(checkpoints_[checkpoint], checkpoint * kCheckpointSpacing, offset);

  const auto reaches = [&](std::size_t distance, char next) {
    return next != '\n' && (distance < kExcerptReach || is_continuation_byte(next));
  };
  std::size_t begin = offset;
  while (begin > 0 && reaches(offset - begin, text_[begin - 1])) --begin;
  while (begin < offset && is_continuation_byte(text_[begin])) ++begin;
  std::size_t end = offset;
  while (end < text_.size() && reaches(end - offset, text_[end])) ++end;
  std::string before = begin > 0 && text_[begin - 1] != '\n' ? "…" : "";
  before += text().substr(begin, offset - begin);
  std::string after(text().substr(offset, end - offset));
  if (end < text_.size() && text_[end] != '\n') after += "…";
  return {name_, place.line, place.column, before + after, length_of(before) + 1};
}

std::string read_bytes(const std::string& path, const Limits& limits) {
  const auto unreadable = [&] {
    return Malformed({path}, "cannot read the file: " + std::generic_category().message(errno));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) throw unreadable();

  std::string bytes;
  std::error_code no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, no_size);
  if (path != "-" && !no_size) {
    if (size > limits.file_size) throw LimitReached("file-size", limits.file_size);
    bytes.reserve(size);
  }
  std::array<char, 65536> chunk{};
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file)) {
    if (bytes.size() + count > limits.file_size) throw LimitReached("file-size", limits.file_size);
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(file) != 0) throw unreadable();
  return bytes;
}

Source read_source(const std::string& path, const Limits& limits) {
  return {path == "-" ? "<stdin>" : path, read_bytes(path, limits)};
}

}  // namespace certcheck
