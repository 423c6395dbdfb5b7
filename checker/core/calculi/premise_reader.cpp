// What stands under `if`, `where` and `then`.
#include <utility>

#include "core/calculi/readers.h"

namespace certcheck {
namespace {

using Role = Variable::Role;

// Each begins with a space, so that no judgment can have its name. `>` has its arguments reversed.
const ByName<Demand> kOperators{{" =", Demand::equal},       {" !=", Demand::differs},
                                {" <", Demand::less},        {" <=", Demand::at_most},
                                {" >", Demand::less},        {" >=", Demand::at_most},
                                {" not in", Demand::absent}, {" fresh", Demand::fresh}};

// A judgment, or a side condition such as `n1 < n2`, whose head is then its operator.
Form read_premise(const Yaml& node) {
  const std::vector<Form> words = read_forms(node);
  if (words.size() == 1) return words[0];
  Form form;
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i == 0 || (i > 1 && i + 1 == words.size()))
      form.arguments.push_back(words[i]);
    else
      form.head += " " + to_sexp(words[i]);
  }
  if (!kOperators.contains(form.head) || (form.head == " fresh") != (words.size() == 2))
    node.fail("expected-premise");
  return form;
}

struct PremiseReader {
  [[nodiscard]] SchemaReader::Site site(const Place& where, const Grammar& grammar) const {
    return {SchemaReader::Side::premise, &calculus, where, &grammar};
  }

  void survey(const Form& form, const Place& where) {
    reader.survey({"", form.head == "assume" ? std::vector<Form>() : form.arguments},
                  site(where, calculus.grammar));
    if (form.head == "assume" && form.arguments.size() == 3)
      survey({"", {form.arguments[0], form.arguments[1]}}, where), survey(form.arguments[2], where);
  }

  // `x not in M`, for a binder and a term of the left side, is tested while they are matched.
  bool restricts_the_match(const Form& form, const Place& where) {
    if (form.head != " not in" || reader.find(to_sexp(form.arguments[0]), Role::term)) return false;
    const std::string name = to_sexp(form.arguments[0]);
    const std::string text = to_sexp(form.arguments[1]);
    const auto number = reader.find(text, Role::term) ? reader.find(text, Role::term)
                                                      : reader.find(text, Role::context);
    if (!number) return false;
    Variable& variable = rule.variables[*number];
    const auto binder =
        std::find(variable.scope.rbegin(), variable.scope.rend(), reader.find(name, Role::name));
    if (binder == variable.scope.rend()) where.fail("not-under-binder", {text, name});
    variable.absent.push_back(static_cast<std::uint32_t>(binder - variable.scope.rbegin()));
    return true;
  }

  Premise read(const Form& form, const Place& where, bool is_conclusion = false) {
    if (form.head == "assume" && !is_conclusion) return assuming(form, where);
    Premise premise{.text = form.head};
    std::vector<const Grammar*> grammars(form.head == " fresh" ? 1 : 2, &calculus.grammar);
    if (const auto declared = calculus.judgments.find(form.head);
        declared != calculus.judgments.end()) {
      premise.judgment = &declared->second;
      grammars = declared->second.grammars;
    } else if (is_conclusion ||
               !(kOperators.contains(form.head) || form.head == "lookup" || form.head == "step")) {
      where.fail_unknown("judgment", form.head, calculus.judgments);
    } else {
      premise.demand = form.head == "lookup" ? Demand::lookup
                       : form.head == "step" ? Demand::step
                                             : kOperators.at(form.head);
    }
    if (premise.demand == Demand::lookup) grammars[1] = &calculus.type_grammar();
    if (premise.demand == Demand::fresh && rule.context != kRootOnly)
      where.fail("fresh-outside-root");
    if (form.arguments.size() != grammars.size()) where.fail("premise-arity", {form.head});
    for (std::size_t i = 0; i < grammars.size(); ++i)
      premise.arguments.push_back(reader.read(form.arguments[i], site(where, *grammars[i])));
    if (form.head.starts_with(" >")) std::ranges::reverse(premise.arguments);
    return premise;
  }

  Premise assuming(const Form& form, const Place& where) {
    const auto name =
        reader.find(form.arguments.size() == 3 ? to_sexp(form.arguments[0]) : "", Role::name);
    if (!name) where.fail("expected-assume");
    Schema type = reader.read(form.arguments[1], site(where, calculus.type_grammar()));
    Premise premise = read(form.arguments[2], where);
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
  [[nodiscard]] bool may_spell_a_type(ClassSet classes) const {
    const auto is_shared = [&](const auto& named) {
      return calculus.type_grammar().constructor(named.first) != nullptr &&
             std::ranges::any_of(named.second.productions,
                                 [&](const auto& one) { return (one.classes & classes) != 0; });
    };
    return holds_only_leaves(calculus.grammar, classes) ||
           std::ranges::any_of(calculus.grammar.constructors, is_shared);
  }

  // Each unknown is in its metavariable's class. A type that has a term's text is spelt by that
  // term.
  void add_classes() {
    for (std::size_t i = 0; i < rule.variables.size(); ++i) {
      const Variable& own = rule.variables[i];
      const bool is_a_type = own.role == Role::type;
      if (is_a_type ? !is_within(*own.grammar, own.places, own.classes)
                    : own.role == Role::term && !own.is_matched && own.classes != 0)
        rule.memberships.push_back(membership(calculus, *own.grammar, i, own.classes));
      const std::optional<std::size_t> spelling =
          is_a_type ? reader.find(own.name, Role::term) : std::nullopt;
      if (spelling && may_spell_a_type(rule.variables[*spelling].classes))
        rule.premises.insert(rule.premises.begin(),
                             {Demand::annotates, {{.variable = *spelling}, {.variable = i}}});
    }
  }

  SchemaReader& reader;
  Rule& rule;
  Calculus& calculus;
};

}  // namespace

Judgment* read_premises(SchemaReader& reader, Rule& rule, Calculus& calculus,
                        const std::vector<Yaml>& premises, const std::optional<Yaml>& conclusion) {
  PremiseReader own{reader, rule, calculus};
  std::vector<Yaml> remaining;
  for (const Yaml& node : premises) {
    if (!own.restricts_the_match(read_premise(node), node))
      own.survey(read_premise(remaining.emplace_back(node)), node);
  }
  std::vector<Premise>
      calls;  // of the conclusion, which wait until the premises have vouched for their arguments
  if (conclusion) {
    own.survey(read_form(*conclusion), *conclusion);
    rule.left = own.read(read_form(*conclusion), *conclusion, true).arguments;
    own.take_implied(calls);
  }
  for (const Yaml& node : remaining) {
    Premise premise = own.read(read_premise(node), node);
    own.take_implied(rule.premises);
    rule.premises.push_back(std::move(premise));
  }
  std::ranges::move(calls, std::back_inserter(rule.premises));
  own.add_classes();
  return conclusion ? &calculus.judgments.at(read_form(*conclusion).head) : nullptr;
}

}  // namespace certcheck
