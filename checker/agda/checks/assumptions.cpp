#include "agda/checks/assumptions.h"

#include <algorithm>
#include <set>

#include "agda/checks/checks.h"
#include "agda/project/names.h"

namespace certcheck::agda {
namespace {

using Assumed = Assumption::Sort;

bool is_safe_pragma(const std::string& pragma) {
  static const std::set<std::string> kSafe{"BUILTIN",
                                           "CATCHALL",
                                           "COMPILE",
                                           "DISPLAY",
                                           "FOREIGN",
                                           "INCOHERENT",
                                           "INJECTIVE_FOR_INFERENCE",
                                           "INLINE",
                                           "LINE",
                                           "NOINLINE",
                                           "NOT_PROJECTION_LIKE",
                                           "OVERLAPPABLE",
                                           "OVERLAPPING",
                                           "OVERLAPS",
                                           "STATIC",
                                           "WARNING_ON_IMPORT",
                                           "WARNING_ON_USAGE"};
  return kSafe.contains(pragma);
}

// Some options are safe alone and not together, so each is judged beside those before it.
void add_options(Workspace& workspace, const std::vector<Occurrence>& options,
                 std::vector<Assumption>& found) {
  std::set<std::string> all;
  for (const Occurrence& option : options) all.insert(option.what);
  if (all.empty() || workspace.judge(all) == Workspace::Options::safe) return;
  std::set<std::string> safe;
  for (const Occurrence& option : options) {
    std::set<std::string> more = safe;
    more.insert(option.what);
    if (workspace.judge(more) == Workspace::Options::safe) {
      safe = more;
    } else if (workspace.judge({option.what}) !=
               Workspace::Options::unknown) {  // Agda reports that
      found.push_back({Assumed::option, option});
    }
  }
}

void add_outline(Workspace& workspace, const Outline& outline, std::vector<Assumption>& found) {
  for (const Declaration& declared : outline.declarations) {
    if (declared.sort == Declaration::Sort::postulate)
      found.push_back(
          {Assumed::postulate, {declared.name, {declared.name}, declared.location}, &declared});
  }
  for (const Occurrence& import : outline.imports) {
    if (import.what == "Agda.Builtin.TrustMe")
      found.push_back({Assumed::postulate, {"primTrustMe", {"primTrustMe"}, import.location}});
  }
  for (const Occurrence& hole : outline.holes)
    found.push_back({Assumed::hole, {hole.about[0], hole.about, hole.location}});
  for (const Occurrence& pragma : outline.pragmas) {
    if (!is_safe_pragma(pragma.what)) found.push_back({Assumed::pragma, pragma});
  }
  add_options(workspace, outline.options, found);
}

std::set<const Declaration*> allowed_postulates(Gate& gate) {
  std::set<const Declaration*> allowed;
  for (const Yaml& name : gate.project.allowed_postulates) {
    const std::vector<const Declaration*> found = gate.loaded.postulates_named(name);
    if (found.size() == 1) allowed.insert(found[0]);
    if (found.size() < 2) continue;
    reject(gate.report, location_of(name), "postulate", name.string(), "postulate",
           "this allows one postulate, but " + found[0]->name + " and " + found[1]->name +
               " both have the name");
  }
  return allowed;
}

bool is_allowed(const Project& project, const Assumption& assumption) {
  const Occurrence& found = assumption.occurrence;
  const auto is_listed = [](const std::vector<Yaml>& list, const std::string& text) {
    return std::ranges::count(list, text, &Yaml::text) > 0;
  };
  const auto is_listed_for = [&](const std::string& name) {
    return is_listed(project.allowed_pragmas, found.what + " " + name);
  };
  switch (assumption.sort) {
    case Assumed::postulate:
      return assumption.declaration == nullptr && is_listed(project.allowed_postulates, found.what);
    case Assumed::hole:
      return std::ranges::any_of(project.allowed_holes, [&](const Yaml& name) {
        return abbreviates(name.text(), found.what);
      });
    case Assumed::pragma:  // `TERMINATING` allows every such pragma, and `TERMINATING f` the one
                           // for f
      return is_listed(project.allowed_pragmas, found.what) || is_listed_for(found.next_word) ||
             (!found.about.empty() && std::ranges::all_of(found.about, is_listed_for));
    default:
      return is_listed(project.allowed_options, found.what);
  }
}

}  // namespace

std::vector<Assumption> assumptions_in(Workspace& workspace,
                                       const std::vector<Occurrence>& options) {
  std::vector<Assumption> found;
  add_options(workspace, options, found);
  const Modules& modules = workspace.modules();
  std::set<std::string> all;
  for (const auto& [name, module] : modules.all()) {
    all.insert(name);
    if (!module.vouched_for) add_outline(workspace, module.outline, found);
  }
  for (const std::string& name : modules.closure_of(all)) {
    const Module& module = modules.all().at(name);
    for (const std::size_t line : workspace.unsolved_in(name)) {
      const std::string& owner = module.outline.owner_of(line);
      const auto is_there = [&](const Occurrence& hole) { return hole.location.line == line; };
      if (std::ranges::none_of(module.outline.holes, is_there))
        found.push_back({Assumed::hole, {owner, {owner}, {module.path, line, 1}}});
    }
  }
  // A definition's holes count once, and so do the flags of a .agda-lib.
  std::set<std::tuple<std::string, std::string, std::size_t>> seen;
  std::erase_if(found, [&](const Assumption& one) {
    const Occurrence& own = one.occurrence;
    return !seen.emplace(own.what, own.location.file,
                         one.sort == Assumed::hole ? 0 : own.location.line)
                .second;
  });
  return found;
}

void check_assumptions(Gate& gate) {
  static constexpr std::array<std::string_view, 4> kNouns{"postulate", "hole", "pragma", "option"};
  const std::size_t before = gate.report.results.size();
  const std::set<const Declaration*> allowed = allowed_postulates(gate);
  std::vector<Occurrence> options;
  options.reserve(gate.project.options.size());
  for (const Yaml& option : gate.project.options)
    options.push_back({option.string(), {"every module"}, location_of(option)});
  for (const Assumption& assumption : assumptions_in(gate.loaded.workspace, options)) {
    const std::string noun(kNouns.at(static_cast<std::size_t>(assumption.sort)));
    const std::string what =
        (assumption.sort == Assumed::hole ? "in " : "") + assumption.occurrence.what;
    if (allowed.contains(assumption.declaration) || is_allowed(gate.project, assumption)) {
      gate.assumed.insert(what);
      continue;
    }
    reject(gate.report, assumption.occurrence.location, noun, listing(assumption.occurrence.about),
           assumption.sort >= Assumed::pragma ? "unsafe" : noun,
           "the project file does not allow the " + noun + " " + what +
               "; to accept it, list it under `allow: " + noun + "s`");
  }
  if (gate.report.results.size() > before) return;
  pass(gate.report, {gate.project.file}, "gate", "assumptions",
       gate.assumed.empty() ? "no postulate, hole, unsafe pragma or unsafe option"
                            : "only what the project file allows: " + listing(gate.assumed));
}

}  // namespace certcheck::agda
