// Why a claim is not established: a code, a place, and the facts that an explanation needs. The
// words are outside the core.
#pragma once

#include <array>
#include <exception>
#include <string_view>
#include <variant>

#include "core/claims/properties.h"
#include "core/claims/strength.h"
#include "core/judgments/goals.h"
#include "core/rules/reduction.h"
#include "core/rules/translation.h"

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

// A stated step that the term has not, or has in several ways.
struct BadStep {
  const Calculus* calculus;
  Term term;
  Step step;
  Environment environment;
};

// A step that the term has, and that the claim leaves out.
struct FurtherStep {
  const Calculus* calculus;
  Term term;
  Step step;
};

struct OutsideTheGrammar {
  enum class Origin { stated, computed };

  const Grammar* grammar;
  Term term;
  Origin origin = Origin::stated;
  ClassSet wanted = 0;  // none if any class would do
};

struct OtherTerm {
  const Calculus* from;
  Term start;  // of that calculus: what the computation started from; null for a trace
  const Grammar* grammar;
  Term computed;
  Term stated;
};

struct Undefined {
  NoClause cause;
  // If it was met in one, with the term that went in.
  const Translation* translation = nullptr;
  Term term = {};
};

struct Untypable {
  const Calculus* calculus;
  Environment environment;
  Term term;
  Term type;  // null if any would do
};

struct Underivable {
  const Calculus* calculus;
  Environment environment;
  Statement statement;
};

struct LackingProperty {
  const ReductionGraph* graph;
  Property property;
  Vertices witnesses;  // as `violation` gives them
};

struct UnverifiedGraph {
  const ReductionGraph* graph;
};

// Where a translation does not relate two graphs as claimed. The code says which of the last four
// fields it has.
struct GraphMismatch {
  const ReductionGraph* source;
  const ReductionGraph* target;
  Vertices vertices;     // of the source
  Vertices images = {};  // in the target
  Term missing_image = {};
  const Rule* rule_of_the_edge = nullptr;
  Strength strength = Strength::weak;
  RoundTrip round_trip = RoundTrip::is_the_same;
};

using Facts = std::variant<BadStep, FurtherStep, OutsideTheGrammar, OtherTerm, Undefined, Untypable,
                           Underivable, LackingProperty, UnverifiedGraph, GraphMismatch>;

struct Rejection : std::exception {
  Rejection(Code code, Offset where, Facts facts);
  // Out of line, since there is much in the facts to copy.
  Rejection(const Rejection& other);
  Rejection& operator=(const Rejection& other);
  ~Rejection() override;

  Code code;
  Offset where;
  Facts facts;
};

}  // namespace certcheck
