#include "agda/exporting/checked.h"

#include <algorithm>

#include "agda/project/assumptions.h"
#include "agda/project/findings.h"
#include "agda/project/libraries.h"
#include "agda/syntax/evaluator.h"
#include "agda/syntax/output_reader.h"
#include "reader/form.h"

namespace certcheck::agda {
namespace {

Modules modules_of(const Project& project, const Limits& limits) {
  std::vector<std::filesystem::path> libraries;
  for (const Yaml& library : project.libraries) {
    try {
      add_library(library.string(), project.folder, libraries);
    } catch (const Malformed& error) {
      library.fail(error.what());
    }
  }
  Modules modules(project.include, libraries, limits);
  for (const std::vector<Yaml>* names : {&project.roots, &project.sample_modules}) {
    for (const Yaml& name : *names) {
      if (!modules.load(name.string()))
        name.fail("no include folder has a module " + quote(name.text()));
    }
  }
  return modules;
}

void add_names(const Form& call, std::vector<std::string>& names) {
  names.push_back(call.head);
  for (const Form& argument : call.arguments) add_names(argument, names);
}

}  // namespace

std::map<const Declaration*, const Definition*> take_inventory(
    Workspace& workspace, const Modules& modules, const std::vector<const Declaration*>& wanted,
    Signature& signature) {
  std::set<std::string> imports;
  std::string declared;
  std::string defined;
  for (const Declaration* declaration : wanted) {
    imports.insert(modules.home_of(declaration->name));
    declared += "  quote " + declaration->name + " ∷\n";
  }
  for (const auto& [name, module] : modules.all()) {
    if (module.in_library) continue;
    imports.insert(name);
    for (const Declaration& declaration : module.outline.declarations) {
      if (declaration.sort == Declaration::Sort::datatype && declaration.nameable)
        defined += "  quote " + declaration.name + " ∷\n";
    }
  }
  const Output output =
      read_output(workspace.check(imports, "unquoteDecl = inventory (\n" + declared + "  []) (\n" +
                                               defined + "  [])\n"),
                  signature);
  unfold_type_synonyms(signature);
  std::map<const Declaration*, const Definition*> inventory;
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (!output.declared.contains(i))
      throw AgdaFailure({}, "Agda did not describe " + wanted[i]->name);
    inventory[wanted[i]] = output.declared.at(i);
  }
  return inventory;
}

Checked::Checked(const Project& project, const Limits& limits)
    : project(project), limits(limits), modules(modules_of(project, limits)) {}

bool Checked::type_check(const std::string& program, Report& report) {
  std::vector<std::string> names;
  for (const Export& exported : project.exports) {
    names.push_back(exported.name.string());
    if (exported.call) add_names(read_form(*exported.call), names);
  }
  for (const std::vector<Yaml>* listed :
       {&project.allowed_postulates, &project.axioms, &project.audit_samples}) {
    for (const Yaml& name : *listed) names.push_back(name.string());
  }
  std::vector<const Declaration*> wanted;
  wanted.reserve(names.size());
  for (const std::string& name : names) wanted.push_back(declaration(name));
  for (const Yaml& name : project.sample_modules) {
    for (const Declaration& sample : modules.all().at(name.string()).outline.declarations)
      wanted.push_back(&sample);
  }
  std::erase_if(wanted,
                [](const Declaration* found) { return found == nullptr || !found->nameable; });

  workspace.emplace(program,
                    std::filesystem::weakly_canonical(std::filesystem::absolute(project.file)),
                    modules, vetted_options(project), limits);
  inventory = take_inventory(*workspace, modules, wanted, signature);
  const std::size_t before = report.results.size();
  formalization.emplace(project, modules, signature, report);
  return report.results.size() == before;
}

const Declaration* Checked::declaration(std::string_view name) const {
  std::vector<const Declaration*> found = modules.named(name);
  if (found.size() > 1) std::erase_if(found, [](const Declaration* one) { return !one->nameable; });
  return found.size() == 1 ? found[0] : nullptr;
}

const Definition* Checked::definition(std::string_view name) const {
  const auto found = inventory.find(declaration(name));
  return found == inventory.end() ? nullptr : found->second;
}

// A constructor has no declaration of its own, so it is where its datatype is.
Location Checked::location_of(const std::string& qualified) const {
  for (std::string name = qualified; name.find('.') != std::string::npos;
       name.erase(name.rfind('.'))) {
    const std::vector<const Declaration*> found = modules.named(name);
    if (!found.empty()) return found[0]->location;
  }
  return {project.file};
}

std::vector<Sample> Checked::samples(std::vector<std::string>& helpers) const {
  std::vector<Sample> found;
  for (const Yaml& module : project.sample_modules) {
    for (const Declaration& declared : modules.all().at(module.string()).outline.declarations) {
      if (!inventory.contains(&declared) || declared.sort == Declaration::Sort::datatype) continue;
      const std::string name = project.sample_modules.size() > 1
                                   ? declared.name
                                   : declared.name.substr(module.text().size() + 1);
      const Telescope telescope(inventory.at(&declared)->type);
      const auto is_exported = [&](const Ref& type) {
        return formalization->is_term_type(type->head) ||
               formalization->reduction(type).has_value();
      };
      const auto takes_one = [&](const Ref& binder) {
        return is_exported(Telescope(binder->arguments[0]).result);
      };
      const auto for_audit = [&](const Yaml& listed) {
        return declaration(listed.text()) == &declared;
      };
      if (std::ranges::any_of(project.audit_samples, for_audit)) continue;
      if (is_exported(telescope.result) && std::ranges::none_of(telescope.binders, takes_one)) {
        found.push_back({name, declared.name, declared.location, telescope.result});
      } else {
        helpers.push_back(name);
      }
    }
  }
  return found;
}

std::string Checked::run(const AgdaCode& code) {
  std::set<std::string> imports;
  for (const auto& [name, module] : modules.all()) {
    if (!module.in_library) imports.insert(name);
  }
  for (const Definition* used : code.used) imports.insert(modules.home_of(used->name));
  return workspace->check(imports, code.whole());
}

}  // namespace certcheck::agda
