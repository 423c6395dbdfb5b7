// A whole calculus, and a document of translations, section by section.
#include "core/calculi/definitions.h"
#include "core/calculi/grammar_reader.h"
#include "core/calculi/premise_reader.h"

namespace certcheck {
namespace {

using Side = SchemaReader::Side;

// Each equation is `(f PATTERN…) = RESULT`.
void read_clauses(const Yaml& equations, Function& function, const ByName<Function>* shared) {
  for (const Yaml& equation : equations.non_empty_items()) {
    const std::vector<Form> sides = read_forms(equation);
    if (sides.size() != 3 || sides[1].head != "=" || sides[0].head != function.name ||
        sides[0].arguments.size() != function.takes.size() || function.takes.empty())
      equation.fail("expected-equation", {function.name, std::to_string(function.takes.size())});
    Rule& clause = function.clauses.emplace_back();
    SchemaReader reader{clause, shared};
    for (std::size_t i = 0; i < function.takes.size(); ++i)
      clause.left.push_back(
          reader.read(sides[0].arguments[i], {Side::left, function.takes[i], equation}));
    clause.right = reader.read(sides[2], {Side::right, function.gives, equation});
  }
}

Rule read_rule(const SectionItem& definition, Calculus& calculus) {
  const Fields fields(definition.value, {"from", "to", "in", "where", "if"});
  Rule rule{definition.name};
  if (const std::optional<Yaml> context = fields.optional("in")) {
    ByName<ContextSet> contexts = calculus.grammar.contexts;
    contexts.emplace("root", kRootOnly);
    rule.context = context->look_up("context", contexts);
    rule.context_name = context->string();
  }
  PremiseReader own{calculus, rule, {.rule = rule, .allows_contexts = true}};
  rule.left = {own.reader.read(fields.required("from"), Side::left, &calculus)};
  std::vector<Yaml> premises = fields.items_of("if");
  std::ranges::copy(fields.items_of("where"), std::back_inserter(premises));
  own.read_all(premises);
  rule.right = own.reader.read(fields.required("to"), Side::right, &calculus);
  return rule;
}

void read_types(const Description& description, Calculus& calculus) {
  auto own = description.variable_types ? std::make_unique<Grammar>() : nullptr;
  Grammar& grammar = own ? *own : calculus.grammar;
  TypeSystem& system = calculus.types.emplace(TypeSystem{calculus, std::move(own), grammar});
  if (!system.own_grammar) return;
  grammar.name = calculus.name + " type";
  GrammarReader{description.types, grammar}.read();
  if (grammar.link != nullptr) description.variable_types->fail("sequence-in-types");
  grammar.variables = grammar.named_classes;  // a symbol is a rigid type of any class
  system.variable_types = description.variable_types->look_up("class of types", grammar.classes);
}

// Beside a `types` section, a judgment of `typing` is about one term at most, and then types.
void declare_judgment(const SectionItem& definition, const Description& description,
                      Calculus& calculus) {
  const Form shape = read_form(definition.key);
  if (shape.arguments.empty() || shape.head == "assume" || shape.head == "lookup")
    definition.key.fail("expected-judgment");
  const Grammar* types = calculus.types ? calculus.types->own_grammar.get() : nullptr;
  Judgment& judgment = calculus.judgments[definition.name];
  judgment.name = definition.name;
  judgment.in_order =
      types == nullptr || std::ranges::any_of(description.inference, [&](const SectionItem& rule) {
        return read_form(Fields(rule.value).required("then")).head == shape.head;
      });
  for (const Form& argument : shape.arguments) {
    const ClassSet classes = by_stem(calculus.grammar.classes, argument.head);
    if (types == nullptr && (argument.is_list || classes == 0))
      Place(definition.key).fail_unknown("class", to_sexp(argument), calculus.grammar.classes);
    const bool is_a_term =
        classes != 0 && (types == nullptr || judgment.grammars.empty() ||
                         (judgment.in_order && by_stem(types->classes, argument.head) == 0));
    judgment.grammars.push_back(is_a_term ? &calculus.grammar : types);
    judgment.classes.push_back(is_a_term ? classes : types->named_classes);
  }
}

void choose_judgments(const Description& description, Calculus& calculus) {
  TypeSystem& system = *calculus.types;
  system.main = &calculus.judgments.at(description.judgments[0].name);
  if (system.main->grammars != std::vector<const Grammar*>{&calculus.grammar, &system.grammar})
    description.judgments[0].key.fail("first-judgment");
  if (!system.own_grammar) system.variable_types = system.main->classes[1];
  if (!description.subtyping) return;
  system.subtyping = &description.subtyping->look_up("judgment", calculus.judgments);
  if (system.subtyping->grammars != std::vector{&system.grammar, &system.grammar})
    description.subtyping->fail("not-subtyping");
}

// `K: DEFAULT`, or `K: {in: CALCULUS, default: DEFAULT}`.
Translation::Parameter read_parameter(const Entry& entry, const Calculus& target,
                                      const CalculusNamed& calculus_named) {
  Translation::Parameter parameter{entry.key.string(), &target};
  std::optional<Yaml> fallback = entry.value;
  if (entry.value.is_mapping()) {
    const Fields fields(entry.value, {"in", "default"});
    parameter.calculus = &calculus_named(fields.required("in"));
    fallback = fields.optional("default");
  }
  if (!fallback) return parameter;
  Rule& rule = parameter.fallback.emplace();
  rule.right = SchemaReader{rule}.read(*fallback, Side::constant, parameter.calculus);
  return parameter;
}

}  // namespace

void read_calculus(const Description& description, Calculus& calculus) {
  calculus.grammar.name = calculus.name;
  GrammarReader{description.terms, calculus.grammar}.read();
  for (const SectionItem& definition : description.functions) {
    const std::vector<Form> first = read_forms(definition.value.non_empty_items()[0]);
    Function& function = calculus.functions[definition.name] = {definition.name, {}, &calculus};
    function.takes.assign(first.empty() ? 0 : first[0].arguments.size(), &calculus);
  }
  for (const SectionItem& definition : description.functions)
    read_clauses(definition.value, calculus.functions[definition.name], nullptr);

  if (!description.typing.empty() && !description.judgments.empty())
    read_types(description, calculus);
  for (const SectionItem& definition : description.judgments)
    declare_judgment(definition, description, calculus);
  if (calculus.types) choose_judgments(description, calculus);
  for (const Section* section : {&description.typing, &description.inference}) {
    for (const SectionItem& definition : *section) {
      const Fields fields(definition.value, {"if", "then"});
      Rule rule{definition.name};
      PremiseReader{calculus, rule}.read_all(fields.items_of("if"), fields.required("then"));
      calculus.judgments.at(read_form(fields.required("then")).head)
          .rules.push_back(std::move(rule));
    }
  }
  for (const SectionItem& definition : description.rules) {
    const ContextSet context = calculus.rules.emplace_back(read_rule(definition, calculus)).context;
    if (std::ranges::count(calculus.rule_contexts, context) == 0)
      calculus.rule_contexts.push_back(context);
  }
  for (const Yaml& node : description.finals) {
    Rule& final = calculus.finals.emplace_back();
    final.left = {SchemaReader{final}.read(node, Side::left, &calculus)};
  }
}

std::vector<Translation> read_translations(const Yaml& document, ByName<Function>& functions,
                                           const CalculusNamed& calculus_named) {
  const Fields fields(document, {"certcheck-calculus", "translations", "functions", "notation"});
  for (const auto& [name, value] : fields.entries_of("functions")) {
    const Fields signature(value, {"takes", "gives", "clauses"});
    Function& function = functions[name.string()] = {
        name.string(), {}, &calculus_named(signature.required("gives"))};
    for (const Yaml& taken : signature.required("takes").non_empty_items())
      function.takes.push_back(&calculus_named(taken));
  }
  for (const auto& [name, value] : fields.entries_of("functions"))
    read_clauses(Fields(value).required("clauses"), functions[name.string()], &functions);

  std::vector<Translation> translations;
  for (const auto& [name, value] : fields.entries_of("translations")) {
    const Fields own(value, {"about", "from", "to", "of", "with", "is"});
    Translation& made = translations.emplace_back(Translation{
        name.string(), &calculus_named(own.required("from")), &calculus_named(own.required("to"))});
    SchemaReader reader{made.clause, &functions};
    made.clause.left = {reader.read(own.required("of"), Side::left, made.source)};
    for (const Entry& entry : own.entries_of("with")) {
      made.parameters.push_back(read_parameter(entry, *made.target, calculus_named));
      made.clause.left.push_back(
          reader.read(entry.key, Side::left, made.parameters.back().calculus));
    }
    made.clause.right = reader.read(own.required("is"), Side::right, made.target);
  }
  return translations;
}

}  // namespace certcheck
