// typing: the term has the type under the environment, or some type if none is given.
// derivation: the judgment holds of the terms, by the rules that are named, or by any.
#pragma once

#include "core/claims/claim.h"
#include "core/judgments/solver.h"

namespace certcheck {

// `(RULE DERIVATION…)`, with one for each premise that is a judgment, or else a bare `RULE`.
inline void read_derivation(Tokens& tokens, Token token, const Judgment& judgment,
                            std::vector<DerivationNode>& nodes) {
  const bool is_list = token.type == Token::open;
  if (is_list) token = tokens.next();
  const auto rule = std::ranges::find(judgment.rules, token.text, &Rule::name);
  if (rule == judgment.rules.end())
    tokens.at(token.offset).fail_unknown("rule for " + judgment.name, token.text, judgment.rules);
  const auto advance = [&](bool closes) {
    if (is_list) token = tokens.next();
    if (closes == (!is_list || token.type == Token::close)) return;
    const std::string wanted = std::to_string(std::ranges::count_if(rule->premises, is_derived));
    tokens.at(token.offset).fail("derivation-arity", {rule->name, wanted});
  };
  const size_t own = nodes.size();
  nodes.push_back({&*rule});
  for (const Premise& premise : rule->premises)
    if (is_derived(premise))
      advance(false), deeper([&] { read_derivation(tokens, token, *premise.judgment, nodes); });
  advance(true);
  nodes[own].above = nodes.size() - own - 1;
}

inline Environment require_environment(const Calculus& calculus, const StatedTyping& typing) {
  Environment environment;
  for (const auto& [variable, type] : typing.environment) {
    require_in(calculus.types->grammar, calculus.types->variable_types, type, Code::ill_typed);
    environment.emplace(variable, type.term);
  }
  return environment;
}

// For the premises of steps. Only a claim about types requires its types to be well formed.
inline Environment environment_of(const StatedTyping& typing) {
  Environment environment;
  for (const auto& [variable, type] : typing.environment) environment.emplace(variable, type.term);
  return environment;
}

// One judgment may serve several classes, though its form names only one.
inline bool has_a_rule_for_its_head(const Judgment& judgment, Term term) {
  return std::ranges::any_of(judgment.rules, [&](const Rule& rule) {
    const Schema& subject = rule.left[0];
    if (subject.sort != Schema::Sort::metavariable)
      return subject.constructor != nullptr && subject.constructor == term.constructor();
    return (term.classes(*judgment.grammars[0]) & rule.variables[subject.variable].classes) != 0;
  });
}

inline void require_type(Store& store, const Calculus& in, const StatedTyping& given, Stated term) {
  const Stated type = given.type;
  Facts facts{.calculus = &in, .term = term.term, .stated = type.term};
  facts.environment = require_environment(in, given);
  if (type.term) require_in(in.types->grammar, in.types->main->classes[1], type, Code::ill_typed);
  if (has_type(store, *in.types, facts.environment, term.term, type.term)) return;
  // That the judgment is not about such terms does not make one ill typed.
  if (!has_a_rule_for_its_head(*in.types->main, term.term))
    require_in(in.grammar, in.types->main->classes[0], term);
  throw Rejection(Code::ill_typed, term.where, facts);
}

inline void check_typing(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  claim.types(claim.required("calculus"));
  const Stated term = claim.term(calculus, "term");
  const StatedTyping typing = claim.typing();
  require_well_formed(calculus, term);
  require_type(claim.store, calculus, typing, term);
}

inline void check_derivation(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  const Yaml name = claim.required("judgment");
  const Judgment& judgment = name.look_up(calculus.name + " judgment", calculus.judgments);
  const std::vector<Yaml> nodes = claim.required("of").one_or_more();
  if (const size_t arity = judgment.grammars.size(); nodes.size() != arity)
    claim.required("of").fail("judgment-arity", {judgment.name, std::to_string(arity)});
  const StatedTyping typing = claim.typing();
  Statement statement{&judgment};
  if (const std::optional<Yaml> by = claim.optional("by")) {
    Tokens tokens{by->text(), *by};
    read_derivation(tokens, tokens.next(), judgment, statement.derivation);
    tokens.require_end();
  }
  for (size_t i = 0; i < nodes.size(); ++i)
    statement.terms.push_back(claim.stated(*judgment.grammars[i], nodes[i]).term);

  for (size_t i = 0; i < nodes.size(); ++i)
    require_in(*judgment.grammars[i], judgment.classes[i], {statement.terms[i], nodes[i].offset()});
  const Environment environment = require_environment(calculus, typing);
  claim.store.refuel();
  Goals goals(claim.store, calculus, environment);
  goals.pose(statement);
  if (is_derivable(goals)) return;
  throw Rejection(Code::no_derivation, claim.optional("by").value_or(nodes[0]).offset(),
                  {.calculus = &calculus, .environment = environment, .statement = statement});
}

}  // namespace certcheck
