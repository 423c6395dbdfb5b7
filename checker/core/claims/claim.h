// One claim of a certificate. A check reads all of its claim before it judges any of it. If it
// returns, the claim holds. Otherwise it throws Refusal, Rejection, NoClause or LimitReached.
#pragma once

#include "core/calculi/definitions.h"
#include "core/claims/rejection.h"
#include "core/terms/term_reader.h"

namespace certcheck {

// Translations applied from left to right, with their arguments.
struct Chain {
  const Calculus& source() const { return *translations.front()->source; }
  const Calculus& target() const { return *translations.back()->target; }

  void append(const Translation& next, const Place& where) {
    if (!translations.empty() && &target() != next.source)
      where.fail("broken-chain", {next.name, next.source->name, target().name});
    translations.push_back(&next);
  }

  // Each with its number among its translation's.
  std::vector<std::pair<const Translation*, size_t>> parameters() const {
    std::vector<std::pair<const Translation*, size_t>> all;
    for (const Translation* one : translations)
      for (size_t i = 0; i < one->parameters.size(); ++i) all.emplace_back(one, i);
    return all;
  }

  // The position of each argument: by its parameter's name, and by `TRANSLATION.NAME`. A name that
  // an earlier parameter has taken gets its translation's in front, as often as needed.
  ByName<size_t> positions() const {
    ByName<size_t> all, qualified;
    for (const auto& [one, i] : parameters()) {
      std::string key = one->parameters[i].name;
      qualified.emplace(one->name + "." + key, all.size());
      while (!all.emplace(key, all.size()).second) key = one->name + "." + key;
    }
    return all.merge(qualified), all;
  }

  void read_arguments(Store& store, const Entries& with, const Place& where) {
    const ByName<size_t> known = positions();
    std::vector<std::optional<Yaml>> given(known.size());
    const std::string what = translations[0]->name + " parameter";
    for (const auto& [key, value] : with) given[key.look_up(what, known)] = value;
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
  for (size_t position = 0; const auto& [one, i] : chain.parameters()) {
    const Stated own = position < chain.arguments.size() ? chain.arguments[position++] : Stated();
    if (!own.term) continue;
    const Calculus& calculus = *one->parameters[i].calculus;
    require_well_formed(calculus, own);
    if (const Schema& left = one->clause.left[i + 1]; left.sort == Schema::Sort::metavariable)
      require_in(calculus.grammar, one->clause.variables[left.variable].classes, own);
  }
}

// The image must exist, and be in the target's grammar.
inline Term require_image(Store& store, const Chain& chain, Stated input) {
  Terms arguments;
  for (const Stated& argument : chain.arguments) arguments.push_back(argument.term);
  for (size_t used = 0; const Translation* one : chain.translations) {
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

struct StatedTyping {
  std::vector<std::pair<Term, Stated>> environment;
  Stated type;  // null if any type will do
};

struct Claim : Fields {
  // Which part a check is at: step 3, or the node n1.
  struct Part {
    std::string_view sort = {};
    size_t number = 0;  // from 1
    std::string_view name = {};
  };

  const Calculus& calculus() const { return definitions.calculus(required("calculus")); }
  Stated stated(const Grammar& grammar, const Yaml& node) const {
    return {read_term(store, grammar, node), node.offset()};
  }
  Stated term(const Calculus& of, auto key) const { return stated(of.grammar, required(key)); }

  Term variable(const Calculus& own, const Yaml& node) const {
    const Term read = read_term(store, own.grammar, node);
    if (read.kind() != Kind::free) node.fail("no-variable", {node.text(), own.name});
    return read;
  }

  const Grammar& types(const Yaml& where) const {
    if (!calculus().types) where.fail("untyped", {calculus().name});
    return calculus().types->grammar;
  }

  StatedTyping typing() const {
    StatedTyping read;
    for (std::unordered_set<Term> seen; const auto& [key, type] : entries_of("env")) {
      const Term name = variable(calculus(), key);
      if (!seen.insert(name).second) key.fail("repeated-key", {name.text()});
      read.environment.emplace_back(name, stated(types(type), type));
    }
    if (const std::optional<Yaml> type = optional("type")) read.type = stated(types(*type), *type);
    return read;
  }

  // One name or a list, and the translations' parameters.
  Chain chain(const Yaml& names, const Entries& with) const {
    Chain read;
    for (const Yaml& name : names.one_or_more()) read.append(definitions.translation(name), name);
    read.read_arguments(store, with, names);
    return read;
  }

  Store& store;  // graphs that are compared must share theirs
  const Definitions& definitions;
  ByName<ReductionGraph>& graphs;  // of the document, so far
  Part part = {};
};

}  // namespace certcheck
