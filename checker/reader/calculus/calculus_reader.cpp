#include "reader/calculus/calculus_reader.h"

#include <algorithm>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/notation_reader.h"
#include "reader/calculus/recipe_compiler.h"
#include "reader/calculus/typing_reader.h"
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

Rule read_rule(const Definition& definition, const Calculus& calculus) {
  if (definition.key.text() != definition.name) definition.key.fail("a rule's name is one word");
  const Fields fields(definition.value, {"from", "to", "in", "where"});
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
  for (const Yaml& condition : fields.items_of("where")) {
    clause.conditions.push_back(add_freshness(left, condition));
  }
  clause.recipe = compile_recipe(clause.right, left, calculus, to);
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
  calculus.types = read_type_system(description, calculus);
}

}  // namespace certcheck
