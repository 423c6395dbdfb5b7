#include "reader/calculus/binder_reader.h"

#include <algorithm>
#include <map>

#include "reader/calculus/sequences.h"

namespace certcheck {
namespace {

constexpr std::size_t kMostArguments = 64;

// For each binding argument, the arguments that it binds in.
using Scopes = std::map<std::size_t, std::vector<std::size_t>>;

Scopes read_scopes(const Definition& definition) {
  const Form shape = read_key(definition.key);
  Scopes scopes;
  for (const Yaml& line : definition.value.one_or_more()) {
    if (line.text() == "none") continue;
    const auto position = [&](const Form& name) {
      if (std::ranges::count(shape.arguments, name.head, &Form::head) != 1) {
        line.fail(quote(name.head) + " must be exactly one argument of " + to_sexp(shape));
      }
      return static_cast<std::size_t>(std::ranges::find(shape.arguments, name.head, &Form::head) -
                                      shape.arguments.begin());
    };
    const std::vector<Form> words = read_forms(line);
    if (words.size() < 3 || words[1].head != "in") line.fail("expected `x in M`, or `none`");
    for (std::size_t i = 2; i < words.size(); ++i) {
      if (position(words[i]) <= position(words[0])) line.fail("a binder must precede its scope");
      std::vector<std::size_t>& scope = scopes[position(words[0])];
      if (std::ranges::count(scope, position(words[i])) == 0) scope.push_back(position(words[i]));
    }
  }
  return scopes;
}

}  // namespace

Constructor read_constructor(const Form& production, const Yaml& where, const Section& binders,
                             const Grammar& grammar, ClassSet variable_classes) {
  const std::size_t arguments = production.arguments.size();
  if (arguments > kMostArguments) where.fail("a constructor has at most 64 arguments");
  const auto variable_class = [&](const Form& argument) {
    const auto found = find_stem(grammar.classes, argument.head);
    const bool names_class = !argument.is_list && found != grammar.classes.end() &&
                             grammar.constant(argument.head) == nullptr;
    return names_class ? found->second & variable_classes : 0;
  };
  const auto declared = std::ranges::find(binders, production.head, &Definition::name);
  Scopes scopes;
  if (declared != binders.end()) {
    if (read_key(declared->key).arguments.size() != arguments) {
      declared->key.fail(quote(production.head) + " has another number of arguments elsewhere");
    }
    scopes = read_scopes(*declared);
  } else if (std::ranges::any_of(production.arguments, variable_class)) {
    where.fail(quote(production.head) +
               " takes a variable: say under `binders` where it binds it, "
               "or `none`");
  }

  Constructor constructor;
  constructor.grammar = &grammar;
  constructor.name = production.head;
  constructor.children.resize(arguments - scopes.size());
  for (std::size_t i = 0; i < arguments; ++i) {
    if (!scopes.contains(i)) {
      constructor.slots.push_back(i - constructor.binders.size());
      continue;
    }
    constructor.slots.push_back(constructor.children.size() + constructor.binders.size());
    constructor.binders.push_back(variable_class(production.arguments[i]));
    if (constructor.binders.back() == 0) where.fail("only a class of variables can be a binder");
  }
  for (const auto& [binder, scope] : scopes) {
    for (const std::size_t argument : scope) {
      if (scopes.contains(argument)) declared->value.fail("a binder cannot be another's scope");
      constructor.children[constructor.slots[argument]].binders.push_back(
          constructor.slots[binder] - constructor.children.size());
    }
  }
  return constructor;
}

}  // namespace certcheck
