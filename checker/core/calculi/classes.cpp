// What follows from a grammar's classes, as facts and as judgments.
#include "core/calculi/readers.h"

namespace certcheck {
namespace {

Schema unknown(std::size_t variable) { return {Schema::Sort::metavariable, variable}; }

Schema around(const Constructor* constructor, std::vector<Schema> parts = {}) {
  return {Schema::Sort::construct, 0, constructor, std::move(parts)};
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
    return std::ranges::equal(inner.children, outer.children,
                              std::bind_front(is_within, std::cref(*constructor.grammar)));
  };
  return std::ranges::any_of(constructor.productions, [&](const Constructor::Production& other) {
    return (other.classes & wanted) != 0 && has(other, own) && (!has(own, other) || &other < &own);
  });
}

}  // namespace

bool holds_only_leaves(const Grammar& grammar, ClassSet classes) {
  return !any_production(grammar, [&](ClassSet own) { return (own & classes) != 0; });
}

bool is_variable_name(const Form& form, const Grammar& grammar) {
  const ClassSet classes = by_stem(grammar.classes, form.head);
  return !form.is_list && grammar.constant(form.head) == nullptr &&
         (classes & grammar.variables) != 0 && holds_only_leaves(grammar, classes);
}

bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer) {
  const auto escapes = [&](ClassSet own) { return (own & inner) != 0 && (own & outer) == 0; };
  return !any_kind_of_term(grammar, escapes) &&
         std::ranges::none_of(grammar.mixed_variables, escapes);
}

ClassSet classes_of_child(const Constructor& constructor, std::size_t child) {
  ClassSet classes = 0;
  for (const auto& production : constructor.productions) classes |= production.children[child];
  return classes;
}

Premise membership(Calculus& calculus, const Grammar& grammar, std::size_t variable,
                   ClassSet wanted) {
  Judgment& judgment = calculus.implied_judgments[{&grammar, wanted}];
  Premise premise{Demand::judgment, {unknown(variable)}, &judgment};
  if (judgment.membership != 0) return premise;
  const bool of_terms = judgment.in_order = &grammar == &calculus.grammar;
  judgment.grammars = {&grammar};
  judgment.membership = wanted;
  if (of_terms || holds_symbols(*calculus.types, wanted)) judgment.needs_one_of = {0};
  for (const auto& [name, constructor] : grammar.constructors) {
    for (const Constructor::Production& production : constructor.productions) {
      // A term with a binder is always given whole, and knows its classes.
      if ((production.classes & wanted) == 0 || !constructor.binders.empty() ||
          is_redundant(constructor, production, wanted))
        continue;
      Rule rule{"", std::vector<Variable>(production.children.size()), {around(&constructor)}};
      for (std::size_t i = 0; i < production.children.size(); ++i) {
        rule.left[0].parts.push_back(unknown(i));
        if (of_terms ||
            !is_within(grammar, classes_of_child(constructor, i), production.children[i]))
          rule.memberships.push_back(membership(calculus, grammar, i, production.children[i]));
      }
      judgment.rules.push_back(std::move(rule));
    }
  }
  // Leaves come first, so that the search for a member ends.
  std::ranges::stable_sort(judgment.rules, {},
                           [](const Rule& rule) { return rule.variables.size(); });
  return premise;
}

// Its arguments are the whole, the front and the back.
const Judgment& joining(Calculus& calculus) {
  const Grammar& grammar = calculus.grammar;
  Judgment& judgment = calculus.implied_judgments[{&grammar, 0}];
  const auto [back, first, front, whole] =
      std::array{unknown(0), unknown(1), unknown(2), unknown(3)};
  judgment.grammars = {&grammar, &grammar, &grammar};
  judgment.needs_one_of = {1, 0};
  judgment.rules = {
      {"", std::vector<Variable>(1), {back, around(grammar.end), back}},
      {"",
       std::vector<Variable>(4),
       {around(grammar.link, {first, whole}), around(grammar.link, {first, front}), back}}};
  judgment.rules[1].premises = {{Demand::judgment, {whole, front, back}, &judgment}};
  return judgment;
}

}  // namespace certcheck
