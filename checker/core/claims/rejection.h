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
  Vertices vertices = {}, images = {};
  std::string_view lacks = {};  // the property, the strength or the round trip that fails
};

struct Rejection : std::exception {
  Rejection(Code code, Offset at, Facts facts) : code(code), where(at), facts(std::move(facts)) {}
  Code code;
  Offset where;
  Facts facts;
};

inline bool well_formed(const Grammar& grammar, Term term) {
  return (term.classes(grammar) & grammar.named_classes) != 0 && !misplaced_variable(grammar, term);
}

inline void require_well_formed(const Calculus& calculus, Stated stated, bool is_computed = false) {
  if (well_formed(calculus.grammar, stated.term)) return;
  Facts facts{.grammar = &calculus.grammar};
  (is_computed ? facts.computed : facts.stated) = stated.term;
  throw Rejection(Code::ill_formed, stated.where, facts);
}

inline void require_in(const Grammar& of, ClassSet bit, Stated own, Code code = Code::ill_formed) {
  if ((own.term.classes(of) & bit) == 0 || misplaced_variable(of, own.term))
    throw Rejection(code, own.where, {.grammar = &of, .stated = own.term, .wanted = bit});
}

// `term`, of `from`, is what the computation started from.
inline void require_equal(Code code, const Calculus& from, Term term, const Calculus& to,
                          Term computed, const Stated& stated) {
  if (computed == stated.term) return;
  throw Rejection(code, stated.where, {&from, term, {}, &to.grammar, computed, stated.term});
}

}  // namespace certcheck
