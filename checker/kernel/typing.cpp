#include "kernel/typing.h"

#include "kernel/solver.h"

namespace certcheck {

TypeSystem::TypeSystem(const Calculus& calculus, std::unique_ptr<Grammar> own)
    : calculus(calculus),
      own_grammar(std::move(own)),
      grammar(own_grammar ? *own_grammar : calculus.grammar) {}

Cell pose_typing(Goals& goals, const TypeSystem& system, Term term, Term type) {
  Unifier& unifier = goals.unifier();
  const Cell own = type && system.subtyping == nullptr ? unifier.given(type) : unifier.unknown();
  if (type && system.subtyping != nullptr)
    goals.push({Demand::judgment, system.subtyping, {own, unifier.given(type)}});
  goals.push({Demand::judgment, system.main, {unifier.given(term), own}});
  return own;
}

bool has_type(Store& store, const TypeSystem& system, const Environment& environment, Term term,
              Term type) {
  store.refuel();
  Goals goals(store, system.calculus, environment);
  pose_typing(goals, system, term, type);
  return Solver(store, goals).next();
}

Cells pose_statement(Goals& goals, const Statement& statement) {
  Goal goal{Demand::judgment, statement.judgment};
  for (const Term term : statement.terms)
    goal.arguments.push_back(term ? goals.unifier().given(term) : goals.unifier().unknown());
  if (!statement.derivation.empty()) goal.guide = statement.derivation.data();
  goals.follow(statement.derivation);
  goals.push(goal);
  return goal.arguments;
}

bool holds(Store& store, const Calculus& calculus, const Environment& environment,
           const Statement& statement) {
  store.refuel();
  Goals goals(store, calculus, environment);
  pose_statement(goals, statement);
  return Solver(store, goals).next();
}

}  // namespace certcheck
