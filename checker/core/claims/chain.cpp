#include "core/claims/chain.h"

#include <algorithm>

#include "core/terms/term_reader.h"

namespace certcheck {

void Chain::append(const Translation& next, const Place& where) {
  if (!translations.empty() && &target() != next.source)
    where.fail("broken-chain", {next.name, next.source->name, target().name});
  translations.push_back(&next);
}

void Chain::require_between(const Calculus& from, const Calculus& to, const Place& where) const {
  if (&source() != &from || &target() != &to)
    where.fail("wrong-ends", {source().name, target().name, from.name, to.name});
}

std::vector<Chain::Parameter> Chain::parameters() const {
  std::vector<Parameter> all;
  for (const Translation* translation : translations) {
    for (size_t i = 0; i < translation->parameters.size(); ++i) all.push_back({translation, i});
  }
  return all;
}

ByName<size_t> Chain::positions() const {
  const std::vector<Parameter> all = parameters();
  ByName<size_t> by_name;
  for (size_t position = 0; position < all.size(); ++position) {
    std::string key = all[position].declared().name;
    while (by_name.contains(key)) key = all[position].owner->name + "." + key;
    by_name.emplace(key, position);
  }
  for (size_t position = 0; position < all.size(); ++position)
    by_name.emplace(all[position].owner->name + "." + all[position].declared().name, position);
  return by_name;
}

void Chain::read_arguments(Store& store, const Entries& with, const Place& where) {
  const std::vector<Parameter> all = parameters();
  const ByName<size_t> known = positions();
  std::vector<std::optional<Yaml>> given(all.size());
  for (const auto& [key, value] : with)
    given[key.look_up(translations[0]->name + " parameter", known)] = value;
  arguments.assign(all.size(), {});
  for (size_t position = 0; position < all.size(); ++position) {
    const Translation::Parameter& declared = all[position].declared();
    if (const std::optional<Yaml>& node = given[position]) {
      arguments[position] = {read_term(store, declared.calculus->grammar, *node), node->offset()};
    } else if (!declared.fallback) {
      where.fail("missing-argument", {all[position].owner->name, declared.name});
    }
  }
}

void require_well_formed(const Chain& chain) {
  const std::vector<Chain::Parameter> all = chain.parameters();
  assert(chain.arguments.size() <= all.size());
  for (size_t position = 0; position < chain.arguments.size(); ++position) {
    const Stated& argument = chain.arguments[position];
    if (!argument.term) continue;
    const Calculus& calculus = *all[position].declared().calculus;
    require_well_formed(calculus, argument);
    const Rule& clause = all[position].owner->clause;
    const Schema& pattern = clause.left[1 + all[position].number];
    if (pattern.sort == Schema::Sort::metavariable)
      require_in(calculus.grammar, clause.variables[pattern.variable].classes, argument);
  }
}

Term require_image(Store& store, const Chain& chain, Stated input) {
  Terms all;
  for (const Stated& argument : chain.arguments) all.push_back(argument.term);
  std::span<const Term> arguments = all;
  Term term = input.term;
  for (const Translation* translation : chain.translations) {
    try {
      term = translate(store, *translation, term, arguments);
    } catch (const NoClause& cause) {
      throw Rejection(Code::undefined, input.where, Undefined{cause, translation, term});
    }
    require_well_formed_result(*translation->target, {term, input.where});
    arguments = arguments.subspan(std::min(arguments.size(), translation->parameters.size()));
  }
  return term;
}

}  // namespace certcheck
