#include "report/claim_result.h"

#include <fmt/core.h>

#include "core/basics/impossible.h"
#include "report/explain.h"
#include "report/summary.h"

namespace certcheck {
namespace {

std::string name_of_an_edge(const CheckedClaim& checked, std::size_t number) {
  const Fields edge(checked.items_of("edges")[number - 1]);
  return fmt::format("edge {} ({} → {}): ", number, edge.required("from").text(),
                     edge.required("to").text());
}

std::string name_of_the_part(const CheckedClaim& checked) {
  const auto* outside = std::get_if<OutsideTheGrammar>(&checked.rejection->facts);
  if (outside != nullptr && outside->wanted != 0) return "";  // a stated type is no part's
  const Claim::Part& part = checked.part;
  switch (part.sort) {
    case Claim::Part::Sort::whole:
      return "";
    case Claim::Part::Sort::step:
      return fmt::format("step {}: ", part.number);
    case Claim::Part::Sort::row:
      return fmt::format("row {}: ", part.number);
    case Claim::Part::Sort::node:
      return fmt::format("node {}: ", (*part.graph)[part.node].name);
    case Claim::Part::Sort::edge:
      return name_of_an_edge(checked, part.number);
  }
  impossible("a part of a claim is of no sort");
}

}  // namespace

Result result_of(const CheckedClaim& checked, const Library& library, const Locator& locator) {
  Result result{locator.locate(checked.mapping.offset()), checked.required("name").string(),
                checked.required("kind").string(), checked.verdict};
  const std::string expected = checked.expect ? quote(name_of(*checked.expect)) : "";
  if (holds(checked)) {
    summarise(checked, result);
    if (!checked.expect) return result;
    result.code = "unexpected";
    result.location = locator.locate(checked.required("expect").offset());
    result.explanation.summary =
        "it expects " + expected + ", but it holds: " + result.explanation.summary;
  } else if (checked.rejection) {
    const Rejection& rejection = *checked.rejection;
    result.code = name_of(rejection.code);
    result.location = locator.locate(rejection.where);
    result.explanation = explain(checked.store, library, rejection, checked.kind);
    result.explanation.summary.insert(0, name_of_the_part(checked));
    if (checked.expect && checked.verdict == Verdict::rejected)
      result.explanation.add("note", "the claim expects " + expected + ", which is another code");
    if (rejection.code == Code::no_path)
      result.facts["counterexample"] = std::get<GraphMismatch>(rejection.facts).target->complete;
  } else {
    result.code = "limit";
    result.explanation.summary = checked.limit;
  }
  return result;
}

}  // namespace certcheck
