#include "search/types.h"

#include <string>
#include <unordered_set>

#include "core/judgments/solver.h"
#include "report/binder_names.h"

namespace certcheck {

Term substitute(Store& store, Term term, const std::unordered_map<Term, Term>& values) {
  return replace_free(store, term, [&](Term leaf, std::uint32_t) {
    return values.contains(leaf) ? values.at(leaf) : leaf;
  });
}

Term general_type(Store& store, const Calculus& calculus, const Environment& environment,
                  Term term) {
  store.refuel();
  Goals goals(store, calculus, environment);
  const Cell own = goals.pose_typing(term, {});
  if (!Solver{goals}.solve()) return {};
  const Term type = goals.unifier.to_term(own);
  std::unordered_set<Term> taken;
  for (const auto& assumption : environment) {
    for (const Term symbol : free_variables(assumption.second)) taken.insert(symbol);
  }
  std::size_t number = 0;
  std::unordered_map<Term, Term> names;
  for (const Term unknown : free_variables(type)) {
    if (taken.contains(unknown)) continue;
    std::string name;
    do {
      name = "t" + std::to_string(++number);
    } while (taken.contains(store.free(name)) || calculus.types->grammar.constant(name) != nullptr);
    names.emplace(unknown, store.free(name));
  }
  const TypeSystem& system = *calculus.types;
  const auto is_a_type = [&](Term term) {
    return (term.classes(system.grammar) & system.main->classes[1]) != 0;
  };
  Term general = substitute(store, type, names);
  // A grammar without type variables needs some type in their place.
  for (const auto& [name, constant] : system.grammar.constructors) {
    if (is_a_type(general) || !constant.slots.empty()) continue;
    for (auto& entry : names) entry.second = store.make(constant, {});
    general = substitute(store, type, names);
  }
  return general;
}

}  // namespace certcheck
