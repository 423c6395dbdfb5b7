// The files that are built into the binary. The build generates the definition.
#pragma once

#include <span>
#include <string_view>

namespace certcheck {

struct EmbeddedFile {
  std::string_view path;  // from the top of the source tree
  std::string_view text;
};

std::span<const EmbeddedFile> embedded_files();

}  // namespace certcheck
