// Writing files whole or not at all, and scratch folders.
#pragma once

#include <filesystem>
#include <string_view>

namespace certcheck {

// After a full disk or an interrupt, the old file is still there. Throws Malformed.
// The path `-` is standard output.
void write_file(const std::filesystem::path& path, std::string_view text);

// Removed, with all that it holds, when it goes out of scope.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace certcheck
