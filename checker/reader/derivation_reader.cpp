#include "reader/derivation_reader.h"

#include <algorithm>

#include "reader/suggest.h"
#include "reader/tokens.h"

namespace certcheck {
namespace {

std::vector<const Judgment*> needs_of(const InferenceRule& rule) {
  std::vector<const Judgment*> needs;
  for (const Premise& premise : rule.premises) {
    if (is_derived(premise)) needs.push_back(premise.judgment);
  }
  return needs;
}

const InferenceRule& rule_named(const Token& name, const Judgment& judgment) {
  const auto found = std::ranges::find(judgment.rules, name.text, &InferenceRule::name);
  if (found != judgment.rules.end()) return *found;
  std::vector<std::string> known;
  for (const InferenceRule& rule : judgment.rules) known.push_back(rule.name);
  throw SyntaxError(name.offset, name.text.empty()
                                     ? "expected the name of a rule"
                                     : unknown_name("rule for " + judgment.name, name.text, known));
}

[[noreturn]] void fail_on_premises(const Token& token, const InferenceRule& rule) {
  throw SyntaxError(token.offset, quote(rule.name) + " takes " +
                                      std::to_string(needs_of(rule).size()) +
                                      " derivations, one for each premise that is a judgment");
}

Derivation parse(Tokens tokens, const Judgment& judgment) {
  Derivation nodes;
  std::vector<std::size_t> open;
  do {
    Token token = tokens.next();
    const Judgment* wanted = &judgment;
    if (!open.empty()) {
      DerivationNode& parent = nodes[open.back()];
      const std::vector<const Judgment*> needs = needs_of(*parent.rule);
      if ((token.type == Token::Type::close) != (parent.premises.size() == needs.size()))
        fail_on_premises(token, *parent.rule);
      if (token.type == Token::Type::close) {
        open.pop_back();
        continue;
      }
      wanted = needs[parent.premises.size()];
      parent.premises.push_back(nodes.size());
    }
    const bool is_list = token.type == Token::Type::open;
    if (is_list) {
      token = tokens.next();
      open.push_back(nodes.size());
    }
    nodes.push_back({&rule_named(token, *wanted), {}});
    if (!is_list && !needs_of(*nodes.back().rule).empty())
      fail_on_premises(token, *nodes.back().rule);
  } while (!open.empty());
  const Token rest = tokens.next();
  if (rest.type != Token::Type::end)
    throw SyntaxError(rest.offset, quote(rest.text) + " follows the end of the derivation");
  return nodes;
}

}  // namespace

Derivation read_derivation(const Yaml& node, const Judgment& judgment) {
  try {
    return parse(Tokens(node.text()), judgment);
  } catch (const SyntaxError& error) {
    node.fail(error.what(), error.offset());
  }
}

}  // namespace certcheck
