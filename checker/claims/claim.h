// What a certificate claims, with its names resolved and its terms parsed.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "kernel/calculus.h"
#include "kernel/reduction.h"
#include "kernel/typing.h"

namespace certcheck {

// Into the certificate's text.
using Offset = std::uint32_t;

struct Stated {
  Term term;
  Offset where = 0;
};

struct StatedStep {
  Step step;
  Offset where = 0;
};

struct StatedTyping {
  std::vector<std::pair<Term, Stated>> environment;
  Stated type;  // null if any type will do
};

struct TraceClaim {
  const Calculus* calculus = nullptr;
  Stated from;
  Stated to;
  // Reads the next step into the given store. A trace is never held whole, so it may be long.
  std::function<std::optional<StatedStep>(Store&)> next_step;
  bool normal = false;
  StatedTyping typing;
};

struct TypingClaim {
  const Calculus* calculus = nullptr;
  Stated term;
  StatedTyping typing;
};

struct DerivationClaim {
  const Calculus* calculus = nullptr;
  const Judgment* judgment = nullptr;
  std::vector<Stated> terms;
  StatedTyping typing;    // for its environment
  Derivation derivation;  // empty if any will do
  Offset where = 0;
};

// Translations applied from left to right.
struct Chain {
  [[nodiscard]] const Calculus& source() const { return *translations.front()->source; }
  [[nodiscard]] const Calculus& target() const { return *translations.back()->target; }

  std::vector<const Translation*> translations;
  // For each translation's parameters in turn. A null or missing term takes the default.
  std::vector<Stated> arguments = {};
};

struct TranslationClaim {
  struct Row {
    Stated from;
    Stated to;
  };
  Chain chain;
  std::vector<Row> rows;
};

enum class Property { deterministic, terminating, confluent, progress };

struct GraphClaim {
  struct Node {
    std::string name;
    Stated stated;
  };
  struct Edge {
    std::size_t from;
    std::size_t to;
    const Rule* rule;
    std::optional<Path> at;
    Offset where;
  };
  const Calculus* calculus = nullptr;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
  bool complete = false;
  std::vector<std::pair<Property, Offset>> properties;
  StatedTyping typing;
};

class ReductionGraph;

struct GraphReference {
  std::string name;
  std::shared_ptr<const ReductionGraph> graph;  // null unless it was verified
  Offset where = 0;
};

enum class Strength { weak, strict, lockstep, join };

// One way between two graphs.
struct Direction {
  struct Row {
    std::size_t from;  // positions in the two graph claims' `nodes`
    std::size_t to;
    Offset where;
  };
  Chain chain;
  std::optional<std::vector<Row>> table;
  Offset where = 0;
};

struct SimulationClaim {
  GraphReference source;
  GraphReference target;
  Direction forward;
  Strength strength = Strength::weak;
};

// Galois connection, reflection and isomorphism differ in which round trips are equalities.
struct ConnectionClaim {
  SimulationClaim simulation;
  Direction backward;
  bool source_returns = false;  // M*# = M, rather than M →* M*#
  bool target_returns = false;  // N#* = N, rather than N#* →* N
};

struct SubstitutionClaim {
  const Calculus* calculus = nullptr;
  Stated term;
  Term variable;
  Stated value;
  Stated result;
};

struct CommutationClaim {
  Chain chain;
  Chain value_chain;
  Stated term;
  Term variable;
  Stated value;
};

struct ResidualClaim {
  Chain chain;
  Stated term;
  Stated residual;
};

using Claim = std::variant<TraceClaim, TypingClaim, TranslationClaim, GraphClaim, SimulationClaim,
                           ConnectionClaim, SubstitutionClaim, CommutationClaim, ResidualClaim,
                           DerivationClaim>;

}  // namespace certcheck
