// The calculi and translations that claims can name. Threads may share it.
#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/calculus.h"
#include "reader/calculus/description.h"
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

  [[nodiscard]] const ByName<CalculusEntry>& calculi() const { return calculi_; }
  [[nodiscard]] const ByName<TranslationEntry>& translations() const { return translations_; }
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
  const CalculusEntry& compiled(const Yaml& name, std::size_t depth = 0);

  std::deque<YamlFile> files_;
  ByName<CalculusEntry> calculi_;
  std::deque<ByName<Function>> functions_;
  ByName<TranslationEntry> translations_;

  // Translations for extensions, which are read when they are first named.
  mutable std::mutex carrying_;
  mutable std::deque<ByName<Function>> carried_functions_;
  mutable ByName<Translation> carried_;
};

std::vector<Source> built_in_calculi();

// The built-in calculi, then those in the given files and folders.
std::vector<Source> calculi_with(const std::vector<std::string>& paths, const Limits& limits);

}  // namespace certcheck
