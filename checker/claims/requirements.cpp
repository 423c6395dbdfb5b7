#include "claims/requirements.h"

#include "kernel/translation.h"
#include "kernel/well_formed.h"

namespace certcheck {

void require_in(const Grammar& grammar, ClassSet wanted, const Stated& stated, Code code) {
  if ((stated.term.classes(grammar) & wanted) == 0)
    throw Rejection(code, stated.where, fault::OutsideGrammar{&grammar, stated.term, wanted});
  if (misplaced_variable(grammar, stated.term))
    throw Rejection(code, stated.where, fault::OutsideGrammar{&grammar, stated.term});
}

void require_well_formed(const Calculus& calculus, const Stated& stated, const Part& part) {
  if (well_formed(calculus.grammar, stated.term)) return;
  throw Rejection(Code::ill_formed, stated.where,
                  fault::OutsideGrammar{&calculus.grammar, stated.term}, part);
}

void require_result_well_formed(const Calculus& calculus, const Stated& result, const Part& part) {
  if (well_formed(calculus.grammar, result.term)) return;
  throw Rejection(Code::ill_formed, result.where,
                  fault::OutsideGrammar{&calculus.grammar, result.term, 0, true}, part);
}

void require_well_formed(const Chain& chain) {
  auto argument = chain.arguments.begin();
  for (const Translation* translation : chain.translations) {
    const Pattern& pattern = translation->clause.pattern;
    for (std::size_t i = 0; i < translation->parameters.size() && argument != chain.arguments.end();
         ++i, ++argument) {
      if (!argument->term) continue;
      const Calculus& calculus = *translation->parameters[i].calculus;
      require_well_formed(calculus, *argument);
      const ClassSet wanted = pattern.nodes[pattern.roots[i + 1]].classes;
      if (wanted != 0) require_in(calculus.grammar, wanted, *argument, Code::ill_formed);
    }
  }
}

Replay require_step(Store& store, const Calculus& calculus, Term term, const StatedStep& stated,
                    const Part& part) {
  const Replay replayed = replay(store, calculus, term, stated.step);
  const auto reject = [&](Code code) {
    return Rejection(code, stated.where, fault::BadStep{&calculus, term, stated.step}, part);
  };
  switch (replayed.outcome) {
    case Replay::Outcome::no_redex:
      throw reject(Code::no_redex);
    case Replay::Outcome::wrong_result:
      throw reject(Code::wrong_result);
    case Replay::Outcome::ambiguous:
      throw reject(Code::ambiguous);
    case Replay::Outcome::stepped:
      break;
  }
  // Only a faulty calculus leaves its grammar. The test is a bit that the node has cached.
  if (!has_a_class(calculus.grammar, replayed.result)) {
    require_result_well_formed(calculus, {replayed.result, stated.where}, part);
  }
  return replayed;
}

Environment require_environment(const Calculus& calculus, const StatedTyping& typing) {
  Environment environment;
  for (const auto& [variable, type] : typing.environment) {
    require_in(calculus.types->grammar, calculus.types->variable_types, type, Code::ill_typed);
    environment.emplace(variable, type.term);
  }
  return environment;
}

void require_type(Store& store, const Calculus& calculus, const StatedTyping& typing,
                  const Stated& term, const Part& part) {
  const TypeSystem& system = *calculus.types;
  const Environment environment = require_environment(calculus, typing);
  const Stated& type = typing.type;
  if (type.term) require_in(system.grammar, system.main->classes[1], type, Code::ill_typed);
  if (has_type(store, system, environment, term.term, type.term)) return;
  throw Rejection(Code::ill_typed, term.where,
                  fault::Untypable{&calculus, environment, term.term, type.term}, part);
}

Term require_image(Store& store, const Chain& chain, const Stated& input, const Part& part) {
  std::vector<Term> arguments;
  for (const Stated& argument : chain.arguments) arguments.push_back(argument.term);
  Term term = input.term;
  for (const Translation* translation : chain.translations) {
    try {
      term = translate(store, *translation, term, arguments);
    } catch (const NoClause& cause) {
      throw Rejection(Code::undefined, input.where, fault::Undefined{translation, term, cause},
                      part);
    }
    require_result_well_formed(*translation->target, {term, input.where}, part);
    const std::size_t used = std::min(arguments.size(), translation->parameters.size());
    arguments.erase(arguments.begin(), arguments.begin() + static_cast<std::ptrdiff_t>(used));
  }
  return term;
}

}  // namespace certcheck
