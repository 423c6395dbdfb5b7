// One claim of a certificate, from its YAML.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "claims/claim.h"
#include "reader/library.h"
#include "reader/yaml.h"

namespace certcheck {

enum class ClaimKind {
  trace,
  typing,
  translation,
  graph,
  simulation,
  galois,
  reflection,
  isomorphism,
  substitution,
  commutation,
  residual,
  derivation,
};

inline constexpr std::array<std::string_view, 12> kKindNames{
    "trace",      "typing",      "translation",  "graph",       "simulation", "galois",
    "reflection", "isomorphism", "substitution", "commutation", "residual",   "derivation"};
inline constexpr std::array<std::string_view, 4> kPropertyNames{"deterministic", "terminating",
                                                                "confluent", "progress"};
inline constexpr std::array<std::string_view, 4> kStrengthNames{"weak", "strict", "lockstep",
                                                                "join"};
inline constexpr std::string_view kResidualPrefix = "residual.";

// What later claims of a document can know of a graph claim.
struct KnownGraph {
  const Calculus* calculus = nullptr;  // null if the claim could not be read
  std::unordered_map<std::string_view, std::size_t> nodes;
  std::shared_ptr<const ReductionGraph> verified;
};

// Reading a graph claim enters it in `graphs`. Throws Malformed, or LimitReached.
Claim read_claim(const Fields& fields, ClaimKind kind, const Library& library, Store& store,
                 ByName<KnownGraph>& graphs);

struct ChainParameter {
  std::string key;  // its name, after its translation's if an earlier parameter has that name
  const Translation* owner;
  const Translation::Parameter* parameter;
};

// In the order of a chain's arguments.
std::vector<ChainParameter> parameters_of(const Chain& chain);
// By key, and by `TRANSLATION.NAME`.
ByName<std::size_t> positions_of(const std::vector<ChainParameter>& parameters);

// One name or a list, and the translations' parameters.
Chain read_chain(const Yaml& names, const Entries& with, const Library& library, Store& store);
// The second half of that. A missing argument is reported at `names`.
void read_arguments(Chain& chain, const Yaml& names, const Entries& with, Store& store);

// Throws Malformed unless each translation starts where the one before it ends.
void append_translation(Chain& chain, const Translation& next, const Location& where);

// The translation behind a residual claim's strategy.
const Translation& residual_translation(const Library& library, std::string_view strategy,
                                        const Location& where);

}  // namespace certcheck
