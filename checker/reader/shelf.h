// The built-in files that have not been read yet, by the names that they define.
#pragma once

#include <deque>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/yaml.h"
#include "reader/embedded.h"

namespace certcheck {

bool is_built_in(const Source& source);

class Shelf {
 public:
  void stock();
  // Those of the file that defines the name, if it is still here. They last as long as the shelf.
  std::vector<Yaml> take_documents_with(std::string_view name);
  // The first release let a user's file take any name but those that it had itself.
  void withdraw_later_file_with(std::string_view name);
  [[nodiscard]] std::vector<std::string> names() const;

 private:
  std::set<const EmbeddedFile*> taken_;
  ByName<const EmbeddedFile*> files_;
  std::deque<YamlFile> opened_;
};

}  // namespace certcheck
