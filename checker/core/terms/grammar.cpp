#include "core/terms/grammar.h"

#include <bit>

namespace certcheck {

const Constructor* Grammar::constructor(std::string_view wanted) const {
  const auto found = constructors.find(wanted);
  return found == constructors.end() ? nullptr : &found->second;
}

const Constructor* Grammar::constant(std::string_view wanted) const {
  const Constructor* found = constructor(wanted);
  return found != nullptr && found->slots.empty() ? found : nullptr;
}

// A sort is the number of its class's bit, from 1.
VariableSort Grammar::sort_of(ClassSet variable_class) const {
  if (!has_several_sorts()) return VariableSort::none;
  return static_cast<VariableSort>(std::countr_zero(variable_class) + 1);
}

// A translation passes leaves through, so the sort may be one that this grammar has not.
ClassSet Grammar::classes_holding(VariableSort sort) const {
  const auto number = static_cast<size_t>(sort);
  if (sort == VariableSort::none || number > classes_by_sort.size()) return variables;
  return classes_by_sort[number - 1];
}

bool any_production(const Grammar& grammar, ClassTest test) {
  for (const auto& [name, constructor] : grammar.constructors) {
    for (const Production& production : constructor.productions) {
      if (test(production.classes)) return true;
    }
  }
  return false;
}

bool any_kind_of_term(const Grammar& grammar, ClassTest test) {
  if (test(grammar.variables) || test(grammar.numerals) || test(grammar.strings)) return true;
  return any_production(grammar, test);
}

}  // namespace certcheck
