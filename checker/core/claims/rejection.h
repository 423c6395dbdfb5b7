// Why a claim is not established: a code, a place, and the facts that an explanation needs.
#pragma once

#include "core/claims/reduction_graph.h"
#include "core/judgments/solver.h"

namespace certcheck {

enum class Code {
  no_redex,
  wrong_result,
  ambiguous,
  not_normal,
  ill_typed,
  wrong_image,
  missing_edge,
  missing_node,
  no_path,
  not_inverse,
  property,
  ill_formed,
  undefined,
  depends,
  no_derivation
};
inline constexpr std::array<std::string_view, 15> kCodeNames{
    "no-redex",    "wrong-result", "ambiguous",    "not-normal", "ill-typed",
    "wrong-image", "missing-edge", "missing-node", "no-path",    "not-inverse",
    "property",    "ill-formed",   "undefined",    "depends",    "no-derivation"};

inline std::string_view name_of(Code code) { return kCodeNames.at(static_cast<std::size_t>(code)); }

using Offset = std::uint32_t;  // into the certificate's text

// Each check gives those that it has.
struct Facts {
  const Calculus* calculus = nullptr;
  Term term = {};                 // of that calculus: what was to step, or be typed or translated
  std::optional<Step> step = {};  // that is stated, or that is left out
  const Grammar* grammar = nullptr;  // of the next two, which differ, or of which one is not in it
  Term computed = {};
  Term stated = {};
  ClassSet wanted = 0;
  Environment environment = {};
  Statement statement = {};
  const Translation* translation = nullptr;
  std::optional<NoClause> cause = {};
  const ReductionGraph* graph = nullptr;
  std::vector<Vertex> vertices = {};
  const ReductionGraph* target = nullptr;  // of a translation from that graph
  std::vector<Vertex> images = {};
  std::string_view lacks = {};  // the property, the strength or the round trip that fails
};

struct Rejection : std::exception {
  Rejection(Code code, Offset where, Facts facts)
      : code(code), where(where), facts(std::move(facts)) {}
  Code code;
  Offset where;
  Facts facts;
};

}  // namespace certcheck
