#include "search/typed_terms.h"

#include <set>

#include "core/judgments/solver.h"
#include "core/terms/term_reader.h"
#include "search/draft.h"
#include "support/support.h"

namespace certcheck::test {
namespace {

// What `typed_term` puts at this place of a term of System F, from each of 100 seeds.
std::multiset<std::string> fillings(const std::string& text, const Path& gap) {
  const Calculus& calculus = built_in().calculus("system-f");
  Store store({});
  Cursor outline(calculus.grammar, parse_term(store, calculus.grammar, text), kAnywhere);
  for (const std::uint32_t child : gap) EXPECT_TRUE(outline.descend(child));
  std::multiset<std::string> found;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Dice dice(seed);
    const Term whole = typed_term(store, {.calculus = &calculus, .typed = true}, dice, 1 + seed % 5,
                                  outline.plug(store, store.free(kGap)));
    if (!whole) continue;
    Term part = whole;
    for (const std::uint32_t child : gap) part = part.child(child);
    EXPECT_EQ(whole, outline.plug(store, part));
    EXPECT_TRUE(has_type(store, *calculus.types, {}, whole, {}));
    found.insert(part.kind() == Kind::bound ? std::to_string(part.index())
                                            : part.constructor()->name);
  }
  return found;
}

TEST(TypedTerms, FillAGapAtTheTypeThatItsPlaceNeeds) {
  // Of the three variables, only the middle one has the type X.
  const auto found = fillings("ΛX. λf:(X → X). λx:X. λg:(X → X). f gap", {0, 1, 1, 1, 1});
  EXPECT_THAT(found, AllOf(testing::Contains("1"), testing::Contains("app"),
                           Not(testing::Contains("0")), Not(testing::Contains("2"))));
  EXPECT_GT(found.size(), 90);
}

TEST(TypedTerms, GiveNothingWhereNoTermFits) {
  EXPECT_THAT(fillings("ΛX. λf:(X → X). f gap", {0, 1, 1}), testing::IsEmpty());
}

}  // namespace
}  // namespace certcheck::test
