// What a formalization takes on trust. Agda is asked wherever it will tell: which options are safe,
// and what it has left unsolved. The rest comes from the outlines.
#include <algorithm>
#include <set>

#include "agda/checks/checks.h"
#include "agda/project/names.h"

namespace certcheck::agda {
namespace {

bool is_safe_pragma(const std::string& pragma) {
  static const std::set<std::string> kSafe{
      "BUILTIN", "CATCHALL", "COMPILE", "DISPLAY", "FOREIGN", "INCOHERENT", "INJECTIVE_FOR_INFERENCE",
      "INLINE", "LINE", "NOINLINE", "NOT_PROJECTION_LIKE", "OVERLAPPABLE", "OVERLAPPING", "OVERLAPS",
      "STATIC", "WARNING_ON_IMPORT", "WARNING_ON_USAGE"};
  return kSafe.contains(pragma);
}

class AssumptionCheck {
 public:
  explicit AssumptionCheck(Gate& gate)
      : project_(gate.project), workspace_(gate.checked.workspace), report_(gate.report) {}

  void run() {
    const std::size_t before = report_.results.size();
    for (const Yaml& name : project_.allowed_postulates) allow_postulate(name);
    std::vector<Occurrence> common;
    common.reserve(project_.options.size());
    for (const Yaml& option : project_.options)
      common.push_back({option.string(), {"every module"}, option.location()});
    check_options(common);
    const Modules& modules = workspace_.modules();
    std::set<std::string> all;
    for (const auto& [name, module] : modules.all()) {
      all.insert(name);
      if (!module.vouched_for) check_outline(module.outline);
    }
    for (const std::string& name : modules.closure_of(all)) check_unsolved(name, modules.all().at(name));
    if (report_.results.size() > before) return;
    pass(report_, {project_.file}, "gate", "assumptions",
         in_use_.empty() ? "no postulate, hole, unsafe pragma or unsafe option"
                         : "only what the project file allows: " + listing(in_use_));
  }

 private:
  void allow_postulate(const Yaml& name) {
    std::vector<const Declaration*> found = workspace_.modules().named(name.text());
    std::erase_if(found, [](const Declaration* declaration) {
      return declaration->sort != Declaration::Sort::postulate;
    });
    if (found.size() == 1) allowed_.insert(found[0]);
    if (found.size() < 2) return;
    reject(report_, name.location(), "postulate", name.string(), "postulate",
           "this allows one postulate, but " + found[0]->name + " and " + found[1]->name +
               " both have the name");
  }

  void note(bool allowed, const Location& location, const std::string& kind,
            const std::string& name, const std::string& what, const std::string& key) {
    if (allowed) {
      in_use_.insert(what);
    } else if (said_.emplace(location.file, location.line, what).second) {
      reject(report_, location, kind, name, kind == "pragma" || kind == "option" ? "unsafe" : kind,
             "the project file does not allow the " + kind + " " + what +
                 "; to accept it, list it under `allow: " + key + "`");
    }
  }

  // Some options are safe alone and not together, so the whole set is judged first.
  void check_options(const std::vector<Occurrence>& options) {
    std::set<std::string> all;
    for (const Occurrence& option : options) all.insert(option.what);
    if (all.empty() || workspace_.judge(all) == Workspace::Options::safe) return;
    std::set<std::string> safe;
    for (const Occurrence& option : options) {
      std::set<std::string> more = safe;
      more.insert(option.what);
      if (workspace_.judge(more) == Workspace::Options::safe) {
        safe = more;
      } else if (workspace_.judge({option.what}) != Workspace::Options::unknown) {  // Agda says so
        note(std::ranges::count(project_.allowed_options, option.what, &Yaml::text) > 0,
             option.location, "option", option.about[0], option.what, "options");
      }
    }
  }

  // `TERMINATING` allows every such pragma, and `TERMINATING f` the one for f.
  [[nodiscard]] bool allows(const Occurrence& pragma) const {
    const auto is_listed = [&](const std::string& about) {
      return std::ranges::any_of(project_.allowed_pragmas, [&](const Yaml& entry) {
        return entry.text() == pragma.what || entry.text() == pragma.what + " " + about;
      });
    };
    return is_listed(pragma.next_word) ||
           (!pragma.about.empty() && std::ranges::all_of(pragma.about, is_listed));
  }

  void check_hole(const std::string& owner, const Location& location) {
    if (!with_holes_.insert(owner).second) return;
    const bool allowed = std::ranges::any_of(
        project_.allowed_holes, [&](const Yaml& name) { return abbreviates(name.text(), owner); });
    note(allowed, location, "hole", owner, "in " + owner, "holes");
  }

  void check_unsolved(const std::string& name, const Module& module) {
    for (const std::size_t line : workspace_.unsolved_in(name)) {
      const auto is_there = [&](const Occurrence& hole) { return hole.location.line == line; };
      if (std::ranges::none_of(module.outline.holes, is_there))
        check_hole(module.outline.owner_of(line), {module.path, line, 1});
    }
  }

  void check_outline(const Outline& outline) {
    for (const Declaration& declaration : outline.declarations) {
      if (declaration.sort != Declaration::Sort::postulate) continue;
      note(allowed_.contains(&declaration), declaration.location, "postulate", declaration.name,
           declaration.name, "postulates");
    }
    for (const Occurrence& import : outline.imports) {
      if (import.what != "Agda.Builtin.TrustMe") continue;
      note(std::ranges::count(project_.allowed_postulates, "primTrustMe", &Yaml::text) > 0,
           import.location, "postulate", "primTrustMe", "primTrustMe", "postulates");
    }
    for (const Occurrence& hole : outline.holes) check_hole(hole.about[0], hole.location);
    for (const Occurrence& pragma : outline.pragmas) {
      if (!is_safe_pragma(pragma.what))
        note(allows(pragma), pragma.location, "pragma", listing(pragma.about), pragma.what,
             "pragmas");
    }
    check_options(outline.options);
  }

  const Project& project_;
  Workspace& workspace_;
  Report& report_;
  std::set<const Declaration*> allowed_;
  std::set<std::string> in_use_;
  std::set<std::string> with_holes_;
  std::set<std::tuple<std::string, std::size_t, std::string>> said_;  // a .agda-lib's flags recur
};

}  // namespace

void check_assumptions(Gate& gate) { AssumptionCheck(gate).run(); }

}  // namespace certcheck::agda
