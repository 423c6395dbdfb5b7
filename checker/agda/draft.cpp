#include "agda/draft.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/mapping/described.h"
#include "agda/mapping/relations.h"
#include "search/certificate_writer.h"

namespace certcheck::agda {
namespace {

namespace fs = std::filesystem;
using Definitions = std::set<const Definition*>;

template <class Names>
std::string flow_list(const Names& names) {
  std::string text;
  for (const std::string& name : names)
    text += (text.empty() ? "" : ", ") + (name.starts_with("--") ? name : yaml_scalar(name));
  return "[" + text + "]";
}

struct Layout {
  std::vector<std::string> include{"."};
  std::vector<std::string> libraries;
};

Layout layout_of(const fs::path& folder) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() != ".agda-lib") continue;
    const LibraryFile file(entry.path());
    return {file.include.empty() ? Layout().include : file.include, file.depend};
  }
  return {};
}

void load_all(Modules& modules, const fs::path& folder, const Layout& layout) {
  for (const std::string& below : layout.include) {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder / below)) {
      const std::optional<std::string> name = module_at(entry.path().lexically_relative(folder / below));
      if (name && entry.is_regular_file()) modules.load(*name);
    }
  }
}

std::set<std::string> imported_by(const Modules& modules) {
  std::set<std::string> imported;
  for (const auto& [name, module] : modules.all()) {
    for (const Occurrence& import : module.outline.imports) imported.insert(import.what);
  }
  return imported;
}

class Drafter {
 public:
  Drafter(const Modules& modules, const Signature& signature) : modules_(modules) {
    Definitions own;
    for (const Definition& definition : signature.definitions()) {
      if (definition.sort == Definition::Sort::datatype && modules.is_users(definition.name))
        own.insert(&definition);
    }
    terms_ = terms_among(own);
    // A datatype with a third term, such as M[K/k] = N, is a side condition and no reduction.
    const auto is_term = [&](const Definition* head) { return terms_.contains(head); };
    for (const Definition* datatype : own) {
      if (ends_among(datatype->telescope, terms_) &&
          std::ranges::count_if(domains(*datatype), is_term) == 2)
        relations_.insert(datatype);
    }
  }

  [[nodiscard]] std::string calculi() const {
    ByName<std::vector<const Definition*>> by_module;
    for (const Definition* datatype : in_order(terms_))
      by_module[modules_.home_of(datatype->name)].push_back(datatype);
    std::string text;
    for (const auto& [module, datatypes] : by_module) {
      text += fmt::format("  {}-{}:\n    module: {}\n    terms:\n", kToFillIn, yaml_scalar(module),
                          yaml_scalar(module));
      for (const Definition* datatype : datatypes) {
        for (const Definition* constructor : datatype->constructors)
          text += term_line(*constructor);
      }
      const std::string rules = rule_lines(module, datatypes);
      text += rules.empty() ? "    rules: {}\n" : "    rules:\n" + rules;
    }
    return text.empty()
               ? fmt::format("  {0}: {0}  # no relation between terms was found\n", kToFillIn)
               : text;
  }

 private:
  // Terms are what a relation relates, and whatever those are built from. But types are related by
  // each datatype that has two as indices, and contexts by side conditions.
  static Definitions terms_among(const Definitions& own) {
    Definitions related;
    for (const Definition* datatype : own) {
      const std::optional<Ends> ends = ends_among(datatype->telescope, own);
      if (ends) related.insert(ends->source_type);
    }
    for (const Definition* datatype : Definitions(related)) {
      for (const Definition* index : domains(*datatype)) related.erase(index);
    }
    const Definitions types = index_types(related);
    Definitions terms;
    for (const Definition* datatype : related) {
      const Definitions parts = parts_of(datatype, own, types);
      const auto is_plugged_in = [&](const Definition* other) {
        return parts.contains(other) && !parts_of(other, own, types).contains(datatype);
      };
      if (std::ranges::none_of(related, is_plugged_in)) terms.insert(parts.begin(), parts.end());
    }
    return terms;
  }

  static Definitions parts_of(const Definition* whole, const Definitions& own,
                              const Definitions& types) {
    Definitions parts;
    for (std::vector<const Definition*> pending{whole}; !pending.empty();) {
      const Definition* datatype = pending.back();
      pending.pop_back();
      if (!own.contains(datatype) || types.contains(datatype) || is_index(*datatype) ||
          !parts.insert(datatype).second)
        continue;
      for (const Definition* constructor : datatype->constructors)
        std::ranges::copy(domains(*constructor), std::back_inserter(pending));
    }
    return parts;
  }

  static std::vector<const Definition*> domains(const Definition& definition) {
    std::vector<const Definition*> heads;
    for (Ref binder : Telescope(definition.type).binders)
      heads.push_back(final_head(binder->arguments[0]));
    return heads;
  }

  // Shaped like a de Bruijn index: zero and successor, and nothing visible beside that.
  static bool is_index(const Definition& datatype) {
    std::size_t visible = 0;
    for (const Definition* constructor : datatype.constructors) {
      for (Ref binder : Telescope(constructor->type).binders)
        visible += binder->visibility == Visibility::visible ? 1U : 0U;
    }
    return datatype.constructors.size() == 2 && visible == 1 &&
           std::ranges::count(domains(*datatype.constructors[1]), &datatype) == 1;
  }

  [[nodiscard]] std::string term_line(const Definition& constructor) const {
    const Telescope telescope(constructor.type);
    std::string key = key_for(constructor);
    std::vector<std::string> parts;
    bool is_leaf = false;
    for (std::size_t i = constructor.datatype->parameters; i < telescope.binders.size(); ++i) {
      if (!telescope.is_visible(i)) continue;
      const Definition* head = final_head(telescope.domain(i));
      const bool index = head != nullptr && head->sort == Definition::Sort::datatype &&
                         !is_natural_type(head) && is_index(*head);
      const bool leaf = head == nullptr || is_natural_type(head) || index;
      const std::string name = !leaf && !terms_.contains(head)
                                   ? "_"
                                   : std::string(1, static_cast<char>('a' + parts.size() % 26));
      key += " " + name;
      if (name == "_") continue;
      is_leaf = leaf;
      parts.push_back(index                                ? "(index " + name + ")"
                      : telescope.domain(i)->is(Shape::pi) ? "x (" + name + " x)"
                                                           : name);
    }
    std::string form = fmt::format("{} (name", kToFillIn);
    for (const std::string& part : parts) form += " " + part;
    form = parts.empty() ? std::string(kToFillIn) : form + ")";
    const bool injection = parts == std::vector<std::string>{"a"} &&
                           domains(constructor).back() != constructor.datatype &&
                           constructor.datatype->constructors.size() == 2;
    if (parts.size() == 1 && (is_leaf || injection)) form = parts[0];
    return fmt::format("      {}: {}  # {}\n", yaml_scalar(key), form,
                       to_readable(constructor.type));
  }

  // With its datatype, if the module has another constructor of this name.
  [[nodiscard]] std::string key_for(const Definition& constructor) const {
    const std::string name = constructor.short_name();
    const Outline& outline = modules_.all().at(modules_.home_of(constructor.name)).outline;
    const auto declarations = std::ranges::count_if(
        outline.statements,
        [&](const std::string& line) { return line.starts_with(name + " : "); });
    return declarations > 1 ? constructor.datatype->short_name() + "." + name : name;
  }

  [[nodiscard]] std::string rule_lines(const std::string& module,
                                       const std::vector<const Definition*>& datatypes) const {
    std::string text;
    for (const Definition* relation : in_order(relations_)) {
      const Ends ends = ends_among(relation->telescope, terms_).value();
      if (std::ranges::count(datatypes, ends.source_type) == 0) continue;
      for (const Definition* constructor : relation->constructors) {
        const auto is_premise = [&](const Definition* head) { return relations_.contains(head); };
        if (is_reflexive(*constructor, ends) ||
            std::ranges::any_of(domains(*constructor), is_premise))
          continue;
        const std::string key = modules_.home_of(constructor->name) == module
                                    ? key_for(*constructor)
                                    : constructor->name;
        text += fmt::format("      {}: {}  # {}\n", yaml_scalar(key), kToFillIn,
                            to_readable(constructor->type));
      }
    }
    return text;
  }

  const Modules& modules_;
  Definitions terms_;
  Definitions relations_;
};

}  // namespace

std::string draft_project(const Request& request) {
  const fs::path& folder = request.project;
  Layout layout = layout_of(folder);
  const Toolchain toolchain(request.program, request.limits);
  Progress progress(request.progress);
  SearchPath search_path(toolchain.version);
  for (const std::string& library : layout.libraries) search_path.add_library(library, folder);
  if (search_path.is_installed("standard-library")) search_path.add_library("standard-library", folder);
  for (const std::string& below : layout.include) search_path.add_own(folder / below);
  Described described(toolchain, folder / kProjectFile, search_path, {}, request.limits, progress);
  const Modules& modules = described.modules();
  const Signature& signature = described.signature;
  try {
    load_all(described.workspace.modules(), folder, layout);
    if (modules.all().empty()) throw Malformed({folder}, "there is no Agda file here");
    described.workspace.type_check(modules.own());
    described.describe({.definitions = described.types_in(modules.own())});
  } catch (const AgdaFailure& failure) {
    throw Malformed(failure.location(),
                    std::string("Agda does not accept the formalization:\n") + failure.what());
  }
  const auto is_standard = [](const auto& entry) { return entry.second.origin == Origin::standard; };
  if (layout.libraries.empty() && std::ranges::any_of(modules.all(), is_standard)) layout.libraries = {"standard-library"};
  const std::set<std::string> imported = imported_by(modules);
  std::vector<std::string> roots;
  std::vector<std::string> postulates;
  for (const auto& [name, module] : modules.all()) {
    if (module.is_own() && !imported.contains(name)) roots.push_back(name);
    for (const Declaration& declared : module.outline.declarations) {
      if (declared.sort == Declaration::Sort::postulate && !module.vouched_for) postulates.push_back(declared.name);
    }
  }
  std::string text = fmt::format(
      "# A draft. Replace each {}; `certcheck calculi NAME` shows a calculus's constructors and "
      "rules.\n"
      "certcheck-project: 1\nroots: {}\nsamples: {}  # a module of yours; or delete this and use "
      "`generate`\n",
      kToFillIn, flow_list(roots), kToFillIn);
  if (layout.include != Layout().include) text += "include: " + flow_list(layout.include) + "\n";
  if (!layout.libraries.empty()) text += "libraries: " + flow_list(layout.libraries) + "\n";
  text += "# generate: {terms: 200, seed: 1}\n\ncalculi:\n" + Drafter(modules, signature).calculi();
  text +=
      "\n# translations:\n#   your-function: {is: TRANSLATION}\n# theorems:\n#   your-theorem: "
      "{shows: simulation, of: TRANSLATION}\n";
  if (!postulates.empty())
    text += "\n# The gate fails until you accept these.\n# allow:\n#   postulates: " +
            flow_list(postulates) + "\n";
  return text;
}

}  // namespace certcheck::agda
