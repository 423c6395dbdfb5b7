#include "reader/input_files.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "reader/encodings.h"

namespace certcheck {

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
    bytes.reserve(size + Source::kMarker.size());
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
  return {path == "-" ? "<stdin>" : path, to_utf8(read_bytes(path, limits))};
}

Yaml only_document(const YamlFile& file) {
  const std::vector<Yaml> documents = file.documents();
  if (documents.size() > 1) documents[1].fail("this file may hold only one YAML document");
  return documents[0];
}

std::vector<std::string> yaml_files_at(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code not_a_folder;
  if (path == "-" || !fs::is_directory(path, not_a_folder)) return {path};
  std::vector<std::string> files;
  try {
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(path, fs::directory_options::follow_directory_symlink)) {
      std::string extension = entry.path().extension().string();
      for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
      const bool wanted = extension == ".yaml" || extension == ".yml" || extension == ".json";
      if (wanted && !entry.is_directory()) files.push_back(entry.path().string());
    }
  } catch (const fs::filesystem_error& error) {
    throw Malformed({path}, "cannot read the folder: " + error.code().message());
  }
  if (files.empty()) throw Malformed({path}, "the folder holds no .yaml, .yml or .json file");
  std::ranges::sort(files);
  return files;
}

}  // namespace certcheck
