// Why a claim is not established: a code, a place, and the facts that a report needs.
// Checks throw it. No wording is here; that is in report/.
#pragma once

#include <array>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <variant>

#include "claims/claim.h"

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
  no_derivation,
};

inline constexpr std::array<std::string_view, 15> kCodeNames{
    "no-redex",    "wrong-result", "ambiguous",    "not-normal", "ill-typed",
    "wrong-image", "missing-edge", "missing-node", "no-path",    "not-inverse",
    "property",    "ill-formed",   "undefined",    "depends",    "no-derivation"};

inline std::string_view name_of(Code code) { return kCodeNames.at(static_cast<std::size_t>(code)); }

// Which part of a claim is meant: step 3, or the node n1.
struct Part {
  enum class Sort { whole, step, edge, row, node };
  Sort sort = Sort::whole;
  std::size_t number = 0;  // from 1
  std::string name = {};
};

namespace fault {

// A term, a type or a result is outside its grammar, or outside the classes wanted.
struct OutsideGrammar {
  const Grammar* grammar;
  Term term;
  ClassSet wanted = 0;
  bool computed = false;
};
struct BadStep {
  const Calculus* calculus;
  Term term;
  Step step;
};
// The kernel computes one term, and the certificate states another.
struct Differs {
  enum class Subject { end_of_trace, image, substitution, commutation, residual };
  Subject subject;
  const Calculus* calculus;
  Term computed;
  Term stated;
  const Calculus* input_calculus = nullptr;
  Term input = {};
};
// A step that the claim says there is not: from a normal form, or out of a complete graph.
struct FurtherStep {
  const Calculus* calculus;
  Term term;
  Step step;
};
struct Untypable {
  const Calculus* calculus;
  Environment environment;
  Term term;
  Term type;
};
struct Underivable {
  const Calculus* calculus;
  Environment environment;
  Statement statement;
};
struct Undefined {
  const Translation* translation;  // null if a rule's helper function was stuck
  Term input;
  NoClause cause;
};
struct LacksProperty {
  std::shared_ptr<const ReductionGraph> graph;
  Property property;
  std::size_t vertex;
  std::vector<std::size_t> witnesses;
};
// The remaining ones are about vertices of two graphs, seen in the direction that failed.
struct Between {
  const GraphReference* source;
  const GraphReference* target;
};
struct NoSuchImage : Between {
  std::size_t vertex;
  Term image;
};
struct WrongRow : Between {
  std::size_t vertex;
  std::size_t image;
  std::size_t stated;
};
struct MissingRow : Between {
  std::size_t vertex;
};
struct NoPath : Between {
  Strength strength;
  std::size_t from;
  std::size_t to;
  const Rule* rule;
  std::size_t from_image;
  std::size_t to_image;
};
struct NotInverse : Between {
  enum class Needed { equal, reaches_return, return_reaches };
  Needed needed;
  std::size_t vertex;
  std::size_t image;
  std::size_t returned;
};
struct Depends {
  std::string graph;
};

}  // namespace fault

using Fault =
    std::variant<fault::OutsideGrammar, fault::BadStep, fault::Differs, fault::FurtherStep,
                 fault::Untypable, fault::Underivable, fault::Undefined, fault::LacksProperty,
                 fault::NoSuchImage, fault::WrongRow, fault::MissingRow, fault::NoPath,
                 fault::NotInverse, fault::Depends>;

struct Rejection : std::exception {
  Rejection(Code code, Offset where, Fault fault, Part part = {})
      : code(code), where(where), fault(std::move(fault)), part(std::move(part)) {}

  Code code;
  Offset where;
  Fault fault;
  Part part;
};

}  // namespace certcheck
