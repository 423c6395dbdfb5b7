// What follows from a grammar's classes, as facts and as judgments.
#pragma once

#include "core/rules/calculus.h"

namespace certcheck {

inline bool holds_only_leaves(const Grammar& grammar, ClassSet classes) {
  return !any_production(grammar, [&](ClassSet own) { return (own & classes) != 0; });
}

inline bool is_variable_name(const Form& form, const Grammar& grammar) {
  const ClassSet classes = by_stem(grammar.classes, form.head);
  if (form.is_list || grammar.constant(form.head) != nullptr) return false;
  return (classes & grammar.variables) != 0 && holds_only_leaves(grammar, classes);
}

// Whether every production and leaf of `inner` is one of `outer`.
inline bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer) {
  const auto leaks = [&](ClassSet own) { return (own & inner) != 0 && (own & outer) == 0; };
  return !any_kind_of_term(grammar, leaks) && std::ranges::none_of(grammar.classes_by_sort, leaks);
}

inline ClassSet classes_of_child(const Constructor& constructor, size_t child) {
  ClassSet classes = 0;
  for (const auto& production : constructor.productions) classes |= production.children[child];
  return classes;
}

inline Schema schema_of(const Constructor* constructor, std::vector<Schema> parts = {}) {
  return {Schema::Sort::construct, 0, constructor, std::move(parts)};
}

// A symbol may be any type that fits its place, so it is not known to be in a narrower class.
inline bool holds_symbols(const TypeSystem& system, ClassSet wanted) {
  std::vector<ClassSet> places{system.variable_types};
  for (const auto& [name, own] : system.grammar.constructors)
    for (size_t i = 0; i < own.arity(); ++i) places.push_back(classes_of_child(own, i));
  return std::ranges::none_of(places, [&](ClassSet place) {
    return is_within(system.grammar, wanted, place) && !is_within(system.grammar, place, wanted);
  });
}

// Another production of the class has all of its terms, so it would only be a choice to make.
inline bool is_redundant(const Constructor& constructor, const Production& own, ClassSet bit) {
  const auto within = std::bind_front(is_within, std::cref(*constructor.grammar));
  return std::ranges::any_of(constructor.productions, [&](const Production& other) {
    return (other.classes & bit) != 0 && std::ranges::equal(own.children, other.children, within) &&
           (&other < &own || !std::ranges::equal(other.children, own.children, within));
  });
}

// That a variable is in a class.
inline Premise membership(Calculus& calculus, const Grammar& grammar, size_t which, ClassSet bit) {
  Judgment& judgment = calculus.implied_judgments[{&grammar, bit}];
  Premise premise{Demand::judgment, {{.variable = which}}, &judgment};
  if (judgment.membership != 0) return premise;
  const bool of_terms = judgment.in_order = &grammar == &calculus.grammar;
  judgment.grammars = {&grammar};
  judgment.membership = bit;
  if (of_terms || holds_symbols(*calculus.types, bit)) judgment.needs_one_of = {0};
  for (const auto& [name, own] : grammar.constructors) {
    for (const Production& production : own.productions) {
      // A term with a binder is always given whole, and knows its classes.
      if ((production.classes & bit) == 0 || !own.binders.empty()) continue;
      if (is_redundant(own, production, bit)) continue;
      Rule rule{"", std::vector<Variable>(production.children.size()), {schema_of(&own)}};
      for (size_t i = 0; i < production.children.size(); ++i) {
        rule.left[0].parts.push_back({.variable = i});
        if (of_terms || !is_within(grammar, classes_of_child(own, i), production.children[i]))
          rule.memberships.push_back(membership(calculus, grammar, i, production.children[i]));
      }
      judgment.rules.push_back(std::move(rule));
    }
  }
  // Leaves come first, so that the search for a member ends.
  std::ranges::stable_sort(judgment.rules, {}, [](auto& rule) { return rule.variables.size(); });
  return premise;
}

// That a whole sequence is a front and then a back.
inline const Judgment& joining(Calculus& calculus) {
  const Grammar& grammar = calculus.grammar;
  Judgment& judgment = calculus.implied_judgments[{&grammar, 0}];
  const Schema back{.variable = 0}, first{.variable = 1}, front{.variable = 2}, all{.variable = 3};
  const auto longer = [&](const Schema& rest) { return schema_of(grammar.link, {first, rest}); };
  judgment.grammars = {&grammar, &grammar, &grammar};
  judgment.needs_one_of = {1, 0};
  judgment.rules = {{"", std::vector<Variable>(1), {back, schema_of(grammar.end), back}},
                    {"", std::vector<Variable>(4), {longer(all), longer(front), back}}};
  judgment.rules[1].premises = {{Demand::judgment, {all, front, back}, &judgment}};
  return judgment;
}

}  // namespace certcheck
