#include "agda/syntax/expr.h"

#include <algorithm>

namespace certcheck::agda {
namespace {

std::uint64_t binders_over(const Expr& expr, std::size_t argument) {
  return expr.binds() && argument + 1 == expr.arguments.size() ? 1 : 0;
}

Ref instantiate_at(const Ref& expr, std::span<const Ref> values, std::uint64_t depth) {
  if (expr->loose <= depth) return expr;
  std::vector<Ref> arguments;
  arguments.reserve(expr->arguments.size());
  for (const Ref& argument : expr->arguments) {
    arguments.push_back(
        instantiate_at(argument, values, depth + binders_over(*expr, arguments.size())));
  }
  if (!expr->is(Shape::bound) || expr->number < depth)
    return with_arguments(expr, std::move(arguments));
  const std::uint64_t index = expr->number - depth;
  if (index >= values.size()) return make({.shape = Shape::opaque});
  return apply_to(values[values.size() - 1 - index], arguments);
}

// Under a binder, an argument may have loose indices. These two are β-reduction for that case.
Ref raise(const Ref& expr, std::uint64_t by, std::uint64_t depth) {
  if (expr->loose <= depth || by == 0) return expr;
  Expr raised = *expr;
  if (expr->is(Shape::bound) && expr->number >= depth) raised.number += by;
  for (std::size_t i = 0; i < raised.arguments.size(); ++i) {
    raised.arguments[i] = raise(raised.arguments[i], by, depth + binders_over(*expr, i));
  }
  return make(std::move(raised));
}

Ref beta(const Ref& body, const Ref& value, std::uint64_t depth) {
  if (body->loose <= depth) return body;
  Expr result = *body;
  for (std::size_t i = 0; i < result.arguments.size(); ++i) {
    result.arguments[i] = beta(result.arguments[i], value, depth + binders_over(*body, i));
  }
  if (body->is(Shape::bound) && body->number == depth)
    return apply_to(raise(value, depth, 0), result.arguments);
  if (body->is(Shape::bound) && body->number > depth) --result.number;
  return make(std::move(result));
}

Ref abstract_at(const Ref& expr, std::uint64_t local, std::uint64_t depth) {
  const bool is_it = expr->is(Shape::local) && expr->number == local;
  if (expr->arguments.empty() && !is_it) return expr;
  Expr result = *expr;
  bool changed = is_it;
  for (std::size_t i = 0; i < result.arguments.size(); ++i) {
    result.arguments[i] = abstract_at(expr->arguments[i], local, depth + binders_over(*expr, i));
    changed = changed || result.arguments[i] != expr->arguments[i];
  }
  if (is_it) {
    result.shape = Shape::bound;
    result.number = depth;
  }
  return changed ? make(std::move(result)) : expr;
}

}  // namespace

Ref make(Expr expr) {
  expr.loose = expr.is(Shape::bound) ? expr.number + 1 : 0;
  for (std::size_t i = 0; i < expr.arguments.size(); ++i) {
    const std::uint64_t loose = expr.arguments[i]->loose;
    expr.loose = std::max(expr.loose, loose - std::min(loose, binders_over(expr, i)));
  }
  return std::make_shared<const Expr>(std::move(expr));
}

Ref with_arguments(const Ref& expr, std::vector<Ref> arguments) {
  return make(
      {expr->shape, expr->number, expr->head, expr->text, std::move(arguments), expr->visibility});
}

Ref apply_to(const Ref& function, std::span<const Ref> arguments) {
  if (arguments.empty()) return function;
  if (function->is(Shape::lambda))
    return apply_to(beta(function->arguments[0], arguments[0], 0), arguments.subspan(1));
  if (function->shape > Shape::defined) return function;
  std::vector<Ref> all = function->arguments;
  all.insert(all.end(), arguments.begin(), arguments.end());
  return with_arguments(function, std::move(all));
}

Ref instantiate(const Ref& expr, std::span<const Ref> values) {
  return instantiate_at(expr, values, 0);
}

Ref abstract(const Ref& local, const Ref& body, Visibility visibility) {
  return make({.shape = Shape::lambda,
               .text = local->text,
               .arguments = {abstract_at(body, local->number, 0)},
               .visibility = visibility});
}

bool mentions(const Ref& expr, std::uint64_t index) {
  if (expr->loose <= index) return false;
  if (expr->is(Shape::bound) && expr->number == index) return true;
  for (std::size_t i = 0; i < expr->arguments.size(); ++i) {
    if (mentions(expr->arguments[i], index + binders_over(*expr, i))) return true;
  }
  return false;
}

void for_each_part(const Ref& expr, const std::function<void(const Ref&)>& visit) {
  visit(expr);
  for (const Ref& argument : expr->arguments) for_each_part(argument, visit);
}

bool identical(const Ref& a, const Ref& b) {
  const bool literal = a->is(Shape::natural) || a->is(Shape::string);
  return a == b || (a->shape == b->shape && a->number == b->number && a->head == b->head &&
                    (!literal || a->text == b->text) &&
                    std::ranges::equal(a->arguments, b->arguments, identical));
}

Telescope::Telescope(Ref type) : result(std::move(type)) {
  for (; result->is(Shape::pi); result = binders.back()->arguments[1]) binders.push_back(result);
}

}  // namespace certcheck::agda
