// The calculi and translations that claims can name. A built-in file is read when one of its names
// is first asked for. Threads may share it.
#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/calculus.h"
#include "reader/calculus/description.h"
#include "reader/shelf.h"
#include "reader/yaml.h"

namespace certcheck {

class Library {
 public:
  struct CalculusEntry {
    explicit CalculusEntry(const Yaml& document) : document(document) {}

    Yaml document;
    std::optional<Description> description = {};  // absent until it is compiled
    Calculus calculus = {};
    bool compiling = false;
  };
  struct TranslationEntry {
    Translation translation;
    std::string about;
    Yaml document;
  };

  // Takes the calculi and translations in any order. No name may be defined twice.
  explicit Library(std::vector<Source> sources, const Limits& limits = {});
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;

  // These two read every built-in file.
  [[nodiscard]] const ByName<CalculusEntry>& calculi() const;
  [[nodiscard]] const ByName<TranslationEntry>& translations() const;
  // Null if there is none.
  [[nodiscard]] const Calculus* find_calculus(std::string_view name) const;
  [[nodiscard]] const Translation* find_translation(std::string_view name) const;
  // These throw Malformed, with the nearest name, and at the node if there is one.
  [[nodiscard]] const Calculus& calculus(std::string_view name, const Location& where = {}) const;
  [[nodiscard]] const Calculus& calculus(const Yaml& name) const;
  // `T@C` is the translation T, read with the calculus C in place of each one that C extends.
  [[nodiscard]] const Translation& translation(std::string_view name,
                                               const Location& where = {}) const;
  [[nodiscard]] const Translation& translation(const Yaml& name) const;

  // Directly or not.
  [[nodiscard]] bool extends(const Calculus& extension, const Calculus& base) const;

 private:
  const Translation& carried_over(std::string_view name, const Location& where) const;
  void require_new(const Yaml& name) const;
  const CalculusEntry& compiled(const Yaml& name, std::size_t depth = 0) const;
  std::vector<Yaml> open(Source source) const;
  void define(const std::vector<Yaml>& documents) const;
  void load_file_with(std::string_view name) const;
  void load_all() const;

  Limits limits_;
  // What follows only grows, under the lock, and nothing in it moves.
  mutable std::recursive_mutex loading_;
  mutable Shelf shelf_;
  mutable std::deque<YamlFile> files_;
  mutable ByName<CalculusEntry> calculi_;
  mutable std::deque<ByName<Function>> functions_;
  mutable ByName<TranslationEntry> translations_;
  mutable ByName<Translation> carried_;  // for extensions
};

// The built-in calculi, then those in the given files and folders.
std::vector<Source> calculi_with(const std::vector<std::string>& paths, const Limits& limits);

}  // namespace certcheck
