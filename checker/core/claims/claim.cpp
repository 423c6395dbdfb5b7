#include "core/claims/claim.h"

#include <unordered_set>

#include "core/terms/term_reader.h"

namespace certcheck {

bool relates_graphs(ClaimKind kind) {
  return kind == ClaimKind::simulation || kind == ClaimKind::galois ||
         kind == ClaimKind::reflection || kind == ClaimKind::isomorphism;
}

const Calculus& Claim::calculus() const { return definitions.calculus(required("calculus")); }

Stated Claim::stated(const Grammar& grammar, const Yaml& node) const {
  return {read_term(store, grammar, node), node.offset()};
}

Stated Claim::term(const Calculus& own, std::string_view key) const {
  return stated(own.grammar, required(key));
}

Term Claim::variable(const Calculus& own, const Yaml& node) const {
  const Term read = read_term(store, own.grammar, node);
  if (read.kind() != Kind::free) node.fail("no-variable", {node.text(), own.name});
  return read;
}

const Grammar& Claim::types(const Yaml& where) const {
  const Calculus& own = calculus();
  if (!own.types) where.fail("untyped", {own.name});
  return own.types->grammar;
}

StatedTyping Claim::typing() const {
  StatedTyping read;
  std::unordered_set<Term> seen;
  for (const auto& [key, type] : entries_of("env")) {
    const Term name = variable(calculus(), key);
    if (!seen.insert(name).second) key.fail("repeated-key", {name.text()});
    read.environment.emplace_back(name, stated(types(type), type));
  }
  if (const std::optional<Yaml> type = optional("type")) read.type = stated(types(*type), *type);
  return read;
}

Chain Claim::chain(const Yaml& names, const Entries& with) const {
  Chain read;
  for (const Yaml& name : names.one_or_more()) read.append(definitions.translation(name), name);
  read.read_arguments(store, with, names);
  return read;
}

}  // namespace certcheck
