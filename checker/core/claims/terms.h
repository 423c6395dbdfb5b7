// The claims that compute one term and compare it with another.
#pragma once

#include "core/claims/claim.h"

namespace certcheck {

// translation: the image of each row's `from` is its `to`.
inline void check_translation(Claim& claim) {
  const Chain chain = claim.chain(claim.required("translation"), claim.entries_of("with"));
  std::vector<std::pair<Stated, Stated>> rows;
  for (const Yaml& node : claim.required("rows").non_empty_items()) {
    const Fields row(node, {"from", "to"});
    rows.push_back({claim.stated(chain.source().grammar, row.required("from")),
                    claim.stated(chain.target().grammar, row.required("to"))});
  }
  require_well_formed(chain);
  for (claim.part = {"row"}; const auto& [from, to] : rows) {
    ++claim.part.number;
    require_well_formed(chain.source(), from);
    require_well_formed(chain.target(), to);
  }
  for (claim.part = {"row"}; const auto& [from, to] : rows) {
    ++claim.part.number;
    const Term image = require_image(claim.store, chain, from);
    require_equal(Code::wrong_image, chain.source(), from.term, chain.target(), image, to);
  }
}

// substitution: term[value/variable] is the result.
inline void check_substitution(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  const Stated term = claim.term(calculus, "term");
  const Term variable = claim.variable(calculus, claim.required("variable"));
  const Stated value = claim.term(calculus, "value"), result = claim.term(calculus, "result");
  for (const Stated& stated : {term, value, result}) require_well_formed(calculus, stated);
  claim.store.refuel();
  require_equal(Code::wrong_result, calculus, term.term, calculus,
                replace(claim.store, term.term, variable, value.term), result);
}

// commutation: T(M[V/x]) = T(M)[T'(V)/x].
inline void check_commutation(Claim& claim) {
  Store& store = claim.store;
  const Chain chain = claim.chain(claim.required("translation"), {});
  const Calculus& source = chain.source();
  const Yaml names = claim.optional("value-translation").value_or(claim.required("translation"));
  const Chain for_value = claim.chain(names, {});
  for_value.require_between(source, chain.target(), names);
  const Stated term = claim.term(source, "term");
  const Term variable = claim.variable(source, claim.required("variable"));
  const Stated value = claim.term(source, "value");

  for (const Stated& stated : {term, value}) require_well_formed(source, stated);
  store.refuel();
  const Stated substituted{replace(store, term.term, variable, value.term), term.where};
  require_well_formed(source, substituted, true);
  const Term left = require_image(store, chain, substituted);
  const Term image = require_image(store, chain, term);
  const Term right = replace(store, image, variable, require_image(store, for_value, value));
  require_equal(Code::wrong_image, source, term.term, chain.target(), left, {right, term.where});
}

inline auto& residual_translation(const Definitions& all, std::string_view strategy, Place where) {
  const Translation& named = all.translation("residual." + std::string(strategy), where);
  if (named.parameters.size() != 1) where.fail_unknown("strategy", strategy);
  return named;
}

// residual: partial evaluation of the term at the type gives the residual. Each strategy is a
// translation whose one argument is the type.
inline void check_residual(Claim& claim) {
  const Yaml strategy = claim.required("strategy");
  const Translation& used = residual_translation(claim.definitions, strategy.text(), strategy);
  const Chain chain{{&used}, {claim.term(*used.parameters[0].calculus, "type")}};
  const Stated term = claim.term(*used.source, "term");
  const Stated residual = claim.term(*used.target, "residual");
  require_well_formed(chain);
  require_well_formed(*used.source, term);
  require_well_formed(*used.target, residual);
  require_equal(Code::wrong_result, *used.source, term.term, *used.target,
                require_image(claim.store, chain, term), residual);
}

}  // namespace certcheck
