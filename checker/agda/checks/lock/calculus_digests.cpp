#include <set>

#include "agda/checks/lock/digests.h"
#include "reader/form.h"

namespace certcheck::agda {
namespace {

std::string meaning_of_node(const Yaml& node) {
  std::string text;
  if (node.is_list()) {
    for (const Yaml item : node.items()) text += "[" + meaning_of_node(item) + "]";
  } else if (node.is_mapping()) {
    ByName<std::string> sorted;
    for (const Entry& entry : node.entries())
      sorted[entry.key.string()] = meaning_of_node(entry.value);
    for (const auto& [key, value] : sorted) text += "{" + key + ":" + value + "}";
  } else {
    for (const Form& form : read_forms(node)) text += to_sexp(form) + " ";
  }
  return text;
}

}  // namespace

std::string meaning_of(const Description& description) {
  std::string text;
  for (const Section* section :
       {&description.terms.syntax, &description.terms.binders, &description.terms.contexts,
        &description.functions, &description.rules, &description.types.syntax, &description.typing,
        &description.inference}) {
    for (const auto& definition : *section) {
      text += definition.key.string() + "=" +
              (definition.alternatives.empty() ? meaning_of_node(definition.value) : "");
      for (const Yaml& alternative : definition.alternatives)
        text += meaning_of_node(alternative) + "|";
    }
  }
  for (const Yaml& final : description.finals) text += meaning_of_node(final);
  if (description.subtyping) text += "subtyping " + description.subtyping->string();
  return text;
}

std::string meaning_of(const Translation& translation) {
  std::string text = translation.source->name + " " + translation.target->name;
  for (const Translation::Parameter& parameter : translation.parameters)
    text += parameter.name + to_sexp(parameter.form);
  std::vector<const Clause*> clauses{&translation.clause};
  std::set<const Function*> seen;
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    text += to_sexp(clauses[i]->left) + "=" + to_sexp(clauses[i]->right);
    for (const Instruction& instruction : clauses[i]->recipe) {
      if (instruction.function == nullptr || !seen.insert(instruction.function).second) continue;
      for (const Clause& clause : instruction.function->clauses) clauses.push_back(&clause);
    }
  }
  return text;
}

}  // namespace certcheck::agda
