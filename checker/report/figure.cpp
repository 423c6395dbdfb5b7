#include "report/figure.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "reader/calculus/sequences.h"
#include "reader/unicode.h"
#include "report/term_printer.h"

namespace certcheck {
namespace {

std::string pad(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width, width_of(text)), ' ');
}

// Two columns, the first as wide as its widest cell.
std::string table(const std::vector<std::pair<std::string, std::string>>& rows) {
  std::size_t width = 0;
  for (const auto& row : rows) width = std::max(width, width_of(row.first));
  std::string text;
  for (const auto& [left, right] : rows) text += "  " + pad(left, width) + "  " + right + "\n";
  return text;
}

std::string section(const std::string& title, const std::string& body) {
  return body.empty() ? "" : "\n" + title + "\n" + body;
}

std::string show_operand(const Form& form) {
  const bool open = form.notation != nullptr && form.notation->level != Notation::Level::closed;
  return open ? "(" + show(form) + ")" : show(form);
}

Form with_notation(Form form, const Grammar& grammar, const Yaml& where) {
  if (!form.is_list && form.head == "hole") form.head = "[]";
  const Constructor* constructor = grammar.constructor(form.head);
  if (constructor != nullptr && constructor->ends_in_a_sequence) group_sequence(form, constructor->slots.size() - 1, where);
  if (constructor != nullptr && constructor->slots.size() == form.arguments.size()) {
    form.notation = &constructor->notation;
  }
  for (Form& argument : form.arguments) argument = with_notation(argument, grammar, where);
  return form;
}

std::string show_alternatives(const Definition& definition, const Grammar& grammar) {
  std::string text;
  for (const Yaml& alternative : definition.alternatives) {
    text +=
        (text.empty() ? "::= " : "  |  ") + show(with_notation(read_form(alternative), grammar, alternative));
  }
  return text;
}

std::string show_section(const Section& definitions, const Grammar& grammar) {
  std::vector<std::pair<std::string, std::string>> rows;
  for (const Definition& definition : definitions) {
    rows.emplace_back(definition.key.string(), show_alternatives(definition, grammar));
  }
  return table(rows);
}

std::string show_function(const Function& function) {
  std::vector<std::pair<std::string, std::string>> rows;
  for (const Clause& clause : function.clauses)
    rows.emplace_back(show(clause.left), "= " + show(clause.right));
  return table(rows);
}

bool needs_a_context(const Judgment& judgment, std::set<const Judgment*>& seen) {
  return seen.insert(&judgment).second && std::ranges::any_of(judgment.rules, [&](const InferenceRule& rule) {
    return std::ranges::any_of(rule.premises, [&](const Premise& premise) {
      return premise.demand == Demand::lookup || (is_derived(premise) && needs_a_context(*premise.judgment, seen));
    });
  });
}

std::string show_inference_rule(const Calculus& calculus, const InferenceRule& rule) {
  std::string above;
  for (const Form& premise : rule.written_premises)
    above += (above.empty() ? "" : "    ") + show(in_context(calculus, premise));
  const std::string below = show(in_context(calculus, rule.written_conclusion));
  std::string bar;
  for (std::size_t i = std::max(width_of(above), width_of(below)); i > 0; --i) bar += "─";
  return (above.empty() ? "" : "  " + above + "\n") + "  " + bar + " " + rule.name + "\n  " +
         below + "\n";
}

std::string show_calculus(const Library::CalculusEntry& entry) {
  const Calculus& calculus = entry.calculus;
  const Description& description = entry.description.value();
  std::vector<std::pair<std::string, std::string>> spellings;
  for (const Definition& definition : description.terms.notation) {
    if (calculus.grammar.constructor(definition.name) == nullptr) continue;
    spellings.emplace_back(definition.key.string(),
                           show(with_notation(read_form(definition.key), calculus.grammar, definition.key)));
  }
  std::vector<std::pair<std::string, std::string>> rules;
  for (const Rule& rule : calculus.rules) rules.emplace_back(rule.name, show(rule));
  std::string functions;
  for (const auto& [name, function] : calculus.functions) functions += show_function(function);
  std::string finals;
  for (const Pattern& pattern : calculus.finals)
    finals += "  " + show(pattern.nodes.front().form) + "\n";
  std::string ascii;
  for (const auto& [symbol, spelling] : calculus.grammar.spellings)
    ascii += fmt::format("  {} {}", symbol, spelling);

  std::string text =
      calculus.name + (description.about.empty() ? "" : ": " + description.about) + "\n";
  text += section("Syntax", show_section(description.terms.syntax, calculus.grammar));
  text += section("Contexts", show_section(description.terms.contexts, calculus.grammar));
  text += section("Reduction", table(rules)) + section("Functions", functions) +
          section("Final", finals);
  if (calculus.types) text += section("Types", show_section(description.types.syntax, calculus.types->grammar));
  if (!description.variable_types && !description.judgments.empty()) text += "\nJudgments\n";
  for (const Definition& judgment : description.judgments) {
    for (const InferenceRule& rule : calculus.judgments.at(judgment.name).rules)
      text += "\n" + show_inference_rule(calculus, rule);
  }
  return text + section("As S-expressions", table(spellings)) +
         section("In ASCII", ascii.empty() ? "" : ascii + "\n");
}

std::string show_translation(const Library::TranslationEntry& entry) {
  const Translation& translation = entry.translation;
  std::string text = fmt::format("{}: {}\n\n  from {} to {}\n  {}  ↦  {}\n", translation.name,
                                 entry.about, translation.source->name, translation.target->name,
                                 show(translation.clause.left), show(translation.clause.right));
  for (const Translation::Parameter& parameter : translation.parameters) {
    text += "  " + parameter.name +
            (parameter.fallback.empty() ? " must be given"
                                        : " is " + show(parameter.form) + " by default") +
            "\n";
  }
  std::vector<const Function*> used;
  const auto note_calls = [&](const Clause& clause) {
    for (const Instruction& instruction : clause.recipe) {
      const Function* called = instruction.function;
      if (called != nullptr && std::ranges::count(used, called) == 0) used.push_back(called);
    }
  };
  note_calls(translation.clause);
  for (std::size_t shown = 0; shown < used.size();) {
    const Function& function = *used[shown++];
    text += "\n" + show_function(function);
    std::ranges::for_each(function.clauses, note_calls);
  }
  return text;
}

}  // namespace

std::string show(const Form& form) {
  const std::vector<Form>& parts = form.arguments;
  if (is_sequence(form)) {
    if (form.head == kEnd) return "";
    return show(parts[0]) + (form.head == kRun ? " …" : "") + (parts[1].head == kEnd ? "" : ", " + show(parts[1]));
  }
  if (form.notation != nullptr) {
    std::string text;
    for (const Notation::Piece& piece : form.notation->pieces) {
      if (!piece.argument) {
        text += piece.text;
        continue;
      }
      const Form& part = parts[*piece.argument];
      text += needs_parentheses(*form.notation, piece, part.notation) ? "(" + show(part) + ")"
                                                                      : show(part);
    }
    return text;
  }
  if (form.head == "subst" && parts.size() == 3) {
    return show_operand(parts[0]) + "[" + show(parts[2]) + "/" + parts[1].head + "]";
  }
  if (form.head == "plug" && parts.size() == 2) return parts[0].head + "[" + show(parts[1]) + "]";
  if (!form.is_list) return form.head;
  std::string text = form.head;
  for (const Form& part : parts) text += (&part == parts.data() ? "(" : ", ") + show(part);
  return text + ")";
}

std::string show(const Judgment& judgment, const std::vector<Term>& terms) {
  std::string text;
  for (const Notation::Piece& piece : judgment.notation.pieces) {
    const Term term = piece.argument ? terms[*piece.argument] : Term();
    text += !piece.argument ? piece.text : term ? show(*judgment.grammars[*piece.argument], term).text : "_";
  }
  return text;
}

std::vector<Form> conditions_of(const Rule& rule) {
  std::vector<Form> all = rule.conditions ? rule.conditions->rule.written_premises : std::vector<Form>();
  all.insert(all.end(), rule.clause.conditions.begin(), rule.clause.conditions.end());
  return all;
}

Form in_context(const Calculus& calculus, const Form& premise) {
  static const Notation kAssumes{{{"", 0}, {", ", {}}, {"", 1}, {" : ", {}}, {"", 2}}};
  static const Notation kHas{{{"", 0}, {" : ", {}}, {"", 1}, {" ∈ ", {}}, {"", 2}}};
  static const Notation kProves{{{"", 0}, {" ⊢ ", {}}, {"", 1}}};
  Form context{"Γ", {}};
  const Form* form = &premise;
  for (; form->head == "assume"; form = &form->arguments[2])
    context = {"", {context, form->arguments[0], form->arguments[1]}, true, &kAssumes};
  if (form->head == "lookup") return {"", {form->arguments[0], form->arguments[1], context}, true, &kHas};
  const auto judgment = calculus.judgments.find(form->head);
  std::set<const Judgment*> seen;
  if (judgment == calculus.judgments.end() || !needs_a_context(judgment->second, seen)) return *form;
  return {"", {context, *form}, true, &kProves};
}

std::string show(const Rule& rule) {
  std::string text = show(rule.clause.left) + "  ⟶  " + show(rule.clause.right);
  for (const Form& condition : conditions_of(rule))
    text += (text.find("    if ") == std::string::npos ? "    if " : ",  ") + show(condition);
  if (rule.context == kAnywhere) return text;
  return text + (rule.context_name == "root" ? "    at the root" : "    in " + rule.context_name);
}

std::string show_definition(const Library& library, const Grammar& grammar,
                            const std::string& name) {
  for (const auto& [calculus_name, entry] : library.calculi()) {
    const bool of_types = entry.calculus.types && &entry.calculus.types->grammar == &grammar;
    if (!of_types && &entry.calculus.grammar != &grammar) continue;
    const GrammarDescription& description =
        of_types ? entry.description->types : entry.description->terms;
    ByName<const Definition*> definitions;
    for (const Section* definitions_here : {&description.syntax, &description.contexts}) {
      for (const Definition& definition : *definitions_here) {
        for (const std::string& alias : split_names(definition.key.text()))
          definitions[alias] = &definition;
      }
    }
    const auto found = find_stem(definitions, name);
    if (found != definitions.end()) return name + " " + show_alternatives(*found->second, grammar);
  }
  return "";
}

std::string show_index(const Library& library) {
  std::vector<std::pair<std::string, std::string>> calculi;
  for (const auto& [name, entry] : library.calculi())
    calculi.emplace_back(name, entry.description->about);
  std::vector<std::pair<std::string, std::string>> translations;
  for (const auto& [name, entry] : library.translations()) {
    translations.emplace_back(name, entry.translation.source->name + " → " +
                                        entry.translation.target->name +
                                        (entry.about.empty() ? "" : ": " + entry.about));
  }
  return "Calculi\n" + table(calculi) + section("Translations", table(translations));
}

std::string show_figure(const Library& library, const std::string& name) {
  if (library.calculi().contains(name)) return show_calculus(library.calculi().at(name));
  if (library.translations().contains(name))
    return show_translation(library.translations().at(name));
  std::vector<std::string> known = keys_of(library.calculi());
  for (const auto& translation : library.translations()) known.push_back(translation.first);
  throw Malformed(unknown_name("calculus or translation", name, known));
}

}  // namespace certcheck
