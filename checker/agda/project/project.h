// certcheck.yaml, read. Agda names in it are still text: they are resolved against what the
// formalization declares, and only those declarations ever reach generated Agda.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "claims/claim.h"
#include "reader/claim_reader.h"

namespace certcheck::agda {

inline constexpr std::string_view kProjectFile = "certcheck.yaml";
inline constexpr std::string_view kToFillIn = "FILL-IN";

struct CalculusMap {
  struct RuleMap {
    Yaml constructor;
    std::vector<const Rule*> rules;
  };

  const Calculus* calculus;
  Yaml where;
  std::string module;  // empty, or what qualifies the constructors' names
  Entries terms;
  std::vector<RuleMap> rules = {};
  std::vector<const Rule*> waived_rules = {};
  std::vector<Yaml> waived_constructors = {};
  std::vector<std::pair<const Constructor*, Constructor::Frame>> waived_congruences = {};
};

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

struct Project {
  // `path` is the file or its folder. Throws Malformed.
  Project(const std::filesystem::path& path, const Library& library, const Limits& limits);

  [[nodiscard]] std::filesystem::path lock_path() const;

  std::filesystem::path file;
  std::filesystem::path folder;
  std::unique_ptr<YamlFile> yaml;
  Store store;  // of the translations' arguments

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
