#include "reader/calculus/judgment_reader.h"

#include <algorithm>
#include <utility>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/implied_judgments.h"
#include "reader/calculus/notation_reader.h"
#include "reader/calculus/premise_reader.h"
#include "reader/form.h"

namespace certcheck {
namespace {

std::unique_ptr<TypeSystem> read_types(const Description& description, const Calculus& calculus) {
  if (description.typing.empty()) return nullptr;
  if (!description.variable_types) return std::make_unique<TypeSystem>(calculus, nullptr);
  auto grammar = std::make_unique<Grammar>();
  grammar->name = calculus.name + " type";
  read_grammar(description.types, *grammar);
  if (grammar->link != nullptr)
    description.variable_types->fail(
        "types with sequences must be classes of `syntax`, without a `types` section");
  ByName<Function> no_functions;
  read_notations(description.types.notation, grammar.get(), no_functions);
  read_spellings(description.types.ascii, *grammar);
  grammar->variables = grammar->named_classes;  // a symbol is a rigid type of any class
  auto system = std::make_unique<TypeSystem>(calculus, std::move(grammar));
  system->variable_types =
      description.variable_types->look_up("class of types", system->grammar.classes);
  return system;
}

// Beside a `types` section, a judgment of `typing` is about one term at most, and then types.
Judgment read_judgment(const Definition& definition, const Description& description,
                       const Calculus& calculus) {
  const Form shape = read_form(definition.key);
  if (!shape.is_list || shape.head == "assume" || shape.head == "lookup") {
    definition.key.fail("expected a judgment such as `(has M t)`, not named `assume` or `lookup`");
  }
  const Grammar& terms = calculus.grammar;
  const Grammar* types = calculus.types ? calculus.types->own_grammar.get() : nullptr;
  Judgment judgment;
  judgment.name = shape.head;
  judgment.in_order =
      types == nullptr || std::ranges::any_of(description.inference, [&](const Definition& rule) {
        return read_form(Fields(rule.value).required("then")).head == shape.head;
      });
  for (const Form& argument : shape.arguments) {
    const auto stem = find_stem(terms.classes, argument.head);
    if (types == nullptr && (argument.is_list || stem == terms.classes.end()))
      definition.key.fail(unknown_name("class", to_sexp(argument), keys_of(terms.classes)));
    const bool is_a_term =
        stem != terms.classes.end() &&
        (types == nullptr || judgment.grammars.empty() ||
         (judgment.in_order && find_stem(types->classes, argument.head) == types->classes.end()));
    judgment.grammars.push_back(is_a_term ? &terms : types);
    judgment.classes.push_back(is_a_term ? stem->second : types->named_classes);
  }
  judgment.notation = read_notation(definition, shape.arguments.size(), nullptr);
  // A judgment's own symbols bind most loosely, so its parts need no parentheses.
  const bool has_one_type = std::ranges::count(judgment.grammars, types) == 1;
  for (Notation::Piece& piece : judgment.notation.pieces) {
    if (piece.argument && (judgment.grammars[*piece.argument] == &terms || has_one_type))
      piece.accepts = Notation::Accepts::anything;
  }
  return judgment;
}

void choose_judgments(const Description& description, Calculus& calculus) {
  TypeSystem& system = *calculus.types;
  const Definition& first = description.judgments.front();
  system.main = &calculus.judgments.at(first.name);
  if (system.main->grammars != std::vector{&std::as_const(calculus.grammar), &system.grammar})
    first.key.fail("the first judgment is the one that claims use: it relates a term to one type");
  if (!system.own_grammar) system.variable_types = system.main->classes[1];
  if (!description.subtyping) return;
  system.subtyping = &description.subtyping->look_up("judgment", calculus.judgments);
  const auto holds_types = [&](ClassSet place) {
    return is_within(system.grammar, system.main->classes[1], place);
  };
  if (system.subtyping->grammars != std::vector{&system.grammar, &system.grammar} ||
      !std::ranges::all_of(system.subtyping->classes, holds_types))
    description.subtyping->fail("this judgment must relate two types, the smaller first");
}

}  // namespace

void read_judgments(const Description& description, Calculus& calculus) {
  calculus.types = read_types(description, calculus);
  for (const Definition& definition : description.judgments)
    calculus.judgments[definition.name] = read_judgment(definition, description, calculus);
  if (calculus.types) choose_judgments(description, calculus);
  for (const Definition& definition : description.typing)
    read_inference_rule(definition, calculus, description.variable_types.has_value());
  for (const Definition& definition : description.inference) {
    if (std::ranges::count(description.typing, definition.name, &Definition::name) > 0)
      definition.key.fail(quote(definition.name) + " is defined twice");
    read_inference_rule(definition, calculus, false);
  }
}

}  // namespace certcheck
