// Why a claim is not established: a code, a place, and the facts that an explanation needs. Each
// function whose name begins with `require` throws a Rejection unless that holds.
#pragma once

#include "core/claims/reduction_graph.h"
#include "core/rules/rewriting.h"

namespace certcheck {

// clang-format off
enum class Code {
  no_redex,      wrong_result,   ambiguous,      not_normal,   ill_typed,
  wrong_image,   missing_edge,   missing_node,   no_path,      not_inverse,
  property,      ill_formed,     undefined,      depends,      no_derivation};
inline constexpr std::array<std::string_view, 15> kCodeNames{
  "no-redex",    "wrong-result", "ambiguous",    "not-normal", "ill-typed",
  "wrong-image", "missing-edge", "missing-node", "no-path",    "not-inverse",
  "property",    "ill-formed",   "undefined",    "depends",    "no-derivation"};
// clang-format on
inline std::string_view name_of(Code code) { return kCodeNames.at(static_cast<std::size_t>(code)); }

struct Stated {
  Term term;
  Offset where = 0;
};

// Each check gives those that it has.
struct Facts {
  const Calculus* calculus = nullptr;
  Term term = {};                 // of that calculus: what was to step, or be typed or translated
  std::optional<Step> step = {};  // that is stated, or that is left out
  const Grammar* grammar = nullptr;  // of the next two, which differ, or of which one is not in it
  Term computed = {}, stated = {};
  ClassSet wanted = 0;
  Environment environment = {};
  Statement statement = {};
  const Translation* translation = nullptr;
  std::optional<NoClause> cause = {};
  const ReductionGraph *graph = nullptr, *target = nullptr;  // the second, of a translation
  std::vector<Vertex> vertices = {}, images = {};
  std::string_view lacks = {};  // the property, the strength or the round trip that fails
};

struct Rejection : std::exception {
  Rejection(Code code, Offset where, Facts facts)
      : code(code), where(where), facts(std::move(facts)) {}
  Code code;
  Offset where;
  Facts facts;
};

inline bool well_formed(const Grammar& grammar, Term term) {
  return (term.classes(grammar) & grammar.named_classes) != 0 && !misplaced_variable(grammar, term);
}

inline void require_well_formed(const Calculus& calculus, const Stated& stated,
                                bool is_computed = false) {
  if (well_formed(calculus.grammar, stated.term)) return;
  Facts facts{.grammar = &calculus.grammar};
  (is_computed ? facts.computed : facts.stated) = stated.term;
  throw Rejection(Code::ill_formed, stated.where, facts);
}

inline void require_in(const Grammar& grammar, ClassSet wanted, const Stated& stated, Code code) {
  if ((stated.term.classes(grammar) & wanted) == 0 || misplaced_variable(grammar, stated.term))
    throw Rejection(code, stated.where,
                    {.grammar = &grammar, .stated = stated.term, .wanted = wanted});
}

}  // namespace certcheck
