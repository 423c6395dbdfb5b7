#include "core/claims/terms.h"

namespace certcheck {
namespace {

struct Row {
  Stated from;
  Stated to;
};

std::vector<Row> read_rows(const Claim& claim, const Chain& chain) {
  std::vector<Row> rows;
  for (const Yaml& node : claim.required("rows").non_empty_items()) {
    const Fields row(node, {"from", "to"});
    rows.push_back({claim.stated(chain.source().grammar, row.required("from")),
                    claim.stated(chain.target().grammar, row.required("to"))});
  }
  return rows;
}

void require_image_is(Store& store, const Chain& chain, const Row& row, Code code) {
  const Term image = require_image(store, chain, row.from);
  require_equal(code, row.to.where,
                {&chain.source(), row.from.term, &chain.target().grammar, image, row.to.term});
}

}  // namespace

void check_translation(Claim& claim) {
  const Yaml names = claim.required("translation");
  const Chain chain = claim.chain(names, claim.entries_of("with"));
  const std::vector<Row> rows = read_rows(claim, chain);

  require_well_formed(chain);
  for (size_t i = 0; i < rows.size(); ++i) {
    claim.part = {Claim::Part::Sort::row, i + 1};
    require_well_formed(chain.source(), rows[i].from);
    require_well_formed(chain.target(), rows[i].to);
  }
  for (size_t i = 0; i < rows.size(); ++i) {
    claim.part = {Claim::Part::Sort::row, i + 1};
    require_image_is(claim.store, chain, rows[i], Code::wrong_image);
  }
}

void check_substitution(Claim& claim) {
  const Calculus& calculus = claim.calculus();
  const Stated term = claim.term(calculus, "term");
  const Term variable = claim.variable(calculus, claim.required("variable"));
  const Stated value = claim.term(calculus, "value");
  const Stated result = claim.term(calculus, "result");

  for (const Stated& stated : {term, value, result}) require_well_formed(calculus, stated);
  claim.store.refuel();
  const Term computed = replace(claim.store, term.term, variable, value.term);
  require_equal(Code::wrong_result, result.where,
                {&calculus, term.term, &calculus.grammar, computed, result.term});
}

void check_commutation(Claim& claim) {
  Store& store = claim.store;
  const Chain chain = claim.chain(claim.required("translation"), {});
  const Calculus& source = chain.source();
  const Yaml names = claim.optional("value-translation").value_or(claim.required("translation"));
  const Chain for_values = claim.chain(names, {});
  for_values.require_between(source, chain.target(), names);
  const Stated term = claim.term(source, "term");
  const Term variable = claim.variable(source, claim.required("variable"));
  const Stated value = claim.term(source, "value");

  require_well_formed(source, term);
  require_well_formed(source, value);
  store.refuel();
  const Stated substituted{replace(store, term.term, variable, value.term), term.where};
  require_well_formed_result(source, substituted);
  const Term left = require_image(store, chain, substituted);
  const Term terms_image = require_image(store, chain, term);
  const Term values_image = require_image(store, for_values, value);
  const Term right = replace(store, terms_image, variable, values_image);
  require_equal(Code::wrong_image, term.where,
                {&source, term.term, &chain.target().grammar, left, right});
}

void check_residual(Claim& claim) {
  const Yaml strategy = claim.required("strategy");
  const Translation& used = residual_translation(claim.definitions, strategy.text(), strategy);
  const Stated type = claim.term(*used.parameters[0].calculus, "type");
  const Chain chain{.translations = {&used}, .arguments = {type}};
  const Row row{claim.term(*used.source, "term"), claim.term(*used.target, "residual")};

  require_well_formed(chain);
  require_well_formed(*used.source, row.from);
  require_well_formed(*used.target, row.to);
  require_image_is(claim.store, chain, row, Code::wrong_result);
}

const Translation& residual_translation(const Definitions& definitions, std::string_view strategy,
                                        const Place& where) {
  const Translation& named = definitions.translation("residual." + std::string(strategy), where);
  if (named.parameters.size() != 1) where.fail_unknown("strategy", strategy);
  return named;
}

}  // namespace certcheck
