#include "agda/project/modules.h"

#include <algorithm>
#include <array>
#include <functional>

#include "agda/project/lexer.h"
#include "agda/syntax/signature.h"
#include "reader/unicode.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;

constexpr std::array<std::string_view, 6> kEndings{".agda",      ".lagda",     ".lagda.md",
                                                   ".lagda.tex", ".lagda.rst", ".lagda.org"};

// One word of Agda, which cannot leave its folder.
bool is_module_name(const std::string& name) {
  const std::vector<Word> words = words_of(name);
  return words.size() == 1 && words[0].text == name &&
         name.find_first_of("/\\'\"{}();@") == std::string::npos &&
         ("." + name + ".").find("..") == std::string::npos;
}

std::optional<fs::path> find_file(const std::string& name, const std::vector<fs::path>& folders) {
  std::optional<fs::path> found;
  for (const fs::path& folder : folders) {
    for (const std::string_view ending : kEndings) {
      const fs::path path =
          (folder / (path_of_module(name) + std::string(ending))).lexically_normal();
      std::error_code absent;
      if (!fs::is_regular_file(path, absent)) continue;
      if (found && !fs::equivalent(*found, path))
        throw Malformed({path}, "the module " + name + " is also in " + found->string());
      found = path;
    }
  }
  return found;
}

}  // namespace

std::string path_of_module(std::string name) {
  std::ranges::replace(name, '.', '/');
  return name;
}

std::optional<std::string> module_at(const fs::path& relative) {
  std::string name = relative.generic_string();
  const std::size_t dot = name.find('.');
  if (dot == std::string::npos || std::ranges::count(kEndings, name.substr(dot)) == 0)
    return std::nullopt;
  name.erase(dot);
  std::ranges::replace(name, '/', '.');
  return is_module_name(name) ? std::optional(name) : std::nullopt;
}

bool Modules::load(const std::string& name) {
  if (modules_.contains(name)) return true;
  if (!is_module_name(name)) return false;
  const std::optional<fs::path> own = find_file(name, include_);
  const std::optional<fs::path> path = own ? own : find_file(name, libraries_);
  if (!path) return false;
  const Source code(*path, code_of(path->string(), read_source(*path, limits_).text()));
  Module module{*path, !own, std::string(code.text()), outline_of(name, code)};
  if (module.in_library &&
      std::ranges::count(module.outline.options, "--safe", &Occurrence::what) > 0) {
    const std::vector<Occurrence> options = module.outline.options;
    module.outline = {};
    module.outline.options = options;
  }
  for (const Occurrence& import :
       modules_.emplace(name, std::move(module)).first->second.outline.imports) {
    load(import.what);  // Agda has its builtin modules, and will report one that is missing
  }
  return true;
}

std::string Modules::home_of(const std::string& qualified) const {
  std::string name = qualified;
  for (std::size_t dot = name.rfind('.'); dot != std::string::npos; dot = name.rfind('.')) {
    name.erase(dot);
    const bool builtin = name == "Agda.Primitive" ||
                         (name.starts_with("Agda.Builtin.") && std::ranges::count(name, '.') == 2);
    if (builtin || modules_.contains(name) || find_file(name, libraries_)) break;
  }
  return name;
}

bool Modules::is_users(const std::string& qualified) const {
  return std::ranges::any_of(modules_, [&](const auto& module) {
    return !module.second.in_library && qualified.starts_with(module.first + ".");
  });
}

std::vector<const Declaration*> Modules::named(std::string_view wanted) const {
  std::vector<const Declaration*> found;
  for (const auto& [name, module] : modules_) {
    for (const Declaration& declaration : module.outline.declarations) {
      if (abbreviates(wanted, declaration.name)) found.push_back(&declaration);
    }
  }
  const auto in_full = [&](const Declaration* declaration) {
    return compose(declaration->name) == wanted;
  };
  if (std::ranges::any_of(found, in_full)) std::erase_if(found, std::not_fn(in_full));
  return found;
}

}  // namespace certcheck::agda
