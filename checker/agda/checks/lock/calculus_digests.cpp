#include <set>

#include "agda/checks/lock/digests.h"
#include "report/phrase.h"

namespace certcheck::agda {
namespace {

std::string meaning_of_node(const Yaml& node) {
  std::string text;
  if (node.is_list()) {
    for (const Yaml& item : node.items()) text += "[" + meaning_of_node(item) + "]";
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
  for (const auto& [name, calculus, fallback] : translation.parameters)
    text += name + (fallback ? to_sexp(phrase_of(*fallback, fallback->right)) : "");
  const Rule& own = translation.clause;
  std::vector<std::pair<Phrase, const Rule*>> clauses{{phrase_of(own, own.left[0]), &own}};
  std::set<const Function*> seen;
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    const Rule& clause = *clauses[i].second;
    text += to_sexp(clauses[i].first) + "=" + to_sexp(phrase_of(clause, clause.right));
    for (const Function* function : calls_in(clause.right)) {
      if (!seen.insert(function).second) continue;
      for (const Rule& next : function->clauses)
        clauses.emplace_back(left_side_of(*function, next), &next);
    }
  }
  return text;
}

}  // namespace certcheck::agda
