// Translations applied from left to right, with their arguments.
#pragma once

#include "core/claims/rejection.h"
#include "core/terms/term_reader.h"

namespace certcheck {

struct Chain {
  const Calculus& source() const { return *translations.front()->source; }
  const Calculus& target() const { return *translations.back()->target; }

  void append(const Translation& next, const Place& where) {
    if (!translations.empty() && &target() != next.source)
      where.fail("broken-chain", {next.name, next.source->name, target().name});
    translations.push_back(&next);
  }

  // Each with its number among its translation's.
  std::vector<std::pair<const Translation*, std::size_t>> parameters() const {
    std::vector<std::pair<const Translation*, std::size_t>> all;
    for (const Translation* one : translations)
      for (std::size_t i = 0; i < one->parameters.size(); ++i) all.emplace_back(one, i);
    return all;
  }

  // The position of each argument: by its parameter's name, and by `TRANSLATION.NAME`. A name that
  // an earlier parameter has taken gets its translation's in front, as often as needed.
  ByName<std::size_t> positions() const {
    ByName<std::size_t> all, qualified;
    for (const auto& [one, i] : parameters()) {
      std::string key = one->parameters[i].name;
      qualified.emplace(one->name + "." + key, all.size());
      while (!all.emplace(key, all.size()).second) key = one->name + "." + key;
    }
    return all.merge(qualified), all;
  }

  void read_arguments(Store& store, const Entries& with, const Place& where) {
    const ByName<std::size_t> known = positions();
    std::vector<std::optional<Yaml>> given(known.size());
    for (const auto& [key, value] : with)
      given[key.look_up(translations[0]->name + " parameter", known)] = value;
    for (arguments.clear(); const auto& [one, i] : parameters()) {
      const auto& [name, calculus, fallback] = one->parameters[i];
      const std::optional<Yaml>& node = given[arguments.size()];
      if (!node && !fallback) where.fail("missing-argument", {one->name, name});
      arguments.push_back(node ? Stated{read_term(store, calculus->grammar, *node), node->offset()}
                               : Stated());
    }
  }

  void require_between(const Calculus& from, const Calculus& to, const Place& where) const {
    if (&source() != &from || &target() != &to)
      where.fail("wrong-ends", {source().name, target().name, from.name, to.name});
  }

  std::vector<const Translation*> translations;
  std::vector<Stated> arguments = {};  // by position; a null or missing term takes the default
};

inline void require_well_formed(const Chain& chain) {
  for (std::size_t position = 0; const auto& [one, i] : chain.parameters()) {
    const Stated argument =
        position < chain.arguments.size() ? chain.arguments[position++] : Stated();
    if (!argument.term) continue;
    const Calculus& calculus = *one->parameters[i].calculus;
    require_well_formed(calculus, argument);
    if (const Schema& taken = one->clause.left[i + 1]; taken.sort == Schema::Sort::metavariable)
      require_in(calculus.grammar, one->clause.variables[taken.variable].classes, argument,
                 Code::ill_formed);
  }
}

// The image must exist, and be in the target's grammar.
inline Term require_image(Store& store, const Chain& chain, Stated input) {
  Terms arguments;
  for (const Stated& argument : chain.arguments) arguments.push_back(argument.term);
  for (std::size_t used = 0; const Translation* one : chain.translations) {
    try {
      input.term = translate(store, *one, input.term, arguments.from(used));
    } catch (const NoClause& cause) {
      throw Rejection(Code::undefined, input.where,
                      {.term = input.term, .translation = one, .cause = cause});
    }
    require_well_formed(*one->target, input, true);
    used = std::min(arguments.size(), used + one->parameters.size());
  }
  return input.term;
}

}  // namespace certcheck
