#include "agda/project/project.h"

#include <algorithm>

#include "reader/form.h"
#include "reader/term_reader.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kMostGenerated = 100'000;

void require_filled_in(const Yaml& node) {
  if (node.is_list()) {
    for (const Yaml item : node.items()) require_filled_in(item);
  } else if (node.is_mapping()) {
    for (const Entry& entry : node.entries()) {
      require_filled_in(entry.key);
      require_filled_in(entry.value);
    }
  } else if (node.text().starts_with(kToFillIn)) {
    node.fail("this is still to be filled in; `certcheck calculi` lists the names to use");
  }
}

std::vector<Yaml> one_or_more(const Fields& fields, std::string_view key) {
  const std::optional<Yaml> value = fields.optional(key);
  if (!value || (value->is_list() && value->items().empty())) return {};
  std::vector<Yaml> all = value->one_or_more();
  for (const Yaml& item : all) static_cast<void>(item.text());
  return all;
}

const Rule* rule_named(const Yaml& name, const Calculus& calculus) {
  ByName<const Rule*> rules;
  for (const Rule& rule : calculus.rules) rules[rule.name] = &rule;
  return name.look_up(calculus.name + " rule", rules);
}

// `(app P hole)`: no step is expected in this position, next to siblings of these classes.
void waive_congruence(const Yaml& node, CalculusMap& map) {
  const Grammar& grammar = map.calculus->grammar;
  const Form form = read_form(node);
  const Constructor* constructor = grammar.constructor(form.head);
  if (constructor == nullptr || constructor->slots.size() != form.arguments.size() ||
      std::ranges::count(form.arguments, "hole", &Form::head) != 1) {
    node.fail("expected a constructor of " + grammar.name +
              " with one hole, such as `(app P hole)`");
  }
  Constructor::Frame frame;
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    if (constructor->slots[i] >= constructor->children.size()) continue;
    const std::string name = to_sexp(form.arguments[i]);
    const auto stem = find_stem(grammar.classes, name);
    if (name == "hole") frame.hole = constructor->slots[i];
    if (name != "hole" && stem == grammar.classes.end())
      node.fail(unknown_name("class", name, keys_of(grammar.classes)));
    frame.siblings.push_back(name == "hole" ? grammar.named_classes : stem->second);
  }
  map.waived_congruences.emplace_back(constructor, frame);
}

CalculusMap read_map(const Entry& entry, const Library& library) {
  const Fields fields(entry.value, {"module", "terms", "rules", "waive"});
  const std::optional<Yaml> module = fields.optional("module");
  CalculusMap map{&library.calculus(entry.key), entry.key, module ? module->string() + "." : "",
                  fields.required("terms").entries()};
  for (const Entry& rule : fields.entries_of("rules")) {
    map.rules.push_back({rule.key, {}});
    for (const Yaml& name : rule.value.one_or_more())
      map.rules.back().rules.push_back(rule_named(name, *map.calculus));
  }
  if (const std::optional<Yaml> waive = fields.optional("waive")) {
    const Fields waived(*waive, {"rules", "constructors", "congruences"});
    for (const Yaml& name : one_or_more(waived, "rules"))
      map.waived_rules.push_back(rule_named(name, *map.calculus));
    map.waived_constructors = one_or_more(waived, "constructors");
    for (const Yaml& frame : one_or_more(waived, "congruences")) waive_congruence(frame, map);
  }
  return map;
}

Chain read_mapped_chain(const Fields& fields, std::string_view key, const Library& library,
                        Project& project) {
  const Yaml names = fields.required(key);
  Chain chain = read_chain(names, fields.entries_of("with"), library, project.store);
  for (const Calculus* calculus : {&chain.source(), &chain.target()}) {
    if (std::ranges::count(project.calculi, calculus, &CalculusMap::calculus) == 0) {
      names.fail("this needs " + calculus->name + " under `calculi`");
    }
  }
  return chain;
}

Export read_theorem(const Entry& entry, const Library& library, Project& project) {
  static constexpr std::array<std::string_view, 4> kShows{"simulation", "round-trip", "identity",
                                                          "statement"};
  const Fields fields(entry.value, {"shows", "of", "with", "strength", "call"});
  Export theorem{entry.key, static_cast<Export::Shows>(
                                1 + fields.required("shows").choice("kind of theorem", kShows))};
  if (theorem.shows == Export::Shows::statement) {
    fields.allow_only(std::array<std::string_view, 1>{"shows"});
    return theorem;
  }
  theorem.chain = read_mapped_chain(fields, "of", library, project);
  theorem.call = fields.optional("call");
  if (const std::optional<Yaml> strength = fields.optional("strength")) {
    if (theorem.shows != Export::Shows::simulation)
      strength->fail("only a simulation has a strength");
    theorem.strength = static_cast<Strength>(strength->choice("strength", kStrengthNames));
    if (theorem.strength == Strength::join) strength->fail("one derivation cannot show a join");
  }
  if (theorem.shows != Export::Shows::simulation &&
      &theorem.chain.source() != &theorem.chain.target()) {
    fields.required("of").fail("these translations must lead back to " +
                               theorem.chain.source().name);
  }
  return theorem;
}

Connection read_connection(const Entry& entry, const std::vector<Export>& exports) {
  static constexpr std::array<std::string_view, 2> kKinds{"reflection", "isomorphism"};
  const Fields fields(entry.value, {"kind", "forward", "backward", "round-trip"});
  const auto theorem = [&](std::string_view key, Export::Shows shows) {
    ByName<std::size_t> fitting;
    for (std::size_t i = 0; i < exports.size(); ++i) {
      if (exports[i].shows == shows) fitting[exports[i].name.string()] = i;
    }
    return fields.required(key).look_up(
        shows == Export::Shows::simulation ? "simulation theorem" : "round-trip theorem", fitting);
  };
  const bool reflection = fields.required("kind").choice("kind", kKinds) == 0;
  Connection connection{entry.key,
                        reflection ? ClaimKind::reflection : ClaimKind::isomorphism,
                        theorem("forward", Export::Shows::simulation),
                        theorem("backward", Export::Shows::simulation),
                        {}};
  if (reflection || fields.optional("round-trip"))
    connection.round_trip = theorem("round-trip", Export::Shows::round_trip);
  const Chain& forward = exports[connection.forward].chain;
  const Chain& backward = exports[connection.backward].chain;
  if (&forward.source() != &backward.target() || &forward.target() != &backward.source()) {
    fields.required("backward")
        .fail("this theorem must lead from " + forward.target().name + " back to " +
              forward.source().name);
  }
  return connection;
}

void read_policy(const Fields& fields, Project& project) {
  if (const std::optional<Yaml> allow = fields.optional("allow")) {
    const Fields allowed(*allow, {"postulates", "holes", "pragmas", "options"});
    project.allowed_postulates = one_or_more(allowed, "postulates");
    project.allowed_holes = one_or_more(allowed, "holes");
    project.allowed_pragmas = one_or_more(allowed, "pragmas");
    project.allowed_options = one_or_more(allowed, "options");
  }
  if (const std::optional<Yaml> audit = fields.optional("audit")) {
    const Fields audited(*audit, {"axiom", "samples"});
    project.axioms = audited.required("axiom").one_or_more();
    project.audit_samples = one_or_more(audited, "samples");
  }
  if (const std::optional<Yaml> generate = fields.optional("generate")) {
    const Fields generated(*generate, {"terms", "seed"});
    project.generated_terms = generated.required("terms").natural();
    if (project.generated_terms > kMostGenerated)
      generated.required("terms").fail("at most 100000 terms can be generated");
    if (generated.optional("seed")) project.seed = generated.required("seed").natural();
  }
}

}  // namespace

Project::Project(const std::filesystem::path& path, const Library& library, const Limits& limits)
    : file(std::filesystem::is_directory(path) ? (path / kProjectFile).lexically_normal() : path),
      folder(file.has_parent_path() ? file.parent_path() : "."),
      store(limits) {
  if (!std::filesystem::exists(file))
    throw Malformed({file}, "there is no such project file; `certcheck init` drafts one");
  yaml = std::make_unique<YamlFile>(read_source(file, limits), limits);
  const Fields fields(yaml->only_document());
  fields.require_version_one("certcheck-project");
  fields.allow_only(std::array<std::string_view, 13>{
      "certcheck-project", "roots", "samples", "include", "libraries", "options", "calculi",
      "translations", "theorems", "connections", "allow", "audit", "generate"});
  require_filled_in(fields.mapping());
  roots = fields.required("roots").one_or_more();
  sample_modules = one_or_more(fields, "samples");
  for (const Yaml& entry : one_or_more(fields, "include")) {
    include.push_back((folder / entry.text()).lexically_normal());
    if (!std::filesystem::is_directory(include.back()))
      entry.fail("there is no folder " + include.back().string());
  }
  if (include.empty()) include.push_back(folder);
  libraries = one_or_more(fields, "libraries");
  options = one_or_more(fields, "options");

  for (const Entry& entry : fields.required("calculi").entries())
    calculi.push_back(read_map(entry, library));
  if (calculi.empty()) fields.required("calculi").fail("this mapping must not be empty");
  for (const Entry& entry : fields.entries_of("translations")) {
    const Fields function(entry.value, {"is", "with", "call"});
    exports.push_back({entry.key, Export::Shows::translation,
                       read_mapped_chain(function, "is", library, *this), Strength::weak,
                       function.optional("call")});
  }
  for (const Entry& entry : fields.entries_of("theorems"))
    exports.push_back(read_theorem(entry, library, *this));
  for (const Entry& entry : fields.entries_of("connections"))
    connections.push_back(read_connection(entry, exports));
  read_policy(fields, *this);
}

std::filesystem::path Project::lock_path() const {
  return std::filesystem::path(file).replace_extension(".lock");
}

}  // namespace certcheck::agda
