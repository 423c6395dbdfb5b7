#include "reader/calculus/translation_reader.h"

#include "reader/calculus/notation_reader.h"
#include "reader/calculus/recipe_compiler.h"
#include "reader/form.h"

namespace certcheck {
namespace {

using CalculusNamed = std::function<const Calculus&(const Yaml&)>;

// `K: DEFAULT`, or `K: {in: CALCULUS, default: DEFAULT}`.
Translation::Parameter read_parameter(const Entry& entry, const Calculus& target,
                                      const CalculusNamed& calculus_named) {
  Translation::Parameter parameter{entry.key.string(), &target, {}, {}};
  std::optional<Yaml> fallback = entry.value;
  if (entry.value.is_mapping()) {
    const Fields fields(entry.value, {"in", "default"});
    parameter.calculus = &calculus_named(fields.required("in"));
    fallback = fields.optional("default");
  }
  if (fallback) {
    parameter.form = read_form(*fallback);
    parameter.fallback =
        compile_recipe(parameter.form, {}, *parameter.calculus, *fallback, {.literal = true});
  }
  return parameter;
}

ReadTranslation read_translation(const Entry& entry, const ByName<Function>& functions,
                                 const CalculusNamed& calculus_named) {
  const Fields fields(entry.value, {"about", "from", "to", "of", "with", "is"});
  Translation translation;
  translation.name = entry.key.string();
  translation.source = &calculus_named(fields.required("from"));
  translation.target = &calculus_named(fields.required("to"));
  Clause& clause = translation.clause;
  LeftSide left;
  clause.left = read_form(fields.required("of"));
  compile_pattern(left, clause.left, translation.source->grammar, fields.required("of"));
  for (const Entry& parameter : fields.entries_of("with")) {
    translation.parameters.push_back(
        read_parameter(parameter, *translation.target, calculus_named));
    Form name = read_form(parameter.key);
    if (left.metavariables.contains(name.head)) parameter.key.fail(quote(name.head) + " is taken");
    compile_pattern(left, name, translation.parameters.back().calculus->grammar, parameter.key);
  }
  clause.right = read_form(fields.required("is"));
  clause.recipe = compile_recipe(clause.right, left, *translation.target, fields.required("is"),
                                 {.translation_functions = &functions});
  clause.pattern = std::move(left.pattern);
  const std::optional<Yaml> about = fields.optional("about");
  return {entry.key, std::move(translation), about ? about->string() : ""};
}

}  // namespace

std::vector<ReadTranslation> read_translations(const Yaml& document, ByName<Function>& functions,
                                               const CalculusNamed& calculus_named) {
  const Fields fields(document, {"certcheck-calculus", "translations", "functions", "notation"});
  for (const Entry& entry : fields.entries_of("functions")) {
    const Fields signature(entry.value, {"takes", "gives", "clauses"});
    Function& function = functions[entry.key.string()];
    function.name = entry.key.string();
    for (const Yaml name : signature.required("takes").non_empty_items()) {
      function.takes.push_back(&calculus_named(name));
    }
    function.gives = &calculus_named(signature.required("gives"));
  }
  read_notations(read_section(fields, "notation"), nullptr, functions);
  for (const Entry& entry : fields.entries_of("functions")) {
    Function& function = functions.at(entry.key.string());
    for (const Yaml equation : Fields(entry.value).required("clauses").non_empty_items()) {
      function.clauses.push_back(read_clause(equation, function, &functions));
    }
  }
  std::vector<ReadTranslation> translations;
  for (const Entry& entry : fields.required("translations").entries()) {
    translations.push_back(read_translation(entry, functions, calculus_named));
  }
  if (translations.empty()) fields.required("translations").fail("this mapping must not be empty");
  return translations;
}

}  // namespace certcheck
