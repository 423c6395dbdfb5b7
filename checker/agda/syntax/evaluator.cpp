#include "agda/syntax/evaluator.h"

#include <algorithm>

namespace certcheck::agda {
namespace {

constexpr std::size_t kLongestUnaryNumeral = 6;  // digits

class ClauseMatch {
 public:
  enum class Outcome { fits, guessed, stuck, fails };  // the worst of the parts counts

  ClauseMatch(Evaluator& evaluator, const Definition::Clause& clause,
              std::span<const Ref> arguments)
      : evaluator_(evaluator), values_(clause.body->loose, make({})) {
    for (std::size_t i = 0; i < clause.patterns.size() && outcome_ != Outcome::fails; ++i)
      match(clause.patterns[i], arguments[i]);
  }

  [[nodiscard]] Outcome outcome() const { return outcome_; }
  [[nodiscard]] std::optional<std::uint64_t> waiting_for() const { return waiting_for_; }
  [[nodiscard]] const std::vector<Ref>& values() const { return values_; }

 private:
  void note(Outcome outcome) { outcome_ = std::max(outcome_, outcome); }

  void match(const Ref& pattern, const Ref& argument) {
    if (pattern->is(Shape::unknown)) return;
    if (pattern->is(Shape::bound)) {
      if (pattern->number < values_.size())
        values_[values_.size() - 1 - pattern->number] = argument;
      return;
    }
    const Definition* wanted = pattern->head;
    if (wanted != nullptr && evaluator_.ignores && evaluator_.ignores(*wanted)) return;
    const Evaluator::Head head = evaluator_.evaluate(argument);
    Ref found = head.expr;
    if (found->is(Shape::unknown)) return note(Outcome::guessed);
    if (found->is(Shape::natural) && pattern->is(Shape::natural))
      return note(found->text == pattern->text ? Outcome::fits : Outcome::fails);
    if (found->is(Shape::natural) && wanted != nullptr) found = as_constructor(found, *wanted);
    if (!found || (found->is(Shape::constructor) && wanted != nullptr && found->head != wanted))
      return note(Outcome::fails);
    if (found->is(Shape::constructor) && wanted != nullptr &&
        found->arguments.size() >= pattern->arguments.size()) {
      const std::size_t parameters = found->arguments.size() - pattern->arguments.size();
      for (std::size_t i = 0; i < pattern->arguments.size(); ++i)
        match(pattern->arguments[i], found->arguments[parameters + i]);
      return;
    }
    // A proof by extensionality never computes, but the only proof of an equation is refl.
    if (wanted != nullptr && wanted->name == "Agda.Builtin.Equality._≡_.refl") return;
    if (found->is(Shape::meta) || head.waiting_for)
      waiting_for_ = found->is(Shape::meta) ? found->number : head.waiting_for;
    note(Outcome::stuck);
  }

  Evaluator& evaluator_;
  std::vector<Ref> values_;
  Outcome outcome_ = Outcome::fits;
  std::optional<std::uint64_t> waiting_for_;
};

// The call's value if a clause gives it one, and otherwise the call, stuck.
Evaluator::Head unfold(Evaluator& evaluator, const Ref& call) {
  using Outcome = ClauseMatch::Outcome;
  Ref guess;
  for (const Definition::Clause& clause : call->head->clauses) {
    if (clause.patterns.size() > call->arguments.size()) break;
    const ClauseMatch match(evaluator, clause, call->arguments);
    if (match.outcome() == Outcome::fails) continue;
    // With an argument erased, a clause counts only if no other could apply.
    if (match.outcome() == Outcome::stuck || guess) return {call, true, match.waiting_for()};
    guess = apply_to(instantiate(clause.body, match.values()),
                     std::span(call->arguments).subspan(clause.patterns.size()));
    if (match.outcome() == Outcome::fits) break;
  }
  return {guess ? guess : call, !guess};
}

Ref without_synonyms(const Ref& type, Locals& locals) {
  const Evaluator::Head head = Evaluator().evaluate(type);
  if (head.stuck) return type;
  if (head.expr->is(Shape::defined)) {  // the relation that a closure is of may be one too
    std::vector<Ref> arguments = head.expr->arguments;
    for (Ref& argument : arguments) {
      if (argument->is(Shape::defined) && argument->head->type &&
          Telescope(argument->head->type).result->is(Shape::sort))
        argument = without_synonyms(argument, locals);
    }
    return with_arguments(head.expr, std::move(arguments));
  }
  if (!head.expr->is(Shape::pi)) return head.expr;
  const Ref variable = locals.fresh(head.expr->text);
  const Ref body = abstract(variable, without_synonyms(open(head.expr, variable), locals));
  return with_arguments(head.expr,
                        {without_synonyms(head.expr->arguments[0], locals), body->arguments[0]});
}

}  // namespace

void unfold_type_synonyms(Signature& signature) {
  Locals locals;
  for (const auto& [name, definition] : signature.definitions()) {
    if (definition.type) signature.entry(name).type = without_synonyms(definition.type, locals);
  }
}

Evaluator::Head Evaluator::evaluate(Ref expr) {
  while (true) {
    const Ref solved = expr->is(Shape::meta) && solution ? solution(expr->number) : nullptr;
    if (solved) {
      expr = apply_to(solved, expr->arguments);
      continue;
    }
    if (!expr->is(Shape::defined) || expr->head->sort != Definition::Sort::function) return {expr};
    if (fuel-- == 0) throw Obstacle("evaluating " + expr->head->name + " takes too long");
    Head head = unfold(*this, expr);
    if (head.stuck) return head;
    expr = head.expr;
  }
}

Ref as_constructor(const Ref& literal, const Definition& constructor) {
  if (!is_natural_type(constructor.datatype) || literal->text.size() > kLongestUnaryNumeral)
    return nullptr;
  const std::size_t value = std::stoul(literal->text);
  if ((value == 0) != (constructor.short_name() == "zero")) return nullptr;
  Expr made{.shape = Shape::constructor, .head = &constructor};
  if (value > 0)
    made.arguments.push_back(make({.shape = Shape::natural, .text = std::to_string(value - 1)}));
  return make(std::move(made));
}

}  // namespace certcheck::agda
