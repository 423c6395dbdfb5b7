#include "reader/folders.h"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "reader/source.h"

namespace certcheck {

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
