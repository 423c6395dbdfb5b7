#include "report/phrase.h"

namespace certcheck {
namespace {

Notation infix(const std::string& symbol, const std::string& after = "") {
  return {{{"", 0}, {symbol}, {"", 1}, {after}}};
}

// What a premise that is no judgment is called, and how it is printed.
struct Spelling {
  std::string head;
  std::optional<Notation> notation = {};
};

const Spelling& spelling_of(Demand demand, bool is_reversed = false) {
  static const std::map<std::pair<Demand, bool>, Spelling> kSpellings{
      {{Demand::lookup, false}, {"lookup"}},
      {{Demand::step, false}, {"step", infix(" ⟶ ")}},
      {{Demand::equal, false}, {"", infix(" = ")}},
      {{Demand::differs, false}, {"", infix(" ≠ ")}},
      {{Demand::less, false}, {"", infix(" < ")}},
      {{Demand::at_most, false}, {"", infix(" ≤ ")}},
      {{Demand::less, true}, {"", infix(" > ")}},
      {{Demand::at_most, true}, {"", infix(" ≥ ")}},
      {{Demand::absent, false}, {"", infix(" ∉ fv(", ")")}},
      {{Demand::fresh, false}, {"", Notation{{{"", 0}, {" fresh"}}}}}};
  return kSpellings.at({demand, is_reversed});
}

Phrase applied(const std::string& head, const Notation* notation, const Rule& rule,
               const std::vector<Schema>& arguments) {
  Phrase phrase{head, {}, true, notation};
  for (const Schema& argument : arguments) phrase.arguments.push_back(phrase_of(rule, argument));
  return phrase;
}

// Several types side by side need their parentheses.
Phrase judged(const Judgment& judgment, const Rule& rule, const std::vector<Schema>& arguments) {
  Phrase phrase = applied(judgment.name, &judgment.notation, rule, arguments);
  const auto is_a_type = [&](const Grammar* grammar) {
    return grammar != &arguments[0].calculus->grammar;
  };
  for (std::size_t i = 0; i < arguments.size(); ++i)
    phrase.arguments[i].is_loose = !is_a_type(judgment.grammars[i]) ||
                                   std::ranges::count_if(judgment.grammars, is_a_type) == 1;
  return phrase;
}

Phrase demanded(const Rule& rule, const Premise& premise) {
  const auto& [head, notation] = spelling_of(premise.demand, premise.is_reversed);
  Phrase phrase = applied(head, notation ? &*notation : nullptr, rule, premise.arguments);
  if (premise.is_reversed) std::ranges::reverse(phrase.arguments);
  return phrase;
}

Phrase phrase_of_a_premise(const Rule& rule, const Premise& premise) {
  Phrase phrase = premise.judgment != nullptr ? judged(*premise.judgment, rule, premise.arguments)
                                              : demanded(rule, premise);
  for (auto assumed = premise.assumed.rbegin(); assumed != premise.assumed.rend(); ++assumed)
    phrase = {"assume",
              {{rule.variables[assumed->first].name}, phrase_of(rule, assumed->second), phrase},
              true};
  return phrase;
}

std::string show_operand(const Phrase& phrase) {
  const bool open = phrase.notation != nullptr && phrase.notation->level != Notation::Level::closed;
  return open ? "(" + show(phrase) + ")" : show(phrase);
}

}  // namespace

Phrase phrase_of(const Rule& rule, const Schema& schema) {
  Phrase phrase =
      applied(schema.text, schema.function != nullptr ? &schema.function->notation : nullptr, rule,
              schema.parts);
  phrase.is_list = !schema.parts.empty();
  std::vector<Phrase>& parts = phrase.arguments;
  if (schema.sort == Schema::Sort::plug)
    parts.insert(parts.begin(), {rule.variables[schema.variable].name});
  if (schema.sort == Schema::Sort::instantiate)
    parts.insert(parts.begin() + 1, {rule.variables[schema.variable].name});
  if (schema.sort != Schema::Sort::construct) return phrase;
  phrase.notation = &schema.constructor->notation;
  const std::vector<Phrase> slots = parts;
  for (std::size_t i = 0; i < slots.size(); ++i) parts[i] = slots[schema.constructor->slots[i]];
  return phrase;
}

Phrase phrase_of(Form form, const Grammar& grammar, const Place& where) {
  const Constructor* constructor = grammar.constructor(form.head);
  if (constructor != nullptr && constructor->ends_in_a_sequence)
    group_sequence(form, constructor->slots.size() - 1, where);
  Phrase phrase{!form.is_list && form.head == "hole" ? "[]" : form.head, {}, form.is_list};
  if (constructor != nullptr && constructor->slots.size() == form.arguments.size())
    phrase.notation = &constructor->notation;
  for (const Form& argument : form.arguments)
    phrase.arguments.push_back(phrase_of(argument, grammar, where));
  return phrase;
}

Phrase left_side_of(const Function& function, const Rule& clause) {
  return applied(function.name, &function.notation, clause, clause.left);
}

Phrase conclusion_of(const Judgment& judgment, const Rule& rule) {
  return judged(judgment, rule, rule.left);
}

std::vector<Phrase> premises_of(const Rule& rule) {
  std::vector<Phrase> all;
  for (const Premise& premise : rule.premises) {
    if (premise.written() != Premise::Written::nowhere)
      all.push_back(phrase_of_a_premise(rule, premise));
  }
  for (const Variable& variable : rule.variables) {
    for (const std::uint32_t index : variable.absent) {
      const Variable& name = rule.variables[variable.scope[variable.scope.size() - 1 - index]];
      all.push_back(
          {"", {{name.name}, {variable.name}}, true, &*spelling_of(Demand::absent).notation});
    }
  }
  return all;
}

std::vector<const Function*> calls_in(const Schema& schema) {
  std::vector<const Function*> calls;
  for (const Schema& part : schema.parts)
    std::ranges::copy(calls_in(part), std::back_inserter(calls));
  if (schema.function != nullptr) calls.push_back(schema.function);
  return calls;
}

std::string show(const Phrase& phrase) {
  const std::vector<Phrase>& parts = phrase.arguments;
  if (phrase.head == kEnd) return "";
  if (phrase.head == kLink || phrase.head == kRun)
    return show(parts[0]) + (phrase.head == kRun ? " …" : "") +
           (parts[1].head == kEnd ? "" : ", " + show(parts[1]));
  std::string text;
  if (phrase.notation != nullptr) {
    for (const Notation::Piece& piece : phrase.notation->pieces) {
      const Phrase* part = piece.argument ? &parts[*piece.argument] : nullptr;
      text += part == nullptr ? piece.text
              : !part->is_loose && phrase.notation->needs_parentheses(piece, part->notation)
                  ? "(" + show(*part) + ")"
                  : show(*part);
    }
    return text;
  }
  if (phrase.head == "subst" && parts.size() == 3)
    return show_operand(parts[0]) + "[" + show(parts[2]) + "/" + parts[1].head + "]";
  if (phrase.head == "plug" && parts.size() == 2) return parts[0].head + "[" + show(parts[1]) + "]";
  for (const Phrase& part : parts) text += (&part == parts.data() ? "(" : ", ") + show(part);
  return phrase.head + text + (phrase.is_list ? ")" : "");
}

}  // namespace certcheck
