#include "agda/project/assumptions.h"

#include <algorithm>
#include <set>

#include "agda/project/findings.h"
#include "agda/syntax/signature.h"

namespace certcheck::agda {
namespace {

const std::set<std::string, std::less<>>& safe_options() {
  static const std::set<std::string, std::less<>> kOptions{"--safe",
                                                           "--without-K",
                                                           "--with-K",
                                                           "--exact-split",
                                                           "--no-exact-split",
                                                           "--no-sized-types",
                                                           "--guardedness",
                                                           "--no-guardedness",
                                                           "--prop",
                                                           "--no-prop",
                                                           "--cubical",
                                                           "--postfix-projections",
                                                           "--no-eta-equality",
                                                           "--no-pattern-matching",
                                                           "--no-universe-polymorphism",
                                                           "--universe-polymorphism",
                                                           "--no-subtyping",
                                                           "--auto-inline",
                                                           "--no-auto-inline",
                                                           "--no-import-sorts",
                                                           "--copatterns",
                                                           "--no-copatterns",
                                                           "--confluence-check",
                                                           "--local-confluence-check",
                                                           "--overlapping-instances",
                                                           "--no-overlapping-instances",
                                                           "--qualified-instances",
                                                           "--no-qualified-instances",
                                                           "--show-implicit",
                                                           "--show-irrelevant",
                                                           "--double-check",
                                                           "--no-forcing",
                                                           "--no-fast-reduce",
                                                           "--call-by-name",
                                                           "--no-syntactic-equality",
                                                           "--keep-pattern-variables",
                                                           "--no-unicode",
                                                           "--no-flat-split",
                                                           "--no-print-pattern-synonyms",
                                                           "--experimental-lossy-unification",
                                                           "--no-irrelevant-projections",
                                                           "--no-cumulativity",
                                                           "--no-projection-like"};
  return kOptions;
}

const std::set<std::string, std::less<>>& unsafe_options() {
  static const std::set<std::string, std::less<>> kOptions{"--rewriting",
                                                           "--type-in-type",
                                                           "--omega-in-omega",
                                                           "--sized-types",
                                                           "--allow-unsolved-metas",
                                                           "--allow-incomplete-matches",
                                                           "--no-positivity-check",
                                                           "--no-termination-check",
                                                           "--injective-type-constructors",
                                                           "--irrelevant-projections",
                                                           "--experimental-irrelevance",
                                                           "--cumulativity",
                                                           "--subtyping"};
  return kOptions;
}

// Agda refuses to switch off a warning that is an error.
bool is_safe_option(const std::string& option) {
  const auto starts = [&](const char* prefix) { return option.starts_with(prefix); };
  const bool warning_name = !option.starts_with('-');  // after -W
  return safe_options().contains(option) || warning_name ||
         std::ranges::any_of(std::array{"-W", "--warning", "--termination-depth",
                                        "--instance-search-depth", "--inversion-max-depth"},
                             starts);
}

bool is_safe_pragma(const std::string& pragma) {
  static const std::set<std::string> kSafe{
      "BUILTIN", "DISPLAY", "INLINE", "NOINLINE",         "STATIC",           "CATCHALL",
      "FOREIGN", "COMPILE", "LINE",   "WARNING_ON_USAGE", "WARNING_ON_IMPORT"};
  return kSafe.contains(pragma);
}

class AssumptionCheck {
 public:
  AssumptionCheck(const Project& project, const Modules& modules, Report& report)
      : project_(project), modules_(modules), report_(report) {}

  void run() {
    const std::size_t before = report_.results.size();
    for (const Yaml& name : project_.allowed_postulates) allow_postulate(name);
    for (const Yaml& option : project_.options)
      check_option({option.string(), {"every module"}, option.location()});
    for (const auto& [name, module] : modules_.all()) check_module(module.outline);
    if (report_.results.size() > before) return;
    pass(report_, {project_.file}, "gate", "assumptions",
         in_use_.empty() ? "no postulate, hole, unsafe pragma or unsafe option"
                         : "only what the project file allows: " + listing(in_use_));
  }

 private:
  void allow_postulate(const Yaml& name) {
    std::vector<const Declaration*> found = modules_.named(name.text());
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
    } else {
      reject(report_, location, kind, name, kind == "pragma" || kind == "option" ? "unsafe" : kind,
             "the project file does not allow the " + kind + " " + what +
                 "; to accept it, list it under `allow: " + key + "`");
    }
  }

  void check_option(const Occurrence& option) {
    if (is_safe_option(option.what)) return;
    note(std::ranges::count(project_.allowed_options, option.what, &Yaml::text) > 0,
         option.location, "option", option.about[0], option.what, "options");
  }

  // `TERMINATING` allows every such pragma, and `TERMINATING f` the one for f.
  [[nodiscard]] bool allows(const Occurrence& pragma) const {
    return std::ranges::all_of(pragma.about, [&](const std::string& about) {
      return std::ranges::any_of(project_.allowed_pragmas, [&](const Yaml& entry) {
        return entry.text() == pragma.what || entry.text() == pragma.what + " " + about;
      });
    });
  }

  void check_module(const Outline& outline) {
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
    for (const Occurrence& hole : outline.holes) {
      const bool allowed = std::ranges::any_of(project_.allowed_holes, [&](const Yaml& name) {
        return abbreviates(name.text(), hole.about[0]);
      });
      note(allowed, hole.location, "hole", hole.about[0], "in " + hole.about[0], "holes");
    }
    for (const Occurrence& pragma : outline.pragmas) {
      if (!is_safe_pragma(pragma.what))
        note(allows(pragma), pragma.location, "pragma", listing(pragma.about), pragma.what,
             "pragmas");
    }
    for (const Occurrence& option : outline.options) check_option(option);
  }

  const Project& project_;
  const Modules& modules_;
  Report& report_;
  std::set<const Declaration*> allowed_;
  std::set<std::string> in_use_;
};

}  // namespace

void check_assumptions(const Project& project, const Modules& modules, Report& report) {
  AssumptionCheck(project, modules, report).run();
}

std::set<std::string, std::less<>> language_options() {
  std::set<std::string, std::less<>> known = safe_options();
  known.insert(unsafe_options().begin(), unsafe_options().end());
  return known;
}

std::vector<std::string> vetted_options(const Project& project) {
  const std::set<std::string, std::less<>> known = language_options();
  std::vector<std::string> options;
  for (const Yaml& option : project.options) {
    const auto found = known.find(option.text());
    if (found == known.end())
      option.fail(unknown_name("language option", option.text(), {known.begin(), known.end()}));
    options.push_back(*found);
  }
  return options;
}

}  // namespace certcheck::agda
