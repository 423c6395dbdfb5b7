#include "reader/calculus/implied_judgments.h"

#include <algorithm>

namespace certcheck {
namespace {

Skeleton unknown_skeleton(std::size_t number) { return {Skeleton::Sort::unknown, number}; }

Skeleton around(const Constructor* constructor, std::vector<Skeleton> slots = {}) {
  return {Skeleton::Sort::construct, 0, constructor, std::move(slots)};
}

// A symbol may be any type that fits its place, so it is not known to be in a narrower class.
bool holds_symbols(const TypeSystem& system, ClassSet wanted) {
  std::vector<ClassSet> places{system.variable_types};
  for (const auto& [name, constructor] : system.grammar.constructors) {
    for (std::size_t i = 0; i < constructor.children.size(); ++i)
      places.push_back(classes_of_child(constructor, i));
  }
  return std::ranges::none_of(places, [&](ClassSet place) {
    return is_within(system.grammar, wanted, place) && !is_within(system.grammar, place, wanted);
  });
}

// Another production of the class has all of its terms, so it would only be a choice to make.
bool is_redundant(const Constructor& constructor, const Constructor::Production& own,
                  ClassSet wanted) {
  const auto has = [&](const Constructor::Production& outer, const Constructor::Production& inner) {
    return std::ranges::equal(inner.children, outer.children, [&](ClassSet a, ClassSet b) {
      return is_within(*constructor.grammar, a, b);
    });
  };
  return std::ranges::any_of(constructor.productions, [&](const Constructor::Production& other) {
    return (other.classes & wanted) != 0 && has(other, own) && (!has(own, other) || &other < &own);
  });
}

}  // namespace

bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer) {
  const auto agrees = [&](ClassSet classes) {
    return (classes & inner) == 0 || (classes & outer) != 0;
  };
  return agrees(grammar.variables) && agrees(grammar.numerals) && agrees(grammar.strings) &&
         std::ranges::all_of(grammar.mixed_variables, agrees) &&
         std::ranges::all_of(grammar.constructors, [&](const auto& named) {
           return std::ranges::all_of(named.second.productions, agrees,
                                      &Constructor::Production::classes);
         });
}

ClassSet classes_of_child(const Constructor& constructor, std::size_t child) {
  ClassSet classes = 0;
  for (const auto& production : constructor.productions) classes |= production.children[child];
  return classes;
}

Premise membership(Calculus& calculus, const Grammar& grammar, std::size_t unknown,
                   ClassSet wanted) {
  const auto [entry, is_new] = calculus.implied_judgments.try_emplace({&grammar, wanted});
  Judgment& judgment = entry->second;
  Premise premise{Demand::judgment, {unknown_skeleton(unknown)}, &judgment};
  if (!is_new) return premise;
  const bool of_terms = &grammar == &calculus.grammar;
  judgment.grammars = {&grammar};
  judgment.membership = wanted;
  judgment.in_order = of_terms;
  if (of_terms || holds_symbols(*calculus.types, wanted)) judgment.needs_one_of = {0};
  for (const auto& [name, constructor] : grammar.constructors) {
    for (const Constructor::Production& production : constructor.productions) {
      // A term with a binder is always given whole, and knows its classes.
      if ((production.classes & wanted) == 0 || !constructor.binders.empty() ||
          is_redundant(constructor, production, wanted))
        continue;
      InferenceRule rule;
      rule.conclusion = {around(&constructor)};
      for (; rule.unknowns < production.children.size(); ++rule.unknowns) {
        const ClassSet child = production.children[rule.unknowns];
        rule.conclusion[0].slots.push_back(unknown_skeleton(rule.unknowns));
        if (of_terms || !is_within(grammar, classes_of_child(constructor, rule.unknowns), child))
          rule.memberships.push_back(membership(calculus, grammar, rule.unknowns, child));
      }
      judgment.rules.push_back(std::move(rule));
    }
  }
  // Leaves come first, so that the search for a member ends.
  std::ranges::stable_sort(judgment.rules, {}, &InferenceRule::unknowns);
  return premise;
}

Premise joining(Calculus& calculus, std::vector<Skeleton> sequences) {
  const Grammar& grammar = calculus.grammar;
  Judgment& judgment = calculus.implied_judgments[{&grammar, 0}];
  if (judgment.rules.empty()) {
    const Skeleton back = unknown_skeleton(0);
    const Skeleton first = unknown_skeleton(1);
    const Skeleton front = unknown_skeleton(2);
    const Skeleton whole = unknown_skeleton(3);
    judgment.grammars = {&grammar, &grammar, &grammar};
    judgment.needs_one_of = {0, 2};
    judgment.rules.resize(2);
    judgment.rules[0].conclusion = {around(grammar.end), back, back};
    judgment.rules[0].unknowns = 1;
    judgment.rules[1].conclusion = {around(grammar.link, {first, front}), back,
                                    around(grammar.link, {first, whole})};
    judgment.rules[1].premises = {{Demand::judgment, {front, back, whole}, &judgment}};
    judgment.rules[1].unknowns = 4;
  }
  return {Demand::judgment, std::move(sequences), &judgment};
}

}  // namespace certcheck
