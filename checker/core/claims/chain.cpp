// Translations one after another, with their arguments.
#include "core/claims/claim.h"

namespace certcheck {

void Chain::append(const Translation& next, const Place& where) {
  if (!translations.empty() && &target() != next.source)
    where.fail("broken-chain", {next.name, next.source->name, target().name});
  translations.push_back(&next);
}

// A name that an earlier parameter has taken gets its translation's in front, as often as needed.
ByName<std::size_t> Chain::positions() const {
  ByName<std::size_t> all, qualified;
  for (const Translation* translation : translations) {
    for (const Translation::Parameter& parameter : translation->parameters) {
      qualified.emplace(translation->name + "." + parameter.name, all.size());
      for (std::string key = parameter.name; !all.emplace(key, all.size()).second;)
        key = translation->name + "." + key;
    }
  }
  all.merge(qualified);
  return all;
}

void Chain::read_arguments(Store& store, const Entries& with, const Place& where) {
  const ByName<std::size_t> known = positions();
  std::map<std::size_t, Yaml> given;
  for (const auto& [key, value] : with)
    given.insert_or_assign(key.look_up(translations[0]->name + " parameter", known), value);
  arguments.clear();
  for (const Translation* translation : translations) {
    for (const Translation::Parameter& parameter : translation->parameters) {
      const auto node = given.find(arguments.size());
      if (node == given.end() && !parameter.fallback)
        where.fail("missing-argument", {translation->name, parameter.name});
      arguments.push_back(node == given.end()
                              ? Stated()
                              : Stated{read_term(store, parameter.calculus->grammar, node->second),
                                       node->second.offset()});
    }
  }
}

Chain Claim::chain(const Yaml& names, const Entries& with) const {
  Chain read;
  for (const Yaml& name : names.one_or_more()) read.append(definitions.translation(name), name);
  read.read_arguments(store, with, names);
  return read;
}

void require_between(const Chain& chain, const Calculus& source, const Calculus& target,
                     const Place& where) {
  if (&chain.source() != &source || &chain.target() != &target)
    where.fail("wrong-ends", {chain.source().name, chain.target().name, source.name, target.name});
}

void require_well_formed(const Chain& chain) {
  auto argument = chain.arguments.begin();
  for (const Translation* translation : chain.translations) {
    for (std::size_t i = 0; i < translation->parameters.size() && argument != chain.arguments.end();
         ++i, ++argument) {
      if (!argument->term) continue;
      const Calculus& calculus = *translation->parameters[i].calculus;
      const Schema& taken = translation->clause.left[i + 1];
      require_well_formed(calculus, *argument);
      if (taken.sort == Schema::Sort::metavariable)
        require_in(calculus.grammar, translation->clause.variables[taken.variable].classes,
                   *argument, Code::ill_formed);
    }
  }
}

// The image must exist, and be in the target's grammar.
Term require_image(Store& store, const Chain& chain, const Stated& input) {
  std::vector<Term> arguments;
  for (const Stated& argument : chain.arguments) arguments.push_back(argument.term);
  Term term = input.term;
  for (std::span<const Term> left = arguments;
       const Translation* translation : chain.translations) {
    try {
      term = translate(store, *translation, term, left);
    } catch (const NoClause& cause) {
      throw Rejection(Code::undefined, input.where,
                      {.term = term, .translation = translation, .cause = cause});
    }
    require_well_formed(*translation->target, {term, input.where}, true);
    left = left.subspan(std::min(left.size(), translation->parameters.size()));
  }
  return term;
}

}  // namespace certcheck
