// A whole calculus, and a document of translations, section by section.
#include "core/calculi/grammar_reader.h"
#include "core/calculi/other_variables.h"
#include "core/calculi/premise_reader.h"
#include "core/calculi/rule_checks.h"

namespace certcheck {
namespace {

using Side = SchemaReader::Side;

// Each equation is `(f PATTERN…) = RESULT`.
void read_clauses(const Yaml& equations, Function& function, const ByName<Function>* shared) {
  for (const Yaml& equation : equations.non_empty_items()) {
    const std::vector<Form> sides = read_forms(equation);
    if (sides.size() != 3 || sides[1].head != "=" || sides[0].head != function.name ||
        sides[0].size() != function.takes.size() || function.takes.empty())
      equation.fail("expected-equation", {function.name, std::to_string(function.takes.size())});
    Rule& clause = function.clauses.emplace_back();
    SchemaReader reader{clause, shared};
    for (size_t i = 0; i < function.takes.size(); ++i)
      clause.left.push_back(reader.read(sides[0][i], {equation, Side::left, function.takes[i]}));
    clause.right = reader.read(sides[2], {equation, Side::right, function.gives});
  }
  admit_other_variables(function);
}

Rule read_rule(const SectionItem& item, Calculus& calculus) {
  const Fields fields(item.value, {"from", "to", "in", "where", "if"});
  Rule rule{item.name};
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

void read_types(const Description& sections, Calculus& calculus) {
  auto own = sections.variable_types ? std::make_unique<Grammar>() : nullptr;
  Grammar& grammar = own ? *own : calculus.grammar;
  TypeSystem& system = calculus.types.emplace(TypeSystem{calculus, std::move(own), grammar});
  if (!system.own_grammar) return;
  grammar.name = calculus.name + " type";
  GrammarReader{sections.types, grammar}.read();
  if (grammar.link != nullptr) sections.variable_types->fail("sequence-in-types");
  grammar.variables = grammar.named_classes;  // a symbol is a rigid type of any class
  system.variable_types = sections.variable_types->look_up("class of types", grammar.classes);
}

// Beside a `types` section, a judgment of `typing` is about one term at most, and then types.
void declare_judgment(const SectionItem& item, const Description& sections, Calculus& calculus) {
  const Form shape = read_form(item.key);
  if (shape.size() == 0) item.key.fail("expected-judgment");
  const Grammar* types = calculus.types ? calculus.types->own_grammar.get() : nullptr;
  Judgment& judgment = calculus.judgments[item.name];
  judgment.name = item.name;
  const auto concluded = [](const SectionItem& rule) { return conclusion_of(rule.value).head; };
  judgment.in_order = types == nullptr || is_among(shape.head, sections.inference, concluded);
  for (const Form& one : shape.arguments) {
    const ClassSet classes = by_stem(calculus.grammar.classes, one.head);
    const auto is_no_type = [&] { return judgment.in_order && !by_stem(types->classes, one.head); };
    const bool is_a_term = !types || (classes != 0 && (judgment.grammars.empty() || is_no_type()));
    judgment.grammars.push_back(is_a_term ? &calculus.grammar : types);
    judgment.classes.push_back(is_a_term ? classes : types->named_classes);
  }
}

void choose_judgments(const Description& sections, Calculus& calculus) {
  TypeSystem& system = *calculus.types;
  system.main = &calculus.judgments.at(sections.judgments[0].name);
  if (system.main->grammars != std::vector<const Grammar*>{&calculus.grammar, &system.grammar})
    sections.judgments[0].key.fail("first-judgment");
  if (!system.own_grammar) system.variable_types = system.main->classes[1];
  if (!sections.subtyping) return;
  system.subtyping = &sections.subtyping->look_up("judgment", calculus.judgments);
  if (system.subtyping->grammars != std::vector{&system.grammar, &system.grammar})
    sections.subtyping->fail("not-subtyping");
}

// A variable may have a type of another class than a term's, as where terms also have effects.
void admit_looked_up_types(Calculus& calculus) {
  for (const auto& [name, judgment] : calculus.judgments) {
    for (const Rule& rule : judgment.rules) {
      for (const Premise& premise : rule.premises) {
        if (premise.demand == Demand::lookup &&
            premise.arguments[1].sort == Schema::Sort::metavariable)
          calculus.types->variable_types |= rule.variables[premise.arguments[1].variable].classes;
      }
    }
  }
}

// `K: DEFAULT`, or `K: {in: CALCULUS, default: DEFAULT}`.
auto read_parameter(const Entry& entry, const Calculus& target, const CalculusNamed& named) {
  std::optional<Fields> fields;
  if (entry.value.is_mapping()) fields = {entry.value, {"in", "default"}};
  Translation::Parameter parameter{entry.key.string(), &target};
  if (fields) parameter.calculus = &named(fields->required("in"));
  const std::optional<Yaml> fallback = fields ? fields->optional("default") : entry.value;
  if (!fallback) return parameter;
  Rule& rule = parameter.fallback.emplace();
  rule.right = SchemaReader{rule}.read(*fallback, Side::constant, parameter.calculus);
  return parameter;
}

}  // namespace

void read_calculus(const Description& sections, Calculus& calculus) {
  calculus.grammar.name = calculus.name;
  GrammarReader{sections.terms, calculus.grammar}.read();
  for (const SectionItem& item : sections.functions) {
    const std::vector<Form> first = read_forms(item.value.non_empty_items()[0]);
    Function& function = calculus.functions[item.name] = {item.name, {}, &calculus};
    function.takes.assign(first.empty() ? 0 : first[0].size(), &calculus);
  }
  for (const SectionItem& item : sections.functions)
    read_clauses(item.value, calculus.functions[item.name], nullptr);

  if (!sections.typing.empty() && !sections.judgments.empty()) read_types(sections, calculus);
  for (const SectionItem& item : sections.judgments) declare_judgment(item, sections, calculus);
  if (calculus.types) choose_judgments(sections, calculus);
  for (const Section* section : {&sections.typing, &sections.inference}) {
    for (const SectionItem& item : *section) {
      const Fields fields(item.value, {"if", "then"});
      Rule rule{item.name};
      PremiseReader{calculus, rule}.read_all(fields.items_of("if"), fields.required("then"));
      calculus.judgments.at(conclusion_of(item.value).head).rules.push_back(std::move(rule));
    }
  }
  for (auto& [name, judgment] : calculus.judgments) admit_other_variables(calculus, judgment);
  if (calculus.types && !calculus.types->own_grammar) admit_looked_up_types(calculus);
  for (const SectionItem& item : sections.rules) {
    const ContextSet context = calculus.rules.emplace_back(read_rule(item, calculus)).context;
    if (!is_among(context, calculus.rule_contexts)) calculus.rule_contexts.push_back(context);
  }
  for (const Yaml& node : sections.finals) {
    Rule& final = calculus.finals.emplace_back();
    final.left = {SchemaReader{final}.read(node, Side::left, &calculus)};
  }
  check_rules(sections, calculus);
}

std::vector<Translation> read_translations(const Yaml& document, ByName<Function>& functions,
                                           const CalculusNamed& named) {
  const Fields fields(document, {"certcheck-calculus", "translations", "functions", "notation"});
  for (const auto& [name, value] : fields.entries_of("functions")) {
    const Fields own(value, {"takes", "gives", "clauses"});
    Function& made = functions[name.string()] = {name.string(), {}, &named(own.required("gives"))};
    for (Yaml one : own.required("takes").non_empty_items()) made.takes.push_back(&named(one));
  }
  for (const auto& [name, value] : fields.entries_of("functions"))
    read_clauses(Fields(value).required("clauses"), functions[name.string()], &functions);

  std::vector<Translation> translations;
  for (const auto& [name, value] : fields.entries_of("translations")) {
    const Fields own(value, {"about", "from", "to", "of", "with", "is"});
    Translation& made = translations.emplace_back(
        Translation{name.string(), &named(own.required("from")), &named(own.required("to"))});
    SchemaReader reader{made.clause, &functions};
    made.clause.left = {reader.read(own.required("of"), Side::left, made.source)};
    for (const Entry& entry : own.entries_of("with")) {
      const auto& added = made.parameters.emplace_back(read_parameter(entry, *made.target, named));
      made.clause.left.push_back(reader.read(entry.key, Side::left, added.calculus));
    }
    made.clause.right = reader.read(own.required("is"), Side::right, made.target);
  }
  check_rules(translations, functions);
  return translations;
}

}  // namespace certcheck
