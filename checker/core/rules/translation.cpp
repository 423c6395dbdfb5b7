#include "core/rules/translation.h"

#include "core/rules/building.h"

namespace certcheck {
namespace {

// Null if it has none.
Term default_of(Store& store, const Translation::Parameter& parameter) {
  if (!parameter.fallback) return {};
  const Match nothing{ByVariable<Term>(parameter.fallback->variables.size())};
  return build(store, parameter.fallback->right, nothing);
}

}  // namespace

Term translate(Store& store, const Translation& translation, Term term,
               std::span<const Term> arguments) {
  store.refuel();
  std::vector<Term> inputs{term};
  for (size_t i = 0; i < translation.parameters.size(); ++i) {
    const bool is_given = i < arguments.size() && arguments[i];
    const Term value = is_given ? arguments[i] : default_of(store, translation.parameters[i]);
    if (!value) throw NoClause(NoClause::Of::translation, inputs);
    inputs.push_back(value);
  }
  Match match;
  if (!any_match(store, translation.clause, inputs, match))
    throw NoClause(NoClause::Of::translation, inputs);
  return build(store, translation.clause.right, match);
}

}  // namespace certcheck
