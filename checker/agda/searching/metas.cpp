#include "agda/searching/metas.h"

#include <algorithm>

namespace certcheck::agda {

Metas::Metas(const Formalization& formalization, bool typed)
    : formalization_(formalization), typed_(typed) {
  evaluator_.solution = [this](std::uint64_t meta) { return metas_[meta].solution; };
  if (!typed)
    evaluator_.ignores = [this](const Definition& constructor) { return is_type(&constructor); };
}

bool Metas::is_type(const Definition* constructor) const {
  return constructor != nullptr && formalization_.is_object_type(constructor->datatype);
}

Ref Metas::meta(Ref type, std::size_t splits) {
  metas_.push_back({std::move(type), nullptr, locals_.next(), splits});
  return make({.shape = Shape::meta, .number = metas_.size() - 1});
}

Ref Metas::local(const std::string& name, Ref type) {
  Ref made = locals_.fresh(name);
  local_types_[made->number] = std::move(type);
  return made;
}

Ref Metas::global(const std::string& name, Ref type) {
  local_types_[globals_] = std::move(type);
  return make({.shape = Shape::local, .number = globals_++, .text = name});
}

Ref Metas::resolved(const Ref& expr) {
  if (expr->is(Shape::meta) && metas_[expr->number].solution)
    return resolved(apply_to(metas_[expr->number].solution, expr->arguments));
  std::vector<Ref> arguments;
  arguments.reserve(expr->arguments.size());
  for (const Ref& argument : expr->arguments) arguments.push_back(resolved(argument));
  return arguments == expr->arguments ? expr : with_arguments(expr, std::move(arguments));
}

bool Metas::trying(const std::function<bool()>& attempt) {
  const std::size_t changes = trail_.size();
  const std::size_t metas = metas_.size();
  std::vector<Equation> put_off = put_off_;
  if (attempt()) return true;
  for (; trail_.size() > changes; trail_.pop_back())
    metas_[trail_.back().first] = trail_.back().second;
  metas_.resize(metas);
  put_off_ = std::move(put_off);
  return false;
}

bool Metas::unify(const Ref& a, const Ref& b) {
  if (a == b) return true;
  const Evaluator::Head left = head(a);
  const Evaluator::Head right = head(b);
  const Ref& x = left.expr;
  const Ref& y = right.expr;
  if (x->is(Shape::unknown) || y->is(Shape::unknown) ||
      (!typed_ && (is_type(x->head) || is_type(y->head))))
    return true;
  if (x->is(Shape::meta) && y->is(Shape::meta) && x->number == y->number)
    return unify_arguments(x, y);
  if (x->is(Shape::meta) && (!y->is(Shape::meta) || x->number > y->number)) return solve(x, y);
  if (y->is(Shape::meta)) return solve(y, x);
  if (x->binds() || y->binds()) {
    const Ref variable = local("x", make({}));
    if (x->is(Shape::lambda) || y->is(Shape::lambda))
      return unify(apply_to(x, variable), apply_to(y, variable));
    return x->shape == y->shape && unify(x->arguments[0], y->arguments[0]) &&
           unify(open(x, variable), open(y, variable));
  }
  if (left.waiting_for || right.waiting_for) {
    if (!identical(resolved(x), resolved(y))) put_off_.emplace_back(x, y);
    return true;
  }
  if (x->is(Shape::natural) != y->is(Shape::natural)) {
    const auto& [literal, other] = x->is(Shape::natural) ? std::tie(x, y) : std::tie(y, x);
    const Ref unary =
        other->is(Shape::constructor) ? as_constructor(literal, *other->head) : nullptr;
    return unary && unify_arguments(unary, other);
  }
  const bool literal = x->is(Shape::natural) || x->is(Shape::string);
  return x->shape == y->shape && x->number == y->number && x->head == y->head &&
         (!literal || x->text == y->text) && unify_arguments(x, y);
}

bool Metas::unify_arguments(const Ref& a, const Ref& b) {
  return std::ranges::equal(a->arguments, b->arguments,
                            [&](const Ref& x, const Ref& y) { return unify(x, y); });
}

bool Metas::solve(const Ref& flexible, const Ref& value) {
  std::vector<Ref> variables;
  for (const Ref& argument : flexible->arguments) {
    const Ref variable = head(argument).expr;
    const auto repeats = [&](const Ref& earlier) { return earlier->number == variable->number; };
    if (!variable->is(Shape::local) || !variable->arguments.empty() ||
        std::ranges::any_of(variables, repeats)) {
      put_off_.emplace_back(flexible, value);  // it is no pattern
      return true;
    }
    variables.push_back(variable);
  }
  Ref solution = resolved(value);
  if (!admits(flexible->number, variables, solution)) return false;
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable)
    solution = abstract(*variable, solution);
  trail_.emplace_back(flexible->number, metas_[flexible->number]);
  metas_[flexible->number].solution = solution;
  return true;
}

// The occurs check and the scope check. Metavariables in the value inherit this one's horizon.
bool Metas::admits(std::uint64_t meta, const std::vector<Ref>& variables, const Ref& value) {
  const std::uint64_t horizon = metas_[meta].horizon;
  if (value->is(Shape::local) && value->number >= horizon &&
      std::ranges::none_of(
          variables, [&](const Ref& variable) { return variable->number == value->number; })) {
    return false;
  }
  if (value->is(Shape::meta) && value->number == meta) return false;
  if (value->is(Shape::meta) && metas_[value->number].horizon > horizon) {
    trail_.emplace_back(value->number, metas_[value->number]);
    metas_[value->number].horizon = horizon;
  }
  return std::ranges::all_of(
      value->arguments, [&](const Ref& argument) { return admits(meta, variables, argument); });
}

}  // namespace certcheck::agda
