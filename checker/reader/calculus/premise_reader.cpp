#include "reader/calculus/premise_reader.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/implied_judgments.h"
#include "reader/form.h"

namespace certcheck {
namespace {

struct Operator {
  Demand demand;
  Notation notation;
  bool is_reversed = false;
};

Notation infix(const std::string& symbol, const std::string& after = "") {
  return {{{"", 0}, {symbol, std::nullopt}, {"", 1}, {after, std::nullopt}}};
}

// Each key has a space, so that no judgment can have its name.
const ByName<Operator>& operators() {
  static const ByName<Operator> kOperators{
      {" =", {Demand::equal, infix(" = ")}},
      {" !=", {Demand::differs, infix(" ≠ ")}},
      {" <", {Demand::less, infix(" < ")}},
      {" <=", {Demand::at_most, infix(" ≤ ")}},
      {" >", {Demand::less, infix(" > "), true}},
      {" >=", {Demand::at_most, infix(" ≥ "), true}},
      {" not in", {Demand::absent, infix(" ∉ fv(", ")")}},
      {" fresh", {Demand::fresh, {{{"", 0}, {" fresh", std::nullopt}}}}}};
  return kOperators;
}

std::vector<std::size_t> numbers_of(const NameScope& scope, const SkeletonCompiler& terms) {
  std::vector<std::size_t> numbers;
  for (const std::string& name : scope) numbers.push_back(terms.name_number(name).value());
  return numbers;
}

}  // namespace

Form read_premise(const Yaml& node) {
  std::vector<Form> words = read_forms(node);
  if (words.size() == 1) return words[0];
  Form form;
  for (std::size_t i = 1; i < std::max<std::size_t>(words.size(), 3) - 1 && i < words.size(); ++i)
    form.head += " " + to_sexp(words[i]);
  const auto found = operators().find(form.head);
  if (found == operators().end() ||
      (found->second.demand == Demand::fresh) != (words.size() == 2)) {
    node.fail(
        "expected a judgment, or a condition such as `x not in V`, `A = B`, `A != B`, "
        "`n1 < n2`, `n1 <= n2` or `x fresh`");
  }
  form.arguments = {words.front()};
  if (words.size() > 2) form.arguments.push_back(words.back());
  form.notation = &found->second.notation;
  return form;
}

PremiseReader::PremiseReader(Calculus& calculus, InferenceRule& rule, std::vector<Yaml> premises,
                             bool keeps_scopes)
    : calculus_(calculus), rule_(rule), nodes_(std::move(premises)), terms_(calculus, rule) {
  terms_.keeps_scopes = keeps_scopes;
  for (const Yaml& node : nodes_)
    survey(rule_.written_premises.emplace_back(read_premise(node)), node);
}

const Grammar& PremiseReader::type_grammar() const {
  return calculus_.types ? calculus_.types->grammar : calculus_.grammar;
}

void PremiseReader::survey(const Form& form, const Yaml& where) {
  const auto judgment = calculus_.judgments.find(form.head);
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const Grammar* grammar = &calculus_.grammar;
    if (judgment != calculus_.judgments.end() && i < judgment->second.grammars.size())
      grammar = judgment->second.grammars[i];
    if (i == 1 && (form.head == "assume" || form.head == "lookup")) grammar = &type_grammar();
    if (i == 2 && form.head == "assume") {
      survey(form.arguments[i], where);
    } else if (grammar == &calculus_.grammar) {
      terms_.survey(form.arguments[i], where);
    }
  }
}

Judgment& PremiseReader::judgment_of(Form& form, const Yaml& where) {
  const auto found = calculus_.judgments.find(form.head);
  if (found == calculus_.judgments.end())
    where.fail(unknown_name("judgment", form.head, keys_of(calculus_.judgments)));
  if (form.arguments.size() != found->second.grammars.size())
    where.fail(quote(form.head) + " has another number of arguments under `judgments`");
  form.notation = &found->second.notation;
  return found->second;
}

Judgment& PremiseReader::conclusion(const Yaml& where) {
  Form& form = rule_.written_conclusion = read_form(where);
  Judgment& judgment = judgment_of(form, where);
  survey(form, where);
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const Grammar* grammar = judgment.grammars[i];
    rule_.conclusion.push_back(
        terms_.compile(form.arguments[i], {grammar,
                                           &where,
                                           grammar->named_classes,
                                           {},
                                           true,
                                           i == 0 ? std::optional(Path()) : std::nullopt}));
  }
  // A function is called only when the premises have vouched for its arguments.
  for (Premise& premise : std::exchange(terms_.implied, {}))
    (premise.demand == Demand::computes ? last_ : rule_.premises).push_back(std::move(premise));
  return judgment;
}

void PremiseReader::add(Premise premise) {
  std::ranges::move(std::exchange(terms_.implied, {}), std::back_inserter(rule_.premises));
  rule_.premises.push_back(std::move(premise));
}

void PremiseReader::premises() {
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    Form& form = rule_.written_premises[i];
    add(operators().contains(form.head) ? side_condition(form, nodes_[i])
                                        : statement(form, nodes_[i]));
  }
  std::ranges::move(last_, std::back_inserter(rule_.premises));
}

Premise PremiseReader::statement(Form& form, const Yaml& where, NameScope scope) {
  static const Notation kStep = infix(" ⟶ ");
  const auto compile = [&](Form& part, const Grammar& grammar) {
    return terms_.compile(part, {&grammar, &where, grammar.named_classes, scope});
  };
  if (form.head == "assume") {
    const std::string name = form.arguments.size() == 3 ? to_sexp(form.arguments[0]) : "";
    const std::optional<std::size_t> number = terms_.name_number(name);
    if (!number || std::ranges::count(scope, name) > 0)
      where.fail("expected `(assume x TYPE PREMISE)`, once for an x that the conclusion binds");
    Premise::Assumption assumed{*number, compile(form.arguments[1], type_grammar())};
    scope.push_back(name);
    Premise premise = statement(form.arguments[2], where, scope);
    premise.assumed.push_back(std::move(assumed));
    std::ranges::sort(premise.assumed, {}, &Premise::Assumption::name);
    return premise;
  }
  Premise premise;
  std::vector<const Grammar*> grammars{&calculus_.grammar, &calculus_.grammar};
  if (form.head == "lookup") {
    if (form.arguments.size() != 2) where.fail("expected `(lookup x TYPE)`");
    premise.demand = Demand::lookup;
    grammars[1] = &type_grammar();
  } else if (form.head == "step" && !calculus_.judgments.contains(form.head)) {
    if (form.arguments.size() != 2) where.fail("expected `(step M N)`");
    premise.demand = Demand::step;
    form.notation = &kStep;
  } else {
    premise.judgment = &judgment_of(form, where);
    grammars = premise.judgment->grammars;
  }
  for (std::size_t i = 0; i < grammars.size(); ++i)
    premise.arguments.push_back(compile(form.arguments[i], *grammars[i]));
  if (grammars[0] != &calculus_.grammar) premise.place = Path();
  if (const auto* subject = terms_.term_named(to_sexp(form.arguments[0])))
    premise.place = subject->path;
  return premise;
}

Premise PremiseReader::side_condition(Form& form, const Yaml& where) {
  const Operator& written = operators().at(form.head);
  const Grammar& grammar = calculus_.grammar;
  const Form& first = form.arguments[0];
  if ((written.demand == Demand::absent || written.demand == Demand::fresh) &&
      !is_variable_name(first, grammar))
    where.fail(quote(to_sexp(first)) + " must name a variable");
  Premise premise{written.demand};
  const bool keeps_scopes = std::exchange(terms_.keeps_scopes, false);
  for (Form& argument : form.arguments)
    premise.arguments.push_back(
        terms_.compile(argument, {&grammar, &where, grammar.named_classes}));
  terms_.keeps_scopes = keeps_scopes;
  if (written.is_reversed) std::ranges::reverse(premise.arguments);
  if (written.demand != Demand::fresh) return premise;
  if (!redex_)
    where.fail(
        "only a reduction rule with `in: root` sees the whole term, and can choose a fresh "
        "variable");
  const Skeleton& chosen = premise.arguments[0];
  if (chosen.sort == Skeleton::Sort::name || chosen.number < inputs_ ||
      std::isdigit(static_cast<unsigned char>(first.head.back())) != 0) {
    where.fail(
        "a fresh variable needs a name of its own, with no digit at its end; to open a binder x "
        "with it, write `(subst M x y)`");
  }
  premise.arguments.push_back(*redex_);
  premise.arguments.push_back(
      {.sort = Skeleton::Sort::literal, .kind = Kind::free, .text = first.head});
  return premise;
}

// Terms and types may each have a class `t`, with nothing in common.
bool PremiseReader::may_be_a_type(ClassSet classes) const {
  const auto is_shared = [&](const auto& named) {
    return type_grammar().constructor(named.first) != nullptr &&
           std::ranges::any_of(named.second.productions, [&](const auto& production) {
             return (production.classes & classes) != 0;
           });
  };
  return holds_only_leaves(calculus_.grammar, classes) ||
         std::ranges::any_of(calculus_.grammar.constructors, is_shared);
}

void PremiseReader::memberships() {
  for (const auto& [key, own] : terms_.metavariables()) {
    const auto& [grammar, name] = key;
    const bool is_a_type = grammar != &calculus_.grammar;
    if (own.unknown >= inputs_ && (!is_a_type || !is_within(*grammar, own.places, own.classes)))
      rule_.memberships.push_back(membership(calculus_, *grammar, own.unknown, own.classes));
    const auto* spelled = is_a_type ? terms_.term_named(name) : nullptr;
    if (spelled == nullptr || !may_be_a_type(spelled->classes)) continue;
    Premise annotation{
        Demand::annotates,
        {{Skeleton::Sort::unknown, spelled->unknown}, {Skeleton::Sort::unknown, own.unknown}}};
    annotation.place = spelled->path;
    rule_.premises.insert(rule_.premises.begin(), annotation);
  }
  std::ranges::stable_sort(rule_.memberships, {},
                           [](const Premise& one) { return one.arguments[0].number; });
}

void PremiseReader::take_left_side(const LeftSide& left, const Yaml& where, bool is_at_root,
                                   std::vector<Conditions::Shared>& inputs) {
  const Grammar& grammar = calculus_.grammar;
  for (const auto& binder : left.binders) terms_.declare_name(binder.first);
  for (const auto& [name, matched] : left.metavariables) {
    const Pattern::Node& node = left.pattern.nodes[matched.node];
    if (node.test == Pattern::Node::Test::plug) continue;
    if (terms_.name_number(name))
      where.fail("binding " + quote(name) + " in a premise would capture the other " + quote(name));
    terms_.note_word(name);
    inputs.push_back({terms_.metavariable(name, node.classes, {&grammar, &where, 0}).number,
                      matched.node, numbers_of(matched.scope, terms_)});
  }
  if (is_at_root) inputs.push_back({redex_.emplace(terms_.new_unknown()).number, 0, {}});
  inputs_ = rule_.unknowns;
  for (const auto& split : left.splits) terms_.survey(split.second, where);
  for (auto [name, form] : left.splits) {
    const Skeleton whole{Skeleton::Sort::unknown, terms_.term_named(name)->unknown};
    const Skeleton parts = terms_.compile(form, {&grammar, &where, 0});
    rule_.premises.push_back({Demand::equal, {whole, parts}});
    std::ranges::move(std::exchange(terms_.implied, {}), std::back_inserter(rule_.premises));
  }
}

void PremiseReader::give_output(const std::string& name, const NameScope& scope, LeftSide& left,
                                std::vector<Conditions::Shared>& outputs) {
  const auto* given = terms_.term_named(name);
  if (given == nullptr || left.metavariables.contains(name)) return;
  NameScope known = scope;
  std::erase_if(known, [&](const std::string& binder) { return !terms_.name_number(binder); });
  left.metavariables[name] = {left.pattern.nodes.size(), known};
  outputs.push_back({given->unknown, left.pattern.nodes.size(), numbers_of(known, terms_)});
  left.pattern.nodes.emplace_back().grammar = &calculus_.grammar;
  left.pattern.nodes.back().classes = given->classes;
}

void read_inference_rule(const Definition& definition, Calculus& calculus, bool keeps_scopes) {
  const Fields fields(definition.value, {"if", "then"});
  InferenceRule rule;
  rule.name = definition.name;
  PremiseReader reader(calculus, rule, fields.items_of("if"), keeps_scopes);
  Judgment& judgment = reader.conclusion(fields.required("then"));
  reader.premises();
  reader.memberships();
  judgment.rules.push_back(std::move(rule));
}

}  // namespace certcheck
