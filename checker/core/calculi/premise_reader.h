// What stands under `if`, `where` and `then`.
#pragma once

#include "core/calculi/schema_reader.h"

namespace certcheck {

// An operator begins with a space, so no judgment has its name. `>` has its arguments reversed.
inline const ByName<Demand> kDemands{{"lookup", Demand::lookup},  {"step", Demand::step},
                                     {" =", Demand::equal},       {" !=", Demand::differs},
                                     {" <", Demand::less},        {" <=", Demand::at_most},
                                     {" >", Demand::less},        {" >=", Demand::at_most},
                                     {" not in", Demand::absent}, {" fresh", Demand::fresh}};

// A judgment, or a side condition such as `n1 < n2`, whose head is then its operator.
inline Form read_premise(const Yaml& node) {
  const std::vector<Form> words = read_forms(node);
  if (words.size() == 1) return words[0];
  Form form;
  for (size_t i = 0; i < words.size(); ++i) {
    const bool is_an_operand = i == 0 || (i > 1 && i + 1 == words.size());
    if (is_an_operand) form.arguments.push_back(words[i]);
    if (!is_an_operand) form.head += " " + to_sexp(words[i]);
  }
  if (!kDemands.contains(form.head) || (form.head == " fresh") != (words.size() == 2))
    node.fail("expected-premise");
  return form;
}

struct PremiseReader {
  using Role = Variable::Role;

  // Only an inference rule has a conclusion.
  void read_all(const std::vector<Yaml>& premises, const std::optional<Yaml>& conclusion = {}) {
    std::vector<Yaml> remaining;
    for (const Yaml& node : premises)
      if (!restricts_the_match(read_premise(node), node))
        survey(read_premise(remaining.emplace_back(node)), node);
    std::vector<Premise> calls;  // of the conclusion: the premises first vouch for their arguments
    if (conclusion) {
      survey(read_form(*conclusion), *conclusion);
      rule.left = read(read_form(*conclusion), *conclusion, true).arguments;
      take_implied(calls);
    }
    for (const Yaml& node : remaining) {
      Premise premise = read(read_premise(node), node);
      take_implied(rule.premises);
      rule.premises.push_back(std::move(premise));
    }
    std::ranges::move(calls, std::back_inserter(rule.premises));
    add_classes();
  }

  SchemaReader::Site site(const Place& where, const Grammar& grammar) const {
    return {where, SchemaReader::Side::premise, &calculus, {}, &grammar};
  }

  void survey(const Form& form, const Place& where) {
    if (form.head != "assume") reader.survey({"", form.arguments}, site(where, calculus.grammar));
    if (form.head != "assume" || form.size() != 3) return;
    survey({"", {form[0], form[1]}}, where);
    survey(form[2], where);
  }

  // `x not in M`, for a binder and a term of the left side, is tested while they are matched.
  bool restricts_the_match(const Form& form, const Place& where) {
    if (form.head != " not in" || reader.find(to_sexp(form[0]), Role::term)) return false;
    const std::string name = to_sexp(form[0]), text = to_sexp(form[1]);
    const auto own = reader.find(text, reader.find(text, Role::term) ? Role::term : Role::context);
    if (!own) return false;
    Variable& variable = rule.variables[*own];
    const auto index = index_in(variable.scope, reader.find(name, Role::name));
    if (!index) where.fail("not-under-binder", {text, name});
    variable.absent.push_back(*index);
    return true;
  }

  Premise read(const Form& form, const Place& where, bool is_conclusion = false) {
    if (form.head == "assume" && !is_conclusion) return assuming(form, where);
    Premise premise{.text = form.head};
    std::vector<const Grammar*> grammars(form.head == " fresh" ? 1 : 2, &calculus.grammar);
    if (calculus.judgments.contains(form.head))
      grammars = (premise.judgment = &calculus.judgments.at(form.head))->grammars;
    else if (!is_conclusion && kDemands.contains(form.head))
      premise.demand = kDemands.at(form.head);
    else
      where.fail_unknown("judgment", form.head, calculus.judgments);
    if (premise.demand == Demand::lookup) grammars[1] = &calculus.type_grammar();
    if (form.head == " fresh" && rule.context != kRootOnly) where.fail("fresh-outside-root");
    if (form.size() != grammars.size()) where.fail("premise-arity", {form.head});
    for (size_t i = 0; i < grammars.size(); ++i)
      premise.arguments.push_back(reader.read(form[i], site(where, *grammars[i])));
    if (form.head.starts_with(" >")) std::ranges::reverse(premise.arguments);
    return premise;
  }

  Premise assuming(const Form& form, const Place& where) {
    const auto name = reader.find(form.size() == 3 ? to_sexp(form[0]) : "", Role::name);
    if (!name) where.fail("expected-assume");
    Schema type = reader.read(form[1], site(where, calculus.type_grammar()));
    Premise premise = read(form[2], where);
    if (!premise.assumed.emplace(*name, std::move(type)).second) where.fail("expected-assume");
    return premise;
  }

  // Moves what the terms so far imply to the premises. Calls go to `calls`.
  void take_implied(std::vector<Premise>& calls) {
    for (Premise& premise : std::exchange(reader.implied, {})) {
      if (premise.demand == Demand::judgment) premise.judgment = &joining(calculus);
      (premise.demand == Demand::computes ? calls : rule.premises).push_back(std::move(premise));
    }
  }

  // Terms and types may each have a class `t`, with nothing in common.
  bool may_spell_a_type(ClassSet classes) const {
    for (const auto& [name, own] : calculus.grammar.constructors)
      for (const Production& one : own.productions)
        if ((one.classes & classes) != 0 && calculus.type_grammar().constructor(name)) return true;
    return holds_only_leaves(calculus.grammar, classes);
  }

  // Each unknown is in its metavariable's class. A term spells the type that has its text.
  void add_classes() {
    for (size_t i = 0; i < rule.variables.size(); ++i) {
      const Variable& own = rule.variables[i];
      const bool is_a_type = own.role == Role::type;
      if (is_a_type ? !is_within(*own.grammar, own.places, own.classes)
                    : own.role == Role::term && !own.is_matched && own.classes != 0)
        rule.memberships.push_back(membership(calculus, *own.grammar, i, own.classes));
      const std::optional<size_t> spelling = reader.find(own.name, Role::term);
      if (is_a_type && spelling && may_spell_a_type(rule.variables[*spelling].classes))
        rule.premises.insert(rule.premises.begin(),
                             {Demand::annotates, {{.variable = *spelling}, {.variable = i}}});
    }
  }

  Calculus& calculus;
  Rule& rule;
  SchemaReader reader{rule};
};

}  // namespace certcheck
