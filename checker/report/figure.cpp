#include "report/figure.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "reader/calculus/sequences.h"
#include "reader/unicode.h"
#include "report/term_printer.h"

namespace certcheck {
namespace {

using Part = Figure::Part;
using Rows = std::vector<Figure::Row>;

std::string show_operand(const Form& form) {
  const bool open = form.notation != nullptr && form.notation->level != Notation::Level::closed;
  return open ? "(" + show(form) + ")" : show(form);
}

Form with_notation(Form form, const Grammar& grammar, const Yaml& where) {
  if (!form.is_list && form.head == "hole") form.head = "[]";
  const Constructor* constructor = grammar.constructor(form.head);
  if (constructor != nullptr && constructor->ends_in_a_sequence)
    group_sequence(form, constructor->slots.size() - 1, where);
  if (constructor != nullptr && constructor->slots.size() == form.arguments.size()) {
    form.notation = &constructor->notation;
  }
  for (Form& argument : form.arguments) argument = with_notation(argument, grammar, where);
  return form;
}

std::string show_alternatives(const Definition& definition, const Grammar& grammar) {
  std::string text;
  for (const Yaml& alternative : definition.alternatives) {
    text += (text.empty() ? "::= " : "  |  ") +
            show(with_notation(read_form(alternative), grammar, alternative));
  }
  return text;
}

Part grammar_part(const std::string& title, const Section& definitions, const Grammar& grammar) {
  Part part{title, Part::Sort::grammar};
  for (const Definition& definition : definitions)
    part.rows.push_back({definition.key.string(), show_alternatives(definition, grammar)});
  return part;
}

Part function_part(const std::string& title, const Function& function) {
  Part part{title, Part::Sort::equations};
  for (const Clause& clause : function.clauses)
    part.rows.push_back({show(clause.left), "= " + show(clause.right)});
  return part;
}

bool needs_a_context(const Judgment& judgment, std::set<const Judgment*>& seen) {
  return seen.insert(&judgment).second &&
         std::ranges::any_of(judgment.rules, [&](const InferenceRule& rule) {
           return std::ranges::any_of(rule.premises, [&](const Premise& premise) {
             return premise.demand == Demand::lookup ||
                    (is_derived(premise) && needs_a_context(*premise.judgment, seen));
           });
         });
}

Part judgments_part(const Calculus& calculus, const Description& description) {
  Part part{"Judgments", Part::Sort::equations};
  for (const Definition& judgment : description.judgments) {
    for (const InferenceRule& rule : calculus.judgments.at(judgment.name).rules) {
      part.inferences.push_back(
          {rule.name, {}, show(in_context(calculus, rule.written_conclusion))});
      for (const Form& premise : rule.written_premises)
        part.inferences.back().premises.push_back(show(in_context(calculus, premise)));
    }
  }
  return part;
}

Figure calculus_figure(const Library::CalculusEntry& entry) {
  const Calculus& calculus = entry.calculus;
  const Grammar& grammar = calculus.grammar;
  const Description& description = entry.description.value();
  Figure figure{calculus.name + (description.about.empty() ? "" : ": " + description.about),
                {grammar_part("Syntax", description.terms.syntax, grammar),
                 grammar_part("Contexts", description.terms.contexts, grammar)}};
  const auto rows_of_a_new = [&](const std::string& title, Part::Sort sort) -> Rows& {
    return figure.parts.emplace_back(Part{title, sort}).rows;
  };
  Rows& rules = rows_of_a_new("Reduction", Part::Sort::named_rows);
  for (const Rule& rule : calculus.rules) rules.push_back({rule.name, show(rule)});
  for (const auto& [name, function] : calculus.functions)
    figure.parts.push_back(
        function_part(name == calculus.functions.begin()->first ? "Functions" : "", function));
  Rows& finals = rows_of_a_new("Final", Part::Sort::equations);
  for (const Pattern& pattern : calculus.finals)
    finals.push_back({show(pattern.nodes.front().form), ""});
  if (calculus.types)
    figure.parts.push_back(
        grammar_part("Types", description.types.syntax, calculus.types->grammar));
  figure.parts.push_back(judgments_part(calculus, description));
  Rows& spellings = rows_of_a_new("As S-expressions", Part::Sort::for_typing_in);
  for (const Definition& definition : description.terms.notation) {
    if (grammar.constructor(definition.name) == nullptr) continue;
    spellings.push_back({definition.key.string(),
                         show(with_notation(read_form(definition.key), grammar, definition.key))});
  }
  std::string ascii;
  for (const auto& [symbol, spelling] : grammar.spellings)
    ascii += fmt::format("  {} {}", symbol, spelling);
  if (!ascii.empty())
    rows_of_a_new("In ASCII", Part::Sort::for_typing_in).push_back({ascii.substr(2), ""});
  return figure;
}

Figure translation_figure(const Library::TranslationEntry& entry) {
  const Translation& translation = entry.translation;
  Figure figure{translation.name + ": " + entry.about,
                {{"",
                  Part::Sort::for_typing_in,
                  {{"from " + translation.source->name + " to " + translation.target->name, ""}}},
                 {"",
                  Part::Sort::equations,
                  {{show(translation.clause.left), "↦  " + show(translation.clause.right)}}}}};
  for (const Translation::Parameter& parameter : translation.parameters) {
    figure.parts.back().rows.push_back(
        {parameter.name + (parameter.fallback.empty()
                               ? " must be given"
                               : " is " + show(parameter.form) + " by default"),
         ""});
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
    figure.parts.push_back(function_part("", function));
    std::ranges::for_each(function.clauses, note_calls);
  }
  return figure;
}

}  // namespace

std::string show(const Form& form) {
  const std::vector<Form>& parts = form.arguments;
  if (is_sequence(form)) {
    if (form.head == kEnd) return "";
    return show(parts[0]) + (form.head == kRun ? " …" : "") +
           (parts[1].head == kEnd ? "" : ", " + show(parts[1]));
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
    text += !piece.argument ? piece.text
            : term          ? show(*judgment.grammars[*piece.argument], term).text
                            : "_";
  }
  return text;
}

std::vector<Form> conditions_of(const Rule& rule) {
  std::vector<Form> all =
      rule.conditions ? rule.conditions->rule.written_premises : std::vector<Form>();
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
  if (form->head == "lookup")
    return {"", {form->arguments[0], form->arguments[1], context}, true, &kHas};
  const auto judgment = calculus.judgments.find(form->head);
  std::set<const Judgment*> seen;
  if (judgment == calculus.judgments.end() || !needs_a_context(judgment->second, seen))
    return *form;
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
  Rows calculi;
  for (const auto& [name, entry] : library.calculi())
    calculi.push_back({name, entry.description->about});
  Rows translations;
  for (const auto& [name, entry] : library.translations()) {
    translations.push_back({name, entry.translation.source->name + " → " +
                                      entry.translation.target->name +
                                      (entry.about.empty() ? "" : ": " + entry.about)});
  }
  return "Calculi\n" + as_table(calculi) + "\nTranslations\n" + as_table(translations);
}

Figure figure_of(const Library& library, const std::string& name) {
  if (library.calculi().contains(name)) return calculus_figure(library.calculi().at(name));
  if (library.translations().contains(name))
    return translation_figure(library.translations().at(name));
  std::vector<std::string> known = keys_of(library.calculi());
  for (const auto& translation : library.translations()) known.push_back(translation.first);
  throw Malformed(unknown_name("calculus or translation", name, known));
}

}  // namespace certcheck
