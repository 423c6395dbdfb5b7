// typing: the term has the type under the environment, or some type if none is given.
// derivation: the judgment holds of the terms, by the rules that are named, or by any.
#include "core/claims/claim.h"

namespace certcheck {
namespace {

const Grammar& types_of(const Calculus& calculus, const Yaml& where) {
  if (!calculus.types) where.fail("untyped", {calculus.name});
  return calculus.types->grammar;
}

// `(RULE DERIVATION…)`, with one for each premise that is a judgment, or else a bare `RULE`.
std::vector<DerivationNode> read_derivation(const Yaml& node, const Judgment& judgment) {
  Tokens tokens(node.text(), node);
  std::vector<DerivationNode> nodes;
  // What is to come: a derivation of a judgment for the rule of some node, or else that rule's `)`.
  for (std::vector<std::pair<const Judgment*, std::size_t>> expected{{&judgment, 0}};
       !expected.empty();) {
    const auto [wanted, parent] = expected.back();
    expected.pop_back();
    Token token = tokens.next();
    if (!nodes.empty() && (token.type == Token::Type::close) != (wanted == nullptr))
      tokens.at(token.offset)
          .fail("derivation-arity",
                {nodes[parent].rule->name,
                 std::to_string(std::ranges::count_if(nodes[parent].rule->premises, is_derived))});
    if (wanted == nullptr) {
      nodes[parent].above = nodes.size() - parent - 1;
      continue;
    }
    const bool is_list = token.type == Token::Type::open;
    if (is_list) token = tokens.next();
    const auto rule = std::ranges::find(wanted->rules, token.text, &Rule::name);
    if (rule == wanted->rules.end())
      tokens.at(token.offset).fail_unknown("rule for " + wanted->name, token.text, wanted->rules);
    if (is_list) expected.emplace_back(nullptr, nodes.size());
    for (auto premise = rule->premises.rbegin(); premise != rule->premises.rend(); ++premise) {
      if (is_derived(*premise) && !is_list)
        tokens.at(token.offset)
            .fail("derivation-arity",
                  {rule->name, std::to_string(std::ranges::count_if(rule->premises, is_derived))});
      if (is_derived(*premise)) expected.emplace_back(premise->judgment, nodes.size());
    }
    nodes.push_back({&*rule});
  }
  tokens.require_end();
  return nodes;
}

}  // namespace

StatedTyping Claim::typing() const {
  StatedTyping typing;
  std::set<std::string_view> seen;
  for (const auto& [key, type] : entries_of("env")) {
    const Term name = variable(calculus(), key);
    if (!seen.insert(name.text()).second) key.fail("repeated-key", {name.text()});
    typing.environment.emplace_back(name, stated(types_of(calculus(), type), type));
  }
  if (const std::optional<Yaml> type = optional("type"))
    typing.type = stated(types_of(calculus(), *type), *type);
  return typing;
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
                  const Stated& term) {
  const TypeSystem& system = *calculus.types;
  const Environment environment = require_environment(calculus, typing);
  if (typing.type.term)
    require_in(system.grammar, system.main->classes[1], typing.type, Code::ill_typed);
  if (!has_type(store, system, environment, term.term, typing.type.term))
    throw Rejection(Code::ill_typed, term.where,
                    {.calculus = &calculus,
                     .term = term.term,
                     .stated = typing.type.term,
                     .environment = environment});
}

void check_typing(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  types_of(calculus, claim.required("calculus"));
  const Stated term = claim.term(calculus, "term");
  const StatedTyping typing = claim.typing();
  require_well_formed(calculus, term);
  require_type(claim.store, calculus, typing, term);
}

void check_derivation(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  const Judgment& judgment =
      claim.required("judgment").look_up(calculus.name + " judgment", calculus.judgments);
  const std::vector<Yaml> nodes = claim.required("of").one_or_more();
  if (nodes.size() != judgment.grammars.size())
    claim.required("of").fail("judgment-arity",
                              {judgment.name, std::to_string(judgment.grammars.size())});
  const StatedTyping typing = claim.typing();
  Statement statement{&judgment};
  if (claim.optional("by")) statement.derivation = read_derivation(claim.required("by"), judgment);
  for (std::size_t i = 0; i < nodes.size(); ++i)
    statement.terms.push_back(claim.stated(*judgment.grammars[i], nodes[i]).term);

  for (std::size_t i = 0; i < nodes.size(); ++i)
    require_in(*judgment.grammars[i], judgment.classes[i], {statement.terms[i], nodes[i].offset()},
               Code::ill_formed);
  const Environment environment = require_environment(calculus, typing);
  if (!holds(claim.store, calculus, environment, statement))
    throw Rejection(Code::no_derivation, claim.optional("by").value_or(nodes[0]).offset(),
                    {.calculus = &calculus, .environment = environment, .statement = statement});
}

}  // namespace certcheck
