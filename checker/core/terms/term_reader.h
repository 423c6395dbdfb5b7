// A term or a type as users write it: an S-expression, or else the paper's notation. This checks
// constructors and their arity, but not the grammar.
#pragma once

#include "core/terms/binding.h"
#include "core/terms/spelling.h"

namespace certcheck {

struct SexpParser {
  Term term(const Token& token, std::size_t depth) {
    if (token.type == Token::open) return deeper([&] { return list(token.offset, depth); });
    if (token.type == Token::symbol) return symbol(token);
    if (token.type == Token::numeral) return store.leaf(Kind::numeral, token.text);
    if (token.type != Token::string) tokens.at(token.offset).fail("expected-term");
    if (grammar.strings == 0) tokens.at(token.offset).fail("no-strings", {grammar.name});
    return store.leaf(Kind::string, token.text);
  }

  Term symbol(const Token& token) {
    if (const Constructor* constant = grammar.constant(token.text))
      return store.make(*constant, {});
    const Term name = store.free(token.text);
    if (const auto binder = levels.find(name); binder != levels.end() && binder->second > 0)
      return store.bound(static_cast<std::uint32_t>(shadowed.size() - binder->second));
    if (grammar.notation_reader)
      grammar.notation_reader->vet_variable(token.text, tokens.at(token.offset));
    return name;
  }

  const Constructor& head(const Token& token) const {
    const Place where = tokens.at(token.offset);
    if (token.type != Token::symbol) where.fail("expected-constructor");
    const Constructor* own = grammar.constructor(token.text);
    if (own == nullptr)
      where.fail_unknown(grammar.name + " constructor", token.text, grammar.constructors);
    if (own->slots.empty()) where.fail("applied-constant", {token.text});
    return *own;
  }

  Term list(std::size_t offset, std::size_t depth) {
    const Constructor& own = head(tokens.next());
    require_within(depth + 1, store.limits().term_depth, "term-depth");
    const std::size_t fixed = own.slots.size() - (own.ends_in_a_sequence ? 1 : 0);
    Terms slots(own.slots.size());  // and then the elements of its sequence
    for (std::size_t i = 0;; ++i) {
      const Token token = tokens.next();
      const bool closes = token.type == Token::close;
      if (token.type == Token::end) tokens.at(offset).fail("unclosed-list");
      if (closes ? i < fixed : i == fixed && !own.ends_in_a_sequence)
        tokens.at(token.offset)
            .fail(closes ? "fewer-arguments" : "more-arguments",
                  {own.name, std::to_string(own.slots.size())});
      if (closes) break;
      const Term read = argument(token, own, own.slots[std::min(i, fixed)], slots, depth + 1);
      (i < fixed ? slots[own.slots[i]] : slots.emplace_back()) = read;
    }
    if (own.ends_in_a_sequence)
      slots[own.slots.back()] = store.sequence(grammar, slots.from(own.slots.size()));
    return construct(store, own, {slots.data(), own.slots.size()});
  }

  Term argument(const Token& token, const Constructor& own, std::size_t slot, const Terms& slots,
                std::size_t depth) {
    if (slot >= own.children.size()) {
      if (token.type == Token::symbol && grammar.constant(token.text) == nullptr)
        return store.free(token.text);
      tokens.at(token.offset).fail("bound-non-variable", {token.text, grammar.name});
    }
    const std::size_t around = shadowed.size();
    for (const std::size_t binder : own.children[slot].binders) {
      std::size_t& level = levels[slots[own.children.size() + binder]];
      shadowed.emplace_back(&level, std::exchange(level, shadowed.size() + 1));
    }
    const Term child = term(token, depth);
    for (; shadowed.size() > around; shadowed.pop_back())
      *shadowed.back().first = shadowed.back().second;
    return child;
  }

  Store& store;
  const Grammar& grammar;
  Tokens tokens;
  std::unordered_map<Term, std::size_t> levels = {};  // of each name's innermost binder, from 1
  Stack<std::pair<std::size_t*, std::size_t>> shadowed = {};  // for each binder, the level before
};

inline Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text,
                       const Place& where = {}) {
  store.reserve(text.size() / 5);
  store.refuel();
  SexpParser parser{store, grammar, Tokens(text, where)};
  const Term term = parser.term(parser.tokens.next(), 0);
  parser.tokens.require_end();
  return term;
}

inline Term parse_term(Store& store, const Grammar& grammar, std::string_view text,
                       const Place& where = {}) {
  try {
    return parse_sexp(store, grammar, text, where);
  } catch (const Refusal&) {
    if (!grammar.notation_reader) throw;
    const auto proposal = grammar.notation_reader->propose(text, where, store.limits());
    if (!proposal) throw;
    const Term term = parse_sexp(store, grammar, proposal->sexp, where);
    Spelling{grammar, text, where, proposal->parentheses}.confirm(term);
    return term;
  }
}

inline Term read_term(Store& store, const Grammar& grammar, const Yaml& node) {
  return parse_term(store, grammar, node.text(), node);
}

}  // namespace certcheck
