// Files that a long run has read, and whether one has been written since. A file that is changed
// and then changed back counts too, since another program may have read it meanwhile.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace certcheck {

class WatchedFiles {
 public:
  // To be called before the file is read. It need not exist.
  void add(const std::filesystem::path& path);
  [[nodiscard]] std::optional<std::filesystem::path> first_changed() const;

 private:
  std::map<std::filesystem::path, std::string> stamps_;
};

}  // namespace certcheck
