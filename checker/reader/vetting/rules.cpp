// Rules in which a word has two meanings, a variable may be captured, or a term is of another
// calculus than its place.
#include "reader/suggest.h"
#include "reader/vetting/vetting.h"

namespace certcheck {
namespace {

using Sort = Schema::Sort;
using Role = Variable::Role;
using Words = std::vector<std::string>;

class RuleVetter {
 public:
  explicit RuleVetter(const Rule& rule, const ByName<Function>* shared = nullptr)
      : rule_(rule), shared_(shared) {}

  void as_a_rewrite(bool may_split, bool has_a_right_side = true) {
    may_split_ = may_split;
    for (const Schema& schema : rule_.left) walk(schema, {}, &RuleVetter::on_the_left);
    premises();
    if (has_a_right_side) walk(rule_.right, {}, &RuleVetter::on_the_right);
  }

  // With `keeps_scopes`, a premise must say something of each binder that its terms were under.
  void as_an_inference(bool keeps_scopes) {
    for (const Schema& schema : rule_.left) walk(schema, {}, &RuleVetter::in_the_conclusion);
    keeps_scopes_ = keeps_scopes;
    premises();
  }

 private:
  using Visit = void (RuleVetter::*)(const Schema&, const Words&);

  [[nodiscard]] const Variable& variable(const Schema& schema) const {
    return rule_.variables[schema.variable];
  }

  // Visits each part with the names of the binders around it.
  void walk(const Schema& schema, const Words& scope, Visit visit) {
    (this->*visit)(schema, scope);
    const std::size_t children =
        schema.sort == Sort::construct ? schema.constructor->children.size() : schema.parts.size();
    for (std::size_t i = 0; i < children; ++i) {
      Words inner = scope;
      if (schema.sort == Sort::construct) {
        for (const std::size_t binder : schema.constructor->children[i].binders)
          inner.push_back(schema.parts[children + binder].text);
      }
      if (schema.sort == Sort::instantiate && i == 0) inner.push_back(variable(schema).name);
      if (schema.sort == Sort::replace && i < 2 && visit != &RuleVetter::on_the_right)
        inner.push_back(schema.parts[1].text);
      walk(schema.parts[i], inner, visit);
    }
  }

  [[nodiscard]] Words binders_of(const Schema& schema) const {
    if (schema.sort == Sort::instantiate) return {variable(schema).name};
    Words names;
    for (const Schema& part : schema.parts) {
      if (part.sort == Sort::binder) names.push_back(part.text);
    }
    return names;
  }

  [[nodiscard]] Words scope_of(const Variable& own) const {
    Words names;
    for (const std::size_t name : own.scope) names.push_back(rule_.variables[name].name);
    return names;
  }

  void take_on_the_left(const std::string& word, const Schema& at) {
    if (!on_the_left_.insert(word).second)
      at.where.fail(quote(word) +
                    " has two meanings on the left side, so one could capture the other");
  }

  void on_the_left(const Schema& schema, const Words& scope) {
    for (const std::string& name : binders_of(schema)) take_on_the_left(name, schema);
    if (schema.sort == Sort::run && !may_split_ && !schema.parts[1].parts.empty())
      schema.where.fail(
          "only a rule can match something after `...`; here, take a sequence apart from its "
          "front");
    if (schema.sort != Sort::metavariable && schema.sort != Sort::plug) return;
    if (met_.insert(schema.variable).second || schema.sort == Sort::plug)
      return take_on_the_left(variable(schema).name, schema);
    if (scope_of(variable(schema)) != scope)
      schema.where.fail(quote(schema.text) + " repeats under other binders");
  }

  void require_no_capture(const Schema& schema, Words scope, std::string_view place) const {
    for (const std::string& name : binders_of(schema)) {
      const bool is_a_term = std::ranges::any_of(rule_.variables, [&](const Variable& other) {
        return other.name == name && (other.is_matched || other.is_output);
      });
      if (is_a_term || std::ranges::count(scope, name) > 0)
        schema.where.fail("binding " + quote(name) + std::string(place) +
                          " would capture the other " + quote(name));
      scope.push_back(name);
    }
  }

  void on_the_right(const Schema& schema, const Words& scope) {
    require_no_capture(schema, scope, " here");
    const Calculus& wanted = *schema.calculus;
    const auto require_of = [&](bool holds, const std::string& says, const std::string& found) {
      if (!holds) schema.where.fail(says + found + ", but " + wanted.name + " is needed here");
    };
    if (schema.sort == Sort::metavariable || schema.sort == Sort::plug) {
      const Variable& own = variable(schema);
      require_of(own.grammar == &wanted.grammar ||
                     (own.role == Role::term && holds_only_leaves(*own.grammar, own.classes)),
                 quote(own.name) + " is of ", own.grammar->name);
    }
    if (schema.function != nullptr)
      require_of(schema.function->gives == &wanted, quote(schema.text) + " gives ",
                 schema.function->gives->name);
    if (schema.sort == Sort::construct && !schema.parts.empty() &&
        (wanted.functions.contains(schema.text) ||
         (shared_ != nullptr && shared_->contains(schema.text))))
      schema.where.fail(quote(schema.text) + " is a constructor and a function");
    if (schema.sort != Sort::calculate) return;
    for (const Schema& operand : schema.parts) {
      if (!may_only_be_a_numeral(operand))
        schema.where.fail(quote(schema.text) + (schema.text == "sum" ? " adds" : " takes") +
                          " numerals, and " + quote(operand.text) + " may be something else");
    }
  }

  [[nodiscard]] bool may_only_be_a_numeral(const Schema& operand) const {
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
    require_no_capture(schema, scope, " here");
    require_bound(schema, scope);
    if (schema.sort == Sort::metavariable) met_.insert(schema.variable);
  }

  void in_a_condition(const Schema& schema, const Words& scope) {
    require_no_capture(schema, scope, " in a premise");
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
      schema.where.fail("the variable " + quote(binder) + " could escape in " + quote(schema.text) +
                        ": bind it again, substitute for it, or put the premise in `(assume " +
                        binder + " TYPE …)`");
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
             premise.text.starts_with(' ') ? &RuleVetter::in_a_condition
                                           : &RuleVetter::in_a_judgment);
      if (premise.demand == Demand::absent || premise.demand == Demand::fresh)
        vet_variable(premise.arguments[0], premise.demand);
    }
  }

  void vet_variable(const Schema& schema, Demand demand) const {
    if (!is_variable_name({schema.text, {}, !schema.parts.empty()}, schema.calculus->grammar))
      schema.where.fail(quote(schema.text) + " must name a variable");
    if (demand == Demand::fresh && (schema.sort == Sort::name || variable(schema).is_matched ||
                                    is_numeral({&schema.text.back(), 1})))
      schema.where.fail(
          "a fresh variable needs a name of its own, with no digit at its end; to open a binder x "
          "with it, write `(subst M x y)`");
  }

  const Rule& rule_;
  const ByName<Function>* shared_;
  bool may_split_ = false;
  bool keeps_scopes_ = false;
  std::set<std::string> on_the_left_;
  std::set<std::size_t> met_;  // the variables of the left side or the conclusion, so far
};

void vet_clauses(const ByName<Function>& functions, const ByName<Function>* shared) {
  for (const auto& [name, function] : functions) {
    for (const Rule& clause : function.clauses) RuleVetter(clause, shared).as_a_rewrite(false);
  }
}

}  // namespace

void vet_rules(const Description& description, const Calculus& calculus) {
  vet_clauses(calculus.functions, nullptr);
  for (const auto& [name, judgment] : calculus.judgments) {
    for (const Rule& rule : judgment.rules) {
      RuleVetter(rule).as_an_inference(
          description.variable_types &&
          std::ranges::count(description.typing, rule.name, &SectionItem::name) > 0);
    }
  }
  for (const Rule& rule : calculus.rules) RuleVetter(rule).as_a_rewrite(true);
  for (const Rule& final : calculus.finals) RuleVetter(final).as_a_rewrite(false, false);
  if (!description.subtyping) return;
  const TypeSystem& system = *calculus.types;
  for (const ClassSet place : system.subtyping->classes) {
    if (!is_within(system.grammar, system.main->classes[1], place))
      description.subtyping->fail("not-subtyping");
  }
}

void vet_rules(const std::vector<Translation>& translations, const ByName<Function>& functions) {
  vet_clauses(functions, &functions);
  for (const Translation& translation : translations) {
    const std::vector<Schema>& left = translation.clause.left;
    for (auto parameter = left.begin() + 1; parameter != left.end(); ++parameter) {
      if (std::ranges::count(left.begin(), parameter, parameter->text, &Schema::text) > 0)
        parameter->where.fail(quote(parameter->text) + " is taken");
    }
    RuleVetter(translation.clause, &functions).as_a_rewrite(false);
  }
}

}  // namespace certcheck
