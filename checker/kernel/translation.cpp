#include "kernel/translation.h"

namespace certcheck {

Term translate(Store& store, const Translation& translation, Term term,
               std::span<const Term> arguments) {
  store.refuel();
  Match match;
  std::vector<Term> inputs{term};
  for (std::size_t i = 0; i < translation.parameters.size(); ++i) {
    const Recipe& fallback = translation.parameters[i].fallback;
    const bool given = i < arguments.size() && arguments[i];
    if (!given && fallback.empty()) throw NoClause(nullptr, inputs);
    inputs.push_back(given ? arguments[i] : build(store, fallback, match));
  }
  if (!matches(store, translation.clause.pattern, inputs, match)) throw NoClause(nullptr, inputs);
  return build(store, translation.clause.recipe, match);
}

}  // namespace certcheck
