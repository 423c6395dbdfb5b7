#include "core/calculi/premise_reader.h"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "core/calculi/classes.h"
#include "core/calculi/implied_judgments.h"

namespace certcheck {
namespace {

struct Operator {
  std::string_view text;
  Demand demand;
  size_t operands = 2;
  bool is_reversed = false;
};

constexpr std::array<Operator, 8> kOperators{{
    {"=", Demand::equal},
    {"!=", Demand::differs},
    {"<", Demand::less},
    {"<=", Demand::at_most},
    {">", Demand::less, 2, true},
    {">=", Demand::at_most, 2, true},
    {"not in", Demand::absent},
    {"fresh", Demand::fresh, 1},
}};

// A form such as `(has M T)`, or a condition such as `n1 < n2`.
struct WrittenPremise {
  Place where;
  Form form;                               // of a condition, it has only the operands
  const Operator* written_with = nullptr;  // null unless it is a condition
};

WrittenPremise parse_premise(const Yaml& node) {
  const std::vector<Form> words = read_forms(node);
  if (words.size() == 1) return {node, words[0]};
  if (words.empty()) node.fail("expected-premise");
  WrittenPremise condition{node, {.head = "", .arguments = {words.front()}}};
  std::span<const Form> between = std::span(words).subspan(1);
  if (between.size() > 1) {
    condition.form.arguments.push_back(between.back());
    between = between.first(between.size() - 1);
  }
  std::string text;
  for (const Form& word : between) text += (text.empty() ? "" : " ") + to_sexp(word);
  const auto* const found = std::ranges::find(kOperators, text, &Operator::text);
  if (found == kOperators.end() || found->operands != condition.form.size())
    node.fail("expected-premise");
  condition.written_with = found;
  return condition;
}

class PremiseReader {
 public:
  PremiseReader(Calculus& calculus, Rule& rule, SchemaReader& reader)
      : calculus_(calculus), rule_(rule), reader_(reader), variables_(reader.variables()) {}

  void read(const std::vector<Yaml>& nodes, const std::optional<Yaml>& conclusion) {
    std::vector<WrittenPremise> premises;
    for (const Yaml& node : nodes) {
      WrittenPremise premise = parse_premise(node);
      if (restricts_the_match(premise)) continue;
      survey(premise.form, node);
      premises.push_back(std::move(premise));
    }
    // The conclusion's calls come last, when the premises have vouched for their arguments.
    std::vector<Premise> last_calls;
    if (conclusion) {
      read_conclusion(*conclusion);
      add_implied(last_calls);
    }
    for (const WrittenPremise& written : premises) {
      Premise premise = written.written_with != nullptr
                            ? read_condition(written)
                            : read_form_premise(written.form, written.where);
      add_implied(rule_.premises);
      rule_.premises.push_back(std::move(premise));
    }
    std::ranges::move(last_calls, std::back_inserter(rule_.premises));
    for (const VariableId id : rule_.variables.indices()) {
      add_membership(id);
      add_annotation(id);
    }
  }

 private:
  Site site(const Place& where, const Grammar& grammar) const {
    return {where, Side::premise, &calculus_, {}, &grammar};
  }

  void survey(const Form& form, const Place& where) {
    if (form.head != "assume") {
      reader_.survey(form.arguments, site(where, calculus_.grammar));
    } else if (form.size() == 3) {
      reader_.survey({form[0], form[1]}, site(where, calculus_.grammar));
      survey(form[2], where);
    }
  }

  // `x not in M`, for a binder and a term of the left side, is tested while they are matched.
  bool restricts_the_match(const WrittenPremise& premise) {
    if (premise.written_with == nullptr || premise.written_with->demand != Demand::absent)
      return false;
    const std::string name = to_sexp(premise.form[0]);
    const std::string text = to_sexp(premise.form[1]);
    if (variables_.find(name, Variable::Role::term)) return false;
    std::optional<VariableId> matched = variables_.find(text, Variable::Role::term);
    if (!matched) matched = variables_.find(text, Variable::Role::context);
    if (!matched) return false;
    Variable& variable = variables_[*matched];
    const std::optional<uint32_t> index =
        index_in(variable.scope, variables_.find(name, Variable::Role::name));
    if (!index) premise.where.fail("not-under-binder", {text, name});
    variable.absent.push_back(*index);
    return true;
  }

  void read_conclusion(const Yaml& node) {
    const Form form = read_form(node);
    survey(form, node);
    rule_.left = read_judgment(form, node).arguments;
  }

  Premise read_form_premise(const Form& form, const Place& where) {
    if (form.head == "assume") return read_assuming(form, where);
    if (calculus_.judgments.contains(form.head)) return read_judgment(form, where);
    const Grammar* terms = &calculus_.grammar;
    if (form.head == "lookup")
      return {Demand::lookup, read_arguments(form, {terms, &calculus_.type_grammar()}, where)};
    if (form.head == "step") return {Demand::step, read_arguments(form, {terms, terms}, where)};
    where.fail_unknown("judgment", form.head, calculus_.judgments);
  }

  Premise read_judgment(const Form& form, const Place& where) {
    const auto found = calculus_.judgments.find(form.head);
    if (found == calculus_.judgments.end())
      where.fail_unknown("judgment", form.head, calculus_.judgments);
    const Judgment& judgment = found->second;
    return {Demand::judgment, read_arguments(form, judgment.grammars, where), &judgment};
  }

  // `(assume x T PREMISE)`
  Premise read_assuming(const Form& form, const Place& where) {
    if (form.size() != 3) where.fail("expected-assume");
    const std::optional<VariableId> name = variables_.find(to_sexp(form[0]), Variable::Role::name);
    if (!name) where.fail("expected-assume");
    Schema type = reader_.read(form[1], site(where, calculus_.type_grammar()));
    Premise premise = read_form_premise(form[2], where);
    if (premise.assumed.contains(*name)) where.fail("expected-assume");
    premise.assumed.emplace(*name, std::move(type));
    return premise;
  }

  Premise read_condition(const WrittenPremise& condition) {
    const Operator& own = *condition.written_with;
    if (own.demand == Demand::fresh && rule_.context != kRootOnly)
      condition.where.fail("fresh-outside-root");
    const std::vector<const Grammar*> grammars(own.operands, &calculus_.grammar);
    Premise premise{own.demand, read_arguments(condition.form, grammars, condition.where)};
    premise.is_reversed = own.is_reversed;
    if (own.is_reversed) std::ranges::reverse(premise.arguments);
    return premise;
  }

  std::vector<Schema> read_arguments(const Form& form, const std::vector<const Grammar*>& grammars,
                                     const Place& where) {
    if (form.size() != grammars.size()) where.fail("premise-arity", {form.head});
    std::vector<Schema> arguments;
    for (size_t i = 0; i < form.size(); ++i)
      arguments.push_back(reader_.read(form[i], site(where, *grammars[i])));
    return arguments;
  }

  // What joins sequences goes to the rule's premises, and what computes goes to `calls`.
  void add_implied(std::vector<Premise>& calls) {
    for (Premise& premise : reader_.take_implied()) {
      if (premise.demand == Demand::computes) {
        calls.push_back(std::move(premise));
      } else {
        premise.judgment = &joining(calculus_);
        rule_.premises.push_back(std::move(premise));
      }
    }
  }

  // The matcher has tested what it matched, and a type is in whatever its places admit.
  void add_membership(VariableId id) {
    const Variable& own = rule_.variables[id];
    const bool is_a_found_term =
        own.role == Variable::Role::term && !own.is_matched && own.classes != 0;
    const bool is_a_narrow_type =
        own.role == Variable::Role::type && !is_within(*own.grammar, own.places, own.classes);
    if (is_a_found_term || is_a_narrow_type)
      rule_.memberships.push_back(membership(calculus_, *own.grammar, id, own.classes));
  }

  // A term spells the type that has its text.
  void add_annotation(VariableId type) {
    if (rule_.variables[type].role != Variable::Role::type) return;
    const std::optional<VariableId> term =
        variables_.find(rule_.variables[type].name, Variable::Role::term);
    if (!term || !may_spell_a_type(rule_.variables[*term].classes)) return;
    const Premise premise{Demand::annotates, {{.variable = *term}, {.variable = type}}};
    rule_.premises.insert(rule_.premises.begin(), premise);
  }

  // Terms and types may each have a class `t`, with nothing in common.
  bool may_spell_a_type(ClassSet classes) const {
    for (const auto& [name, constructor] : calculus_.grammar.constructors) {
      if (calculus_.type_grammar().constructor(name) == nullptr) continue;
      for (const Production& production : constructor.productions) {
        if (overlap(production.classes, classes)) return true;
      }
    }
    return holds_only_leaves(calculus_.grammar, classes);
  }

  Calculus& calculus_;
  Rule& rule_;
  SchemaReader& reader_;
  RuleVariables& variables_;
};

}  // namespace

void read_premises(const std::vector<Yaml>& premises, Calculus& calculus, Rule& rule,
                   SchemaReader& reader) {
  PremiseReader(calculus, rule, reader).read(premises, std::nullopt);
}

void read_inference(const std::vector<Yaml>& premises, const Yaml& conclusion, Calculus& calculus,
                    Rule& rule) {
  SchemaReader reader(rule);
  PremiseReader(calculus, rule, reader).read(premises, conclusion);
}

}  // namespace certcheck
