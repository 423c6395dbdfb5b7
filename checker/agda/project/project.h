// certcheck.yaml, read. Agda names in it are still text: they are resolved against what the
// formalization declares, and only those declarations ever reach generated Agda.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "reader/input_files.h"
#include "reader/library.h"
#include "search/correspondence.h"

namespace certcheck::agda {

inline constexpr std::string_view kProjectFile = "certcheck.yaml";

// Steps that a relation is not expected to have.
struct StepWaiver {
  // Whether the step is by one of the rules, or has one of the congruences on its way.
  [[nodiscard]] bool covers(const Grammar& grammar, Term term, const Step& step) const;

  std::vector<const Rule*> rules = {};
  std::vector<std::pair<const Constructor*, Constructor::Frame>> congruences = {};
  bool all_congruences = false;
};

enum class Law { reflexive, transitive, symmetric };
inline constexpr std::array<std::string_view, 3> kLawNames{"reflexive", "transitive", "symmetric"};

// Whether a de Bruijn index counts every binder, or only those of its own class of variable.
enum class Indexing { together, apart };

struct CalculusMap {
  struct Laws {
    Yaml relation;
    std::set<Law> laws;
  };
  struct RuleMap {
    Yaml constructor;
    std::vector<const Rule*> rules;
  };
  // `RELATION ARGUMENT…: {from: TERM, to: TERM}`
  struct StepMap {
    Yaml key;
    Yaml from;
    Yaml to;
  };
  // A relation or a function, and what it stands for.
  struct Link {
    enum class Kind { judgment, member, final, step };

    Yaml definition;
    Kind kind;
    // For the last three kinds it has no rules, and only says what the places are.
    std::shared_ptr<const Judgment> judgment;
  };
  struct RelationWaiver {
    Yaml relation;
    std::optional<StepWaiver> steps;  // absent if it is not to be compared at all
  };

  const Calculus* calculus;
  Yaml where;
  std::vector<std::string> modules;  // those that the constructors' names are in; empty for any
  Entries terms;
  bool closed = false;  // the relations are meant for closed terms only
  std::vector<RuleMap> rules = {};
  std::vector<Laws> laws = {};
  Entries types = {};
  std::vector<Link> judgments = {};
  std::vector<StepMap> steps = {};
  Indexing indices = Indexing::together;
  StepWaiver waived_steps = {};
  std::vector<RelationWaiver> waived_relations = {};
  std::vector<Yaml> waived_constructors = {};
  std::vector<Yaml> waived_narrow_types = {};  // constructors or rules
  std::vector<Yaml> waived_wide_types = {};
  std::set<const Judgment*> waived_judgments = {};
  std::vector<Yaml> waived_syntax = {};
  std::vector<Yaml> waived_arguments = {};  // relations
};

// One entry of `calculi`. Throws Malformed.
CalculusMap read_map(const Entry& entry, const Library& library);

// A translation function or a theorem.
struct Export {
  enum class Shows { translation, simulation, round_trip, identity, statement };

  Yaml name;
  Shows shows;
  Chain chain = {};
  Strength strength = Strength::weak;
  std::optional<Yaml> call = {};
};

struct Connection {
  Yaml name;
  ClaimKind kind;
  std::size_t forward;  // positions in `exports`
  std::size_t backward;
  std::optional<std::size_t> round_trip;
};

// The path itself, or the project file in that folder.
std::filesystem::path project_file_at(const std::filesystem::path& path);

// The calculus files that the project file at this path names; none if it cannot be read.
std::vector<std::string> calculus_files_of(const std::filesystem::path& path, const Limits& limits);

// The calculus files that lie in the folder, or up to two folders below it.
std::vector<std::string> calculus_files_in(const std::filesystem::path& folder,
                                           const Limits& limits);

struct Project {
  // `path` is the file or its folder. Throws Malformed.
  Project(const std::filesystem::path& path, const Library& library, const Limits& limits);

  [[nodiscard]] std::filesystem::path lock_path() const;

  std::filesystem::path file;
  std::filesystem::path folder;
  std::unique_ptr<YamlFile> yaml;
  Store store;  // of the translations' arguments

  unsigned format = 1;
  std::vector<Yaml> roots;
  std::vector<Yaml> sample_modules;
  std::vector<std::filesystem::path> include;

  std::vector<Yaml> libraries;
  std::vector<Yaml> options;

  std::vector<CalculusMap> calculi;
  std::vector<Export> exports;
  std::vector<Connection> connections;

  std::vector<Yaml> allowed_postulates;
  std::vector<Yaml> allowed_holes;
  std::vector<Yaml> allowed_pragmas;
  std::vector<Yaml> allowed_options;

  std::vector<Yaml> axioms;
  std::vector<Yaml> audit_samples;
  std::size_t generated_terms = 0;
  std::uint64_t seed = 1;
};

}  // namespace certcheck::agda
