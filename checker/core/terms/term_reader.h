// A term or a type as users write it: an S-expression, or else the paper's notation. This checks
// constructors and their arity, but not the grammar.
#pragma once

#include "core/terms/binding.h"

namespace certcheck {

// Confirms a proposed reading of text in the notation, by spelling the term along the text.
struct Spelling {
  void confirm(Term term) {
    take("");
    spell(term);
    require(rest.empty());
  }

  void require(bool holds) const {
    if (!holds) where.fail("unconfirmed-notation");
  }

  // Gives the notation that decides where the term may stand, or null if it may stand anywhere.
  const Notation* spell(Term term) {
    if (is_part_of_a_sequence(term)) return spell_by_template(term);
    require(subterms < parentheses.size());
    const size_t pairs = parentheses[subterms++];
    for (size_t i = 0; i < pairs; ++i) take("(");
    const Notation* outermost = nullptr;
    while (term.kind() == Kind::numeral && rest.starts_with('0') && is_numeral(rest.substr(1, 1)))
      rest.remove_prefix(1);
    if (term.kind() == Kind::string)
      take(term.text());
    else if (term.kind() != Kind::construct)
      take_word(term.kind() == Kind::bound ? names.at(names.size() - 1 - term.index()) : term);
    else if (term.slots().empty() && rest.substr(0, word_size(rest)) == term.constructor()->name)
      take(term.constructor()->name);
    else
      outermost = spell_by_template(term);
    for (size_t i = 0; i < pairs; ++i) take(")");
    return pairs > 0 ? nullptr : outermost;
  }

  const Notation* spell_by_template(Term term) {
    const Constructor& own = *term.constructor();
    const Notation* outermost = &own.notation;
    for (const Notation::Piece& piece : own.notation.pieces) {
      if (!piece.argument) {
        if (&own != grammar.link || term.child(1).arity() > 0) take_symbols(piece.text);
      } else if (const size_t slot = own.slots[*piece.argument]; slot >= term.arity()) {
        take_word(term.slots()[slot]);
      } else {
        for (const size_t binder : own.children[slot].binders) names.push_back(term.binder(binder));
        const Notation* inner = deeper([&] { return spell(term.child(slot)); });
        names.resize(names.size() - term.binders_over(slot));
        if (!own.notation.needs_parentheses(piece, inner)) continue;
        // A last operand may be a bare binder, as in `S λk. k 1`. The whole then reaches as far.
        require(&piece == &own.notation.pieces.back() &&
                term.child(slot).constructor()->notation.level == Notation::Level::prefix);
        outermost = inner;
      }
    }
    return outermost;
  }

  // Also passes the spaces after it.
  void take(std::string_view symbol) {
    require(rest.starts_with(symbol));
    rest.remove_prefix(symbol.size());
    while (space_size(rest) > 0) rest.remove_prefix(space_size(rest));
  }

  void take_word(Term word) {
    require(word_size(rest) == word.text().size());
    take(word.text());
  }

  void take_symbols(std::string_view text, bool may_vary = true) {
    for (std::string_view next; !text.empty(); text.remove_prefix(next.size())) {
      std::string_view other;
      next = text.substr(0, character_size(text));
      for (const auto& [symbol, ascii] : grammar.spellings)
        for (const auto& [one, two] : {std::tie(symbol, ascii), std::tie(ascii, symbol)})
          if (may_vary && text.starts_with(one) && !rest.starts_with(one)) next = one, other = two;
      other.empty() ? take(space_size(next) > 0 ? "" : next) : take_symbols(other, false);
    }
  }

  const Grammar& grammar;
  std::string_view rest;
  Place where;
  std::span<const size_t> parentheses;
  size_t subterms = 0;           // that have been begun
  std::vector<Term> names = {};  // of the binders around
};

struct SexpParser {
  Place at(const Token& token) const { return tokens.at(token.offset); }

  Term term(const Token& token, size_t depth) {
    if (token.type == Token::open) return deeper([&] { return list(token.offset, depth); });
    if (token.type == Token::symbol) return symbol(token);
    if (token.type == Token::numeral) return store.leaf(Kind::numeral, token.text);
    if (token.type != Token::string) at(token).fail("expected-term");
    if (grammar.strings == 0) at(token).fail("no-strings", {grammar.name});
    return store.leaf(Kind::string, token.text);
  }

  Term symbol(const Token& token) {
    if (const auto* constant = grammar.constant(token.text)) return store.make(*constant, {});
    const Term name = store.free(token.text);
    if (const auto binder = levels.find(name); binder != levels.end() && binder->second > 0)
      return store.bound(static_cast<uint32_t>(hidden.size() - binder->second),
                         sorts[binder->second - 1]);
    if (grammar.notation_reader) grammar.notation_reader->vet_variable(token.text, at(token));
    return name;
  }

  const Constructor& head(const Token& token) const {
    if (token.type != Token::symbol) at(token).fail("expected-constructor");
    const Constructor* own = grammar.constructor(token.text);
    if (own == nullptr)
      at(token).fail_unknown(grammar.name + " constructor", token.text, grammar.constructors);
    if (own->slots.empty()) at(token).fail("applied-constant", {token.text});
    return *own;
  }

  Term list(size_t offset, size_t depth) {
    const Constructor& own = head(tokens.next());
    require_within(depth + 1, store.limits().term_depth, "term-depth");
    const size_t size = own.slots.size(), fixed = size - (own.ends_in_a_sequence ? 1 : 0);
    Terms slots(size);  // and then the elements of its sequence
    for (size_t i = 0;; ++i) {
      const Token token = tokens.next();
      const bool closes = token.type == Token::close;
      if (token.type == Token::end) tokens.at(offset).fail("unclosed-list");
      if (closes ? i < fixed : i == fixed && !own.ends_in_a_sequence)
        at(token).fail(closes ? "fewer-arguments" : "more-arguments",
                       {own.name, std::to_string(size)});
      if (closes) break;
      const Term read = part(token, own, own.slots[std::min(i, fixed)], slots, depth + 1);
      (i < fixed ? slots[own.slots[i]] : slots.emplace_back()) = read;
    }
    if (own.ends_in_a_sequence) slots[own.slots.back()] = store.sequence(grammar, slots.from(size));
    return store.make(own, {slots.data(), size});
  }

  Term part(const Token& token, const Constructor& own, size_t slot, Terms& slots, size_t depth) {
    if (slot >= own.arity() && (token.type != Token::symbol || grammar.constant(token.text)))
      at(token).fail("bound-non-variable", {token.text, grammar.name});
    if (slot >= own.arity()) return store.free(token.text);
    const size_t outer = hidden.size();
    for (const size_t binder : own.children[slot].binders) {
      size_t& level = levels[slots[own.arity() + binder]];
      hidden.emplace_back(&level, std::exchange(level, hidden.size() + 1));
      sorts.push_back(sort_of(grammar, own.binders[binder]));
    }
    const Term child = term(token, depth);
    for (; hidden.size() > outer; hidden.pop_back()) *hidden.back().first = hidden.back().second;
    sorts.resize(outer);
    return child;
  }

  Store& store;
  const Grammar& grammar;
  Tokens tokens;
  std::unordered_map<Term, size_t> levels = {};   // of each name's innermost binder, from 1
  Stack<std::pair<size_t*, size_t>> hidden = {};  // for each binder, the level before
  Stack<VariableSort> sorts = {};                 // and its variable's sort
};

inline Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text, Place at = {}) {
  store.reserve(text.size() / 5);
  store.refuel();
  SexpParser parser{store, grammar, Tokens{text, at}};
  const Term term = parser.term(parser.tokens.next(), 0);
  parser.tokens.require_end();
  return term;
}

inline Term parse_term(Store& store, const Grammar& grammar, std::string_view text, Place at = {}) {
  try {
    return parse_sexp(store, grammar, text, at);
  } catch (const Refusal&) {
    if (!grammar.notation_reader) throw;
    const auto proposal = grammar.notation_reader->propose(text, at, store.limits());
    if (!proposal) throw;
    const Term term = parse_sexp(store, grammar, proposal->sexp, at);
    Spelling{grammar, text, at, proposal->parentheses}.confirm(term);
    return term;
  }
}

inline Term read_term(Store& store, const Grammar& grammar, const Yaml& node) {
  return parse_term(store, grammar, node.text(), node);
}

}  // namespace certcheck
