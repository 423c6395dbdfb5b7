// One claim of a certificate. A check reads all of its claim before it judges any of it. If it
// returns, the claim holds. Otherwise it throws Refusal, Rejection, NoClause or LimitReached.
#pragma once

#include "core/calculi/definitions.h"
#include "core/claims/chain.h"

namespace certcheck {

struct StatedTyping {
  std::vector<std::pair<Term, Stated>> environment;
  Stated type;  // null if any type will do
};

struct Claim : Fields {
  // Which part a check is at: step 3, or the node n1.
  struct Part {
    std::string_view sort = {};
    std::size_t number = 0;  // from 1
    std::string_view name = {};
  };

  const Calculus& calculus() const { return definitions.calculus(required("calculus")); }
  Stated stated(const Grammar& grammar, const Yaml& node) const {
    return {read_term(store, grammar, node), node.offset()};
  }
  Stated term(const Calculus& own, const char* key) const {
    return stated(own.grammar, required(key));
  }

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
