// One claim of a certificate, and how its fields are read. A check reads all of its claim before it
// judges any of it. If it returns, the claim holds. Otherwise it throws Refusal, Rejection,
// NoClause or LimitReached.
#pragma once

#include <array>
#include <string_view>
#include <utility>
#include <vector>

#include "core/calculi/definitions.h"
#include "core/claims/chain.h"

namespace certcheck {

// clang-format off
enum class ClaimKind {
  trace,          typing,         translation,    graph,
  simulation,     galois,         reflection,     isomorphism,
  substitution,   commutation,    residual,       derivation};
inline constexpr std::array<std::string_view, 12> kClaimKindNames{
  "trace",        "typing",       "translation",  "graph",
  "simulation",   "galois",       "reflection",   "isomorphism",
  "substitution", "commutation",  "residual",     "derivation"};
// clang-format on

// Whether it is a simulation, or one in each direction.
bool relates_graphs(ClaimKind kind);

struct StatedTyping {
  std::vector<std::pair<Term, Stated>> environment;
  Stated type;  // null if any type will do
};

struct Claim : Fields {
  // Where a check is: at step 3, or at the node n1.
  struct Part {
    enum class Sort { whole, step, row, node, edge };

    Sort sort = Sort::whole;
    size_t number = 0;  // of a step, row or edge, from 1
    Vertex node = {};
    const ReductionGraph* graph = nullptr;  // of the node
  };

  // These throw Refusal, and judge nothing.
  const Calculus& calculus() const;
  Stated stated(const Grammar& grammar, const Yaml& node) const;
  Stated term(const Calculus& own, std::string_view key) const;
  Term variable(const Calculus& own, const Yaml& node) const;
  // Refuses what stands at `where` if the calculus has no types.
  const Grammar& types(const Yaml& where) const;
  // Its `env` and its `type`.
  StatedTyping typing() const;
  // From one name or a list, and the translations' arguments.
  Chain chain(const Yaml& names, const Entries& with) const;

  ClaimKind kind;
  Store& store;  // graphs that are compared must share theirs
  const Definitions& definitions;
  ByName<ReductionGraph>& graphs;  // of the document, so far
  Part part = {};
};

}  // namespace certcheck
