// Confirms a proposed reading of text in the notation, by spelling the term along the text.
#pragma once

#include "core/terms/store.h"

namespace certcheck {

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
    const std::size_t pairs = parentheses[subterms++];
    for (std::size_t i = 0; i < pairs; ++i) take("(");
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
    for (std::size_t i = 0; i < pairs; ++i) take(")");
    return pairs > 0 ? nullptr : outermost;
  }

  const Notation* spell_by_template(Term term) {
    const Constructor& own = *term.constructor();
    const Notation* outermost = &own.notation;
    for (const Notation::Piece& piece : own.notation.pieces) {
      if (!piece.argument) {
        if (&own != grammar.link || term.child(1).arity() > 0) take_symbols(piece.text);
      } else if (const std::size_t slot = own.slots[*piece.argument]; slot >= term.arity()) {
        take_word(term.slots()[slot]);
      } else {
        for (const std::size_t binder : own.children[slot].binders)
          names.push_back(term.binder(binder));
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
    for (rest.remove_prefix(symbol.size()); space_size(rest) > 0;)
      rest.remove_prefix(space_size(rest));
  }

  void take_word(Term word) {
    require(word_size(rest) == word.text().size());
    take(word.text());
  }

  void take_symbols(std::string_view text, bool may_respell = true) {
    for (std::string_view next; !text.empty(); text.remove_prefix(next.size())) {
      std::string_view respelt;
      next = text.substr(0, character_size(text));
      for (const auto& [symbol, ascii] : grammar.spellings)
        for (const auto& [one, other] : {std::tie(symbol, ascii), std::tie(ascii, symbol)})
          if (may_respell && text.starts_with(one) && !rest.starts_with(one))
            next = one, respelt = other;
      respelt.empty() ? take(space_size(next) > 0 ? "" : next) : take_symbols(respelt, false);
    }
  }

  const Grammar& grammar;
  std::string_view rest;
  Place where;
  std::span<const std::size_t> parentheses;
  std::size_t subterms = 0;      // that have been begun
  std::vector<Term> names = {};  // of the binders around
};

}  // namespace certcheck
