#include "agda/checks/screening/specification.h"

#include "core/basics/impossible.h"
#include "search/derivation.h"
#include "search/steps.h"

namespace certcheck::agda {
namespace {

std::optional<Specified> derivable(Store& store, const Calculus& calculus, const Judgment& judgment,
                                   const Environment& environment, const std::vector<Term>& terms) {
  const Derived derived = derive(store, calculus, environment, {&judgment, terms});
  if (derived.lines.empty()) return std::nullopt;
  Specified found{derived.lines.front().terms, {}};
  for (const Derived::Line& line : derived.lines) found.rules.insert(line.rule->name);
  return found;
}

std::optional<Specified> stepping(Store& store, const Calculus& calculus, Term from, Term to) {
  for (const Step& step : all_steps(store, calculus, from)) {
    if (!to || step.to == to) return Specified{{from, step.to}, {step.rule->name}};
  }
  return std::nullopt;
}

std::optional<Specified> member_if(bool holds, Term term) {
  if (!holds) return std::nullopt;
  return Specified{{term}, {term.constructor() != nullptr ? term.constructor()->name : "a leaf"}};
}

void add_looked_up(const Judgment& judgment, std::set<const Judgment*>& seen, ClassSet& classes) {
  if (!seen.insert(&judgment).second) return;
  for (const Rule& rule : judgment.rules) {
    for (const Premise& premise : rule.premises) {
      if (is_derived(premise)) add_looked_up(*premise.judgment, seen, classes);
      const Schema& subject = premise.arguments[0];
      if (premise.demand == Demand::lookup && subject.sort == Schema::Sort::metavariable)
        classes |= rule.variables[subject.variable].classes;
    }
  }
}

}  // namespace

std::optional<Specified> specified(Store& store, const Calculus& calculus,
                                   const CalculusMap::Link& link, const Environment& environment,
                                   const std::vector<Term>& terms) {
  switch (link.kind) {
    case CalculusMap::Link::Kind::judgment:
      return derivable(store, calculus, *link.judgment, environment, terms);
    case CalculusMap::Link::Kind::step:
      return stepping(store, calculus, terms[0], terms[1]);
    case CalculusMap::Link::Kind::member:
      return member_if(terms[0].is_in(calculus.grammar, link.judgment->membership), terms[0]);
    case CalculusMap::Link::Kind::final:
      store.refuel();
      return member_if(is_final(store, calculus, terms[0]), terms[0]);
  }
  impossible("a link stands for nothing");
}

ClassSet variables_looked_up(const Judgment& judgment) {
  std::set<const Judgment*> seen;
  ClassSet classes = 0;
  add_looked_up(judgment, seen, classes);
  return classes;
}

}  // namespace certcheck::agda
