#include "report/claim_result.h"

#include <fmt/core.h>

#include "report/explain.h"
#include "report/summary.h"

namespace certcheck {
namespace {

std::string name_of_the_part(const CheckedClaim& checked) {
  const Claim::Part& part = checked.part;
  if (part.sort.empty() || checked.rejection->facts.wanted != 0)
    return "";  // a stated type is no part's
  if (part.sort == "node") return fmt::format("node {}: ", part.name);
  if (part.sort != "edge") return fmt::format("{} {}: ", part.sort, part.number);
  const Fields edge(checked.items_of("edges")[part.number - 1]);
  return fmt::format("edge {} ({} → {}): ", part.number, edge.required("from").text(),
                     edge.required("to").text());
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
    result.explanation = explain(checked.store, library, rejection, result.kind);
    result.explanation.summary.insert(0, name_of_the_part(checked));
    if (checked.expect && checked.verdict == Verdict::rejected)
      result.explanation.add("note", "the claim expects " + expected + ", which is another code");
    if (rejection.code == Code::no_path)
      result.facts["counterexample"] = rejection.facts.target->complete;
  } else {
    result.code = "limit";
    result.explanation.summary = checked.limit;
  }
  return result;
}

}  // namespace certcheck
