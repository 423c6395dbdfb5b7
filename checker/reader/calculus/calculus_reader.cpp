#include "reader/calculus/calculus_reader.h"

#include <algorithm>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/judgment_reader.h"
#include "reader/calculus/notation_reader.h"
#include "reader/calculus/premise_reader.h"
#include "reader/calculus/recipe_compiler.h"
#include "reader/form.h"

namespace certcheck {
namespace {

void declare_function(const Definition& definition, Calculus& calculus) {
  const Yaml first = *definition.value.non_empty_items().begin();
  const std::vector<Form> sides = read_forms(first);
  if (sides.empty() || !sides[0].is_list) first.fail("expected `(" + definition.name + " …) = …`");
  Function& function = calculus.functions[definition.name];
  function.name = definition.name;
  function.takes.assign(sides[0].arguments.size(), &calculus);
  function.gives = &calculus;
}

void read_conditions(Rule& rule, LeftSide& left, const std::vector<Yaml>& premises,
                     Calculus& calculus, const Yaml& from, const Yaml& to) {
  Conditions& conditions = rule.conditions.emplace();
  conditions.rule.name = rule.name;
  PremiseReader reader(calculus, conditions.rule, premises);
  reader.take_left_side(left, from, rule.context == kRootOnly, conditions.inputs);
  reader.premises();
  reader.memberships();
  const std::size_t matched = left.pattern.nodes.size();
  const auto give_output = [&](const std::string& name, const NameScope& scope) {
    reader.give_output(name, scope, left, conditions.outputs);
  };
  rule.clause.recipe =
      compile_recipe(rule.clause.right, left, calculus, to, {.on_use = give_output});
  left.pattern.nodes.resize(matched);
}

Rule read_rule(const Definition& definition, Calculus& calculus) {
  if (definition.key.text() != definition.name) definition.key.fail("a rule's name is one word");
  const Fields fields(definition.value, {"from", "to", "in", "where", "if"});
  Rule rule;
  rule.name = definition.name;
  if (const std::optional<Yaml> context = fields.optional("in")) {
    ByName<ContextSet> contexts = calculus.grammar.contexts;
    contexts.emplace("root", kRootOnly);
    rule.context = context->look_up("context", contexts);
    rule.context_name = context->string();
  }
  const Yaml from = fields.required("from");
  const Yaml to = fields.required("to");
  Clause& clause = rule.clause;
  clause.left = read_form(from);
  clause.right = read_form(to);
  LeftSide left;
  compile_pattern(left, clause.left, calculus.grammar, from, true);
  std::vector<Yaml> premises;
  for (const std::string_view key : {"if", "where"}) {
    for (const Yaml& node : fields.items_of(key)) {
      const Form premise = read_premise(node);
      add_freshness(left, premise, node) ? clause.conditions.push_back(premise)
                                         : premises.push_back(node);
    }
  }
  if (premises.empty() && left.splits.empty()) {
    clause.recipe = compile_recipe(clause.right, left, calculus, to);
  } else {
    read_conditions(rule, left, premises, calculus, from, to);
  }
  clause.pattern = std::move(left.pattern);
  return rule;
}

}  // namespace

void read_calculus(const Description& description, Calculus& calculus) {
  calculus.grammar.name = calculus.name;
  read_grammar(description.terms, calculus.grammar);
  for (const Definition& definition : description.functions) declare_function(definition, calculus);
  read_notations(description.terms.notation, &calculus.grammar, calculus.functions);
  read_spellings(description.terms.ascii, calculus.grammar);

  for (const Definition& definition : description.functions) {
    Function& function = calculus.functions.at(definition.name);
    for (const Yaml equation : definition.value.items()) {
      function.clauses.push_back(read_clause(equation, function, nullptr));
    }
  }
  read_judgments(description, calculus);
  for (const Definition& definition : description.rules) {
    calculus.rules.push_back(read_rule(definition, calculus));
    if (std::ranges::count(calculus.rule_contexts, calculus.rules.back().context) == 0) {
      calculus.rule_contexts.push_back(calculus.rules.back().context);
    }
  }
  for (const Yaml& node : description.finals) {
    LeftSide left;
    Form form = read_form(node);
    compile_pattern(left, form, calculus.grammar, node);
    calculus.finals.push_back(std::move(left.pattern));
  }
}

}  // namespace certcheck
