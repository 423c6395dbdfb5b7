#include "agda/mapping/described.h"

#include <fmt/core.h>

#include <algorithm>

#include "agda/engine/preparation.h"
#include "agda/project/names.h"

namespace certcheck::agda {

std::string agda_list(const std::vector<std::string>& items, AgdaCode& code) {
  code.imports.insert("Agda.Builtin.List");
  std::string text = "(";
  for (const std::string& item : items) text += "\n  " + item + " Agda.Builtin.List.∷";
  return text + " Agda.Builtin.List.[])";
}

Described::Described(const Toolchain& toolchain, const std::filesystem::path& owner,
                     SearchPath search_path, std::vector<std::string> options, const Limits& limits,
                     Progress& progress)
    : toolchain(toolchain),
      limits(limits),
      progress(progress),
      workspace(toolchain, owner, std::move(search_path), std::move(options), limits, progress) {}

std::vector<const Declaration*> Described::types_in(const std::set<std::string>& names) const {
  std::vector<const Declaration*> found;
  for (const std::string& name : names) {
    for (const Declaration& declared : modules().all().at(name).outline.declarations) {
      const std::string_view text = declared.text;
      const bool synonym =
          declared.sort == Declaration::Sort::definition &&
          (text.substr(text.rfind(' ') + 1).starts_with("Set") || text.starts_with("Rel "));
      if (declared.sort == Declaration::Sort::datatype || synonym) found.push_back(&declared);
    }
  }
  return found;
}

void Described::describe(const std::vector<Wanted>& parts) {
  std::vector<AgdaCode> questions;
  std::vector<std::vector<const Declaration*>> declared;
  for (Wanted named : parts) {
    AgdaCode code{"", {"CertCheck.Export"}, {}};
    const auto quoted = [&](std::vector<const Declaration*>& declarations) {
      std::erase_if(declarations,
                    [](const Declaration* one) { return one == nullptr || !one->nameable; });
      std::vector<std::string> items;
      for (const Declaration* one : declarations) {
        code.imports.insert(modules().home_of(one->name));
        items.push_back("quote " + one->name);
      }
      return agda_list(items, code);
    };
    named.types.insert(named.types.end(), named.definitions.begin(), named.definitions.end());
    code.text = fmt::format("unquoteDecl = {}inventory {} {}\n", kExport, quoted(named.types),
                            quoted(named.definitions));
    if (!named.assumptions.empty())
      code.text +=
          fmt::format("unquoteDecl = {}assumptionsOf {}\n", kExport, quoted(named.assumptions));
    questions.push_back(code);
    declared.push_back(named.types);
  }
  const std::vector<Output> outputs = run(questions);
  for (std::size_t part = 0; part < parts.size(); ++part) {
    for (std::size_t i = 0; i < declared[part].size(); ++i) {
      if (!outputs[part].declared.contains(i))
        throw AgdaFailure({}, "Agda did not describe " + declared[part][i]->name, true);
      inventory_[declared[part][i]] = outputs[part].declared.at(i);
    }
  }
}

std::vector<Output> Described::run(const std::vector<AgdaCode>& modules) {
  std::vector<Question> questions;
  questions.reserve(modules.size());
  for (const AgdaCode& code : modules) questions.push_back({code.imports, code.whole()});
  std::vector<Output> outputs;
  for (const std::string& answer : workspace.ask(questions))
    outputs.push_back(read_output(answer, reflected));
  prepare(reflected);
  for (Definition& definition : reflected.definitions()) {
    if (definition.home.empty() && !definition.name.empty()) spell(definition);
  }
  return outputs;
}

void Described::spell(Definition& definition) const {
  const std::string name = without_anonymous_modules(definition.name);
  definition.home =
      name.starts_with("CertCheck.") ? name.substr(0, name.rfind('.')) : modules().home_of(name);
  const Definition* whole =
      definition.datatype != nullptr ? definition.datatype : definition.record;
  const Declaration* own = declaration_of(definition);
  const Declaration* deciding = whole != nullptr && own != nullptr ? declaration_of(*whole) : own;
  const bool built_in = (name.starts_with("Agda.") || name.starts_with("CertCheck.")) &&
                        modules().module_of(name) == nullptr;
  if (built_in || (deciding != nullptr && deciding->nameable)) definition.spelling = name;
}

const Declaration* Described::declaration_of(const Definition& definition) const {
  const std::string name = without_anonymous_modules(definition.name);
  if (definition.datatype != nullptr) {  // a record's constructor is not named after the record
    return modules().declared(without_anonymous_modules(definition.datatype->name) + "." +
                              definition.short_name());
  }
  const Declaration* found = modules().declared(name);
  // A `where` is an anonymous module too, and may hold a helper that is named like a neighbour.
  const bool shadows = found != nullptr && found->anonymous_modules != (name != definition.name);
  return shadows ? nullptr : found;
}

const Declaration* Described::declaration(std::string_view name) const {
  std::vector<const Declaration*> found = modules().named(name);
  if (found.size() > 1) std::erase_if(found, [](const Declaration* one) { return !one->nameable; });
  return found.size() == 1 ? found[0] : nullptr;
}

const Definition* Described::definition(const Declaration* declared) const {
  const auto found = inventory_.find(declared);
  return found == inventory_.end() ? nullptr : found->second;
}

const Definition* Described::definition(std::string_view name) const {
  return definition(declaration(name));
}

Location Described::location_of(const Definition& definition) const {
  if (const Declaration* declared = declaration_of(definition)) return declared->location;
  if (definition.datatype != nullptr) return location_of(*definition.datatype);
  const Module* module = modules().module_of(definition.name);
  return {module != nullptr ? module->path.string() : ""};
}

}  // namespace certcheck::agda
