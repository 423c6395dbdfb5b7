#include "agda/exporting/term_export.h"

#include <algorithm>

#include "agda/syntax/agda_text.h"
#include "reader/tokens.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kLongestIndex = 6;  // digits

bool is_usable_name(const std::string& name) {
  return !name.empty() && name != "_" && !is_numeral(name) &&
         name.find_first_of(" ()\".") == std::string::npos;
}

}  // namespace

// One constructor with its arguments, and the binders that its form has introduced so far.
struct TermExporter::Use {
  const TermMap& map;
  Ref expr;
  ByName<Ref> binders = {};
  ByName<std::string> agda_names = {};
};

void throw_stuck(const Ref& expr) {
  if (expr->is(Shape::constructor))
    throw Obstacle("the constructor " + expr->head->name + " is not mapped");
  if (expr->is(Shape::local)) throw Obstacle("it is stuck on the parameter " + expr->text);
  if (expr->head == nullptr)
    throw Obstacle(
        "it is stuck on a pattern-matching λ, or on something that Agda could not infer");
  throw Obstacle(
      "it is stuck on " + expr->head->name +
          (expr->head->sort == Definition::Sort::axiom ? ", which is a postulate or abstract" : ""),
      expr->head);
}

Term TermExporter::term(const Ref& expr, const Bindings& scope) {
  store_.refuel();
  const Ref head = evaluator_.evaluate(expr).expr;
  const auto mapped = formalization_.terms.find(head->head);
  if (mapped == formalization_.terms.end()) throw_stuck(head);
  Use use{mapped->second, head};
  for (const auto& [name, argument] : use.map.arguments) {
    if (argument.position >= head->arguments.size())
      throw Obstacle(head->head->name + " lacks an argument");
  }
  return build(use.map.form, use, scope);
}

Term TermExporter::build(const Form& form, Use& use, const Bindings& scope) {
  if (use.map.arguments.contains(form.head)) return argument(form, use, scope);
  const Constructor* constructor = use.map.calculus->grammar.constructor(form.head);
  if (constructor == nullptr)
    return index(use.expr->arguments[use.map.arguments.at(form.arguments[0].head).position], scope);
  if (constructor->slots.empty() && &form == &use.map.form)
    require_nearest(use, *constructor, scope);

  const std::size_t arity = constructor->children.size();
  std::vector<Term> slots(constructor->slots.size());
  std::vector<std::string> binders;
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const std::size_t slot = constructor->slots[i];
    if (slot >= arity) {
      binders.push_back(form.arguments[i].head);
      use.binders[binders.back()] = locals_.fresh(binders.back());
      continue;
    }
    Bindings inner = scope;
    for (const std::size_t binder : constructor->children[slot].binders)
      inner.push_back({use.binders.at(binders[binder])});
    slots[slot] = build(form.arguments[i], use, inner);
  }
  for (std::size_t i = 0; i < binders.size(); ++i) {
    const std::string& own = use.agda_names[binders[i]];
    slots[arity + i] = store_.free(is_usable_name(own) ? own : binders[i]);
  }
  return store_.make(*constructor, slots);
}

Term TermExporter::argument(const Form& form, Use& use, Bindings scope) {
  const TermMap::Argument& named = use.map.arguments.at(form.head);
  Ref value = use.expr->arguments[named.position];
  for (const Form& operand : form.arguments) {
    if (value->is(Shape::lambda)) use.agda_names[operand.head] = value->text;
    if (!use.binders.contains(operand.head))
      scope.push_back(
          {locals_.fresh(operand.head), false, use.map.calculus->grammar.constant(operand.head)});
    value = apply_to(value, use.binders.contains(operand.head) ? use.binders.at(operand.head)
                                                               : scope.back().local);
  }
  if (named.sort == TermMap::Argument::Sort::term) return term(value, scope);
  value = evaluator_.evaluate(value).expr;
  if (named.sort == TermMap::Argument::Sort::variable) return variable(value, use, scope);
  if (value->is(Shape::natural)) return store_.leaf(Kind::numeral, value->text);
  throw Obstacle("it inspects a variable: " + use.expr->head->short_name() + " has " +
                 to_outline(value) + " where a numeral belongs");
}

Term TermExporter::variable(const Ref& expr, const Use& use, const Bindings& scope) {
  if (!expr->is(Shape::local) || !expr->arguments.empty()) {
    throw Obstacle("it inspects or invents a variable: " + use.expr->head->short_name() + " has " +
                   to_outline(expr) + " where a variable belongs");
  }
  std::uint32_t index = 0;
  for (auto binding = scope.rbegin(); binding != scope.rend(); ++binding) {
    if (binding->local && binding->local->number == expr->number) {
      if (!binding->takes_index)
        throw Obstacle("the calculus has " + expr->text +
                       " as a constant, but it is used as a variable");
      return store_.bound(index);
    }
    index += binding->takes_index ? 1U : 0U;
  }
  return free_variable(expr, use.map.calculus->grammar);
}

Term TermExporter::free_variable(const Ref& local, const Grammar& grammar) {
  return store_.free(grammar.constant(local->text) == nullptr ? local->text : local->text + "″");
}

// A numeral, or any chain of constructors whose last argument is the rest of the chain.
Term TermExporter::index(Ref expr, const Bindings& scope) {
  std::size_t count = 0;
  for (expr = evaluator_.evaluate(expr).expr; !expr->is(Shape::natural); ++count) {
    if (!expr->is(Shape::constructor) || expr->head->datatype == nullptr) throw_stuck(expr);
    const Telescope telescope(expr->head->type);
    if (telescope.binders.empty() ||
        final_head(telescope.binders.back()->arguments[0]) != expr->head->datatype)
      break;
    expr = evaluator_.evaluate(expr->arguments.back()).expr;
  }
  if (expr->is(Shape::natural) && expr->text.size() > kLongestIndex)
    throw Obstacle("the index " + expr->text + " is too large");
  if (expr->is(Shape::natural)) count += std::stoul(expr->text);
  const auto depth = static_cast<std::size_t>(std::ranges::count_if(scope, &Binding::takes_index));
  return count < depth ? store_.bound(static_cast<std::uint32_t>(count))
                       : store_.free("v" + std::to_string(count - depth));
}

// A variable that the calculus has as a constant must be the one that the constant would mean.
void TermExporter::require_nearest(const Use& use, const Constructor& constant,
                                   const Bindings& scope) {
  const auto nearest = std::find_if(scope.rbegin(), scope.rend(), [&](const Binding& binding) {
    return !binding.takes_index && (binding.constant == nullptr || binding.constant == &constant);
  });
  for (const auto& [name, argument] : use.map.arguments) {
    if (argument.sort != TermMap::Argument::Sort::variable) continue;
    const Ref used = evaluator_.evaluate(use.expr->arguments[argument.position]).expr;
    const auto is_it = [&](const Binding& binding) {
      return binding.local && binding.local->number == used->number;
    };
    if (used->is(Shape::local) &&
        (nearest == scope.rend() ? std::ranges::none_of(scope, is_it) : is_it(*nearest)))
      continue;
    throw Obstacle(use.expr->head->short_name() +
                   " refers past the nearest binder of its kind, which " + constant.name +
                   " cannot say");
  }
}

}  // namespace certcheck::agda
