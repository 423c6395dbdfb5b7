// Each part of a rule is visited with the names of the binders around it, and is held to what the
// matcher, the builder and the solver assume of its place.
#include "core/calculi/rule_checks.h"

#include "core/calculi/classes.h"

namespace certcheck {
namespace {

class RuleChecker {
 public:
  explicit RuleChecker(const Rule& rule, const ByName<Function>* shared = nullptr)
      : rule_(rule), shared_(shared) {}

  void as_a_rewrite(bool may_split, bool has_a_right_side = true) {
    may_split_ = may_split;
    for (const Schema& schema : rule_.left) walk(schema, {}, &RuleChecker::on_the_left);
    premises();
    if (has_a_right_side) walk(rule_.right, {}, &RuleChecker::on_the_right);
  }

  // With `keeps_scopes`, a premise must say something of each binder that its terms were under.
  void as_an_inference(bool keeps_scopes) {
    for (const Schema& schema : rule_.left) walk(schema, {}, &RuleChecker::in_the_conclusion);
    keeps_scopes_ = keeps_scopes;
    premises();
  }

 private:
  using Sort = Schema::Sort;
  using Role = Variable::Role;
  using Words = std::vector<std::string>;
  using Visit = void (RuleChecker::*)(const Schema&, const Words&);

  const Variable& variable(const Schema& schema) const { return rule_.variables[schema.variable]; }

  // Visits each part with the names of the binders around it.
  void walk(const Schema& schema, const Words& scope, Visit visit) {
    (this->*visit)(schema, scope);
    const size_t children =
        schema.sort == Sort::construct ? schema.constructor->children.size() : schema.parts.size();
    for (size_t i = 0; i < children; ++i) {
      Words inner = scope;
      if (schema.sort == Sort::construct) {
        for (const size_t binder : schema.constructor->children[i].binders)
          inner.push_back(schema.parts[children + binder].text);
      }
      if (schema.sort == Sort::instantiate && i == 0) inner.push_back(variable(schema).name);
      if (schema.sort == Sort::replace && i < 2 && visit != &RuleChecker::on_the_right)
        inner.push_back(schema.parts[1].text);
      walk(schema.parts[i], inner, visit);
    }
  }

  Words binders_of(const Schema& schema) const {
    if (schema.sort == Sort::instantiate) return {variable(schema).name};
    Words names;
    for (const Schema& part : schema.parts) {
      if (part.sort == Sort::binder) names.push_back(part.text);
    }
    return names;
  }

  Words scope_of(const Variable& own) const {
    Words names;
    for (const size_t name : own.scope) names.push_back(rule_.variables[name].name);
    return names;
  }

  void take_on_the_left(const std::string& word, const Schema& at) {
    if (!on_the_left_.insert(word).second) at.where.fail("two-meanings", {word});
  }

  void on_the_left(const Schema& schema, const Words& scope) {
    for (const std::string& name : binders_of(schema)) take_on_the_left(name, schema);
    if (schema.sort == Sort::run && !may_split_ && !schema.parts[1].parts.empty())
      schema.where.fail("match-after-dots");
    if (schema.sort != Sort::metavariable && schema.sort != Sort::plug) return;
    if (met_.insert(schema.variable).second || schema.sort == Sort::plug)
      return take_on_the_left(variable(schema).name, schema);
    if (scope_of(variable(schema)) != scope)
      schema.where.fail("repeats-under-binders", {schema.text});
  }

  void require_no_capture(const Schema& schema, Words scope, std::string_view place) const {
    for (const std::string& name : binders_of(schema)) {
      const bool is_a_term = std::ranges::any_of(rule_.variables, [&](const Variable& other) {
        return other.name == name && (other.is_matched || other.is_output);
      });
      if (is_a_term || std::ranges::count(scope, name) > 0)
        schema.where.fail("captures", {name, place});
      scope.push_back(name);
    }
  }

  // A binder is always a new variable, so it cannot be one that a premise has found in a term. A
  // fresh one occurs in no term, so there it makes no difference.
  void require_no_premise_finds(const std::string& name, const Schema& at) const {
    const auto is_it = [&](const Variable& other) {
      return other.name == name && other.role == Role::term;
    };
    const auto chooses_it = [&](const Premise& premise) {
      return premise.demand == Demand::fresh && premise.arguments[0].text == name;
    };
    if (std::ranges::any_of(rule_.variables, is_it) &&
        std::ranges::none_of(rule_.premises, chooses_it))
      at.where.fail("captures-what-is-found", {name});
  }

  void on_the_right(const Schema& schema, const Words& scope) {
    require_no_capture(schema, scope, "here");
    for (const std::string& name : binders_of(schema)) require_no_premise_finds(name, schema);
    require_its_calculus(schema);
    if (schema.sort != Sort::calculate) return;
    for (const Schema& operand : schema.parts) {
      if (may_only_be_a_numeral(operand)) continue;
      if (schema.text == "sum") schema.where.fail("adds-no-numeral", {schema.text, operand.text});
      schema.where.fail("takes-no-numeral", {schema.text, operand.text});
    }
  }

  // Only a leaf passes from one calculus to another without a function.
  void require_its_calculus(const Schema& schema) const {
    const Calculus& wanted = *schema.calculus;
    if (schema.sort == Sort::metavariable || schema.sort == Sort::plug) {
      const Variable& own = variable(schema);
      const bool is_a_leaf = own.role == Role::term && holds_only_leaves(*own.grammar, own.classes);
      if (own.grammar != &wanted.grammar && !is_a_leaf)
        schema.where.fail("of-another-calculus", {own.name, own.grammar->name, wanted.name});
    }
    if (schema.function != nullptr && schema.function->gives != &wanted)
      schema.where.fail("gives-another-calculus",
                        {schema.text, schema.function->gives->name, wanted.name});
    const bool names_a_function = wanted.functions.contains(schema.text) ||
                                  (shared_ != nullptr && shared_->contains(schema.text));
    if (schema.sort == Sort::construct && !schema.parts.empty() && names_a_function)
      schema.where.fail("constructor-and-function", {schema.text});
  }

  bool may_only_be_a_numeral(const Schema& operand) const {
    if (operand.sort != Sort::metavariable)
      return operand.kind == Kind::numeral || operand.sort == Sort::calculate ||
             operand.sort == Sort::call;
    const Variable& own = variable(operand);
    return (own.classes & (own.grammar->variables | own.grammar->strings)) == 0 &&
           holds_only_leaves(*own.grammar, own.classes);
  }

  static void require_bound(const Schema& schema, const Words& scope) {
    if (schema.sort == Sort::name && std::ranges::count(scope, schema.text) == 0)
      schema.where.fail("escapes", {schema.text});
  }

  void in_the_conclusion(const Schema& schema, const Words& scope) {
    require_no_capture(schema, scope, "here");
    require_bound(schema, scope);
    if (schema.sort == Sort::metavariable) met_.insert(schema.variable);
  }

  void in_a_condition(const Schema& schema, const Words& scope) {
    require_no_capture(schema, scope, "in a premise");
  }

  void in_a_judgment(const Schema& schema, const Words& scope) {
    in_a_condition(schema, scope);
    if (!keeps_scopes_) return;
    require_bound(schema, scope);
    if (schema.sort != Sort::metavariable || !met_.contains(schema.variable) ||
        variable(schema).role != Role::term)
      return;
    for (const std::string& binder : scope_of(variable(schema))) {
      if (std::ranges::count(scope, binder) > 0) continue;
      schema.where.fail("could-escape-in-premise", {binder, schema.text});
    }
  }

  void premises() {
    for (const Premise& premise : rule_.premises) {
      if (premise.text.empty()) continue;
      Words assumed;
      for (const auto& [name, type] : premise.assumed)
        assumed.push_back(rule_.variables[name].name);
      for (const Schema& argument : premise.arguments)
        walk(argument, assumed,
             premise.text.starts_with(' ') ? &RuleChecker::in_a_condition
                                           : &RuleChecker::in_a_judgment);
      if (premise.demand == Demand::absent || premise.demand == Demand::fresh)
        require_a_variable(premise.arguments[0], premise.demand);
    }
  }

  void require_a_variable(const Schema& schema, Demand demand) const {
    if (!is_variable_name({schema.text, {}, !schema.parts.empty()}, schema.calculus->grammar))
      schema.where.fail("not-a-variable", {schema.text});
    if (demand == Demand::fresh && (schema.sort == Sort::name || variable(schema).is_matched ||
                                    is_numeral({&schema.text.back(), 1})))
      schema.where.fail("fresh-name");
  }

  const Rule& rule_;
  const ByName<Function>* shared_;
  bool may_split_ = false;
  bool keeps_scopes_ = false;
  std::set<std::string> on_the_left_;
  std::set<size_t> met_;  // the variables of the left side or the conclusion, so far
};

void check_clauses(const ByName<Function>& functions, const ByName<Function>* shared) {
  for (const auto& [name, function] : functions) {
    for (const Rule& clause : function.clauses) RuleChecker(clause, shared).as_a_rewrite(false);
  }
}

}  // namespace

void check_rules(const Description& description, const Calculus& calculus) {
  check_clauses(calculus.functions, nullptr);
  for (const auto& [name, judgment] : calculus.judgments) {
    for (const Rule& rule : judgment.rules) {
      RuleChecker(rule).as_an_inference(
          description.variable_types &&
          std::ranges::count(description.typing, rule.name, &SectionItem::name) > 0);
    }
  }
  for (const Rule& rule : calculus.rules) RuleChecker(rule).as_a_rewrite(true);
  for (const Rule& final : calculus.finals) RuleChecker(final).as_a_rewrite(false, false);
  if (!description.subtyping) return;
  const TypeSystem& system = *calculus.types;
  for (const ClassSet place : system.subtyping->classes) {
    if (!is_within(system.grammar, system.main->classes[1], place))
      description.subtyping->fail("not-subtyping");
  }
}

void check_rules(const std::vector<Translation>& translations, const ByName<Function>& functions) {
  check_clauses(functions, &functions);
  for (const Translation& translation : translations) {
    const std::vector<Schema>& left = translation.clause.left;
    for (auto parameter = left.begin() + 1; parameter != left.end(); ++parameter) {
      if (std::ranges::count(left.begin(), parameter, parameter->text, &Schema::text) > 0)
        parameter->where.fail("name-taken", {parameter->text});
    }
    RuleChecker(translation.clause, &functions).as_a_rewrite(false);
  }
}

}  // namespace certcheck
