// The files that are built into the binary. The build generates the definition.
#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace certcheck {

struct EmbeddedFile {
  std::string_view path;  // from the top of the source tree
  std::string_view text;
};

std::span<const EmbeddedFile> embedded_files();

inline std::string_view embedded_file(std::string_view path) {
  for (const EmbeddedFile& file : embedded_files()) {
    if (file.path == path) return file.text;
  }
  throw std::logic_error("no file " + std::string(path) + " is built in");
}

}  // namespace certcheck
