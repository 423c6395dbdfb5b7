// Confirms a proposed reading of text in the notation, by spelling the term along the text. Each
// pair of parentheses there must be a template's own, or stand around a subterm.
#include "core/terms/term_reader.h"

namespace certcheck {
namespace {

class Spelling {
 public:
  Spelling(const Grammar& grammar, std::string_view text, const Place& where)
      : grammar_(grammar), rest_(text), where_(where) {}

  void confirm(Term term) {
    take("");
    for (begin(term); !open_.empty();) {
      Open& top = open_.back();
      if (top.pieces.empty()) {
        finish();
      } else if (const Notation::Piece& piece = top.pieces.front(); !piece.argument) {
        if (top.term.constructor() != grammar_.link || top.term.child(1).arity() > 0)
          take_symbols(piece.text);
        top.pieces = top.pieces.subspan(1);
      } else if (slot_of(top) >= top.term.arity()) {
        take_word(top.term.slots()[slot_of(top)].text());
        top.pieces = top.pieces.subspan(1);
      } else {
        for (const std::size_t binder : top.term.constructor()->children[slot_of(top)].binders)
          names_.push_back(top.term.binder(binder).text());
        begin(top.term.child(slot_of(top)));
      }
    }
    const auto is_explained = [](const auto& group) {
      return group.second.pairs == 0 || group.second.is_a_subterm;
    };
    require(rest_.empty() && in_text_.size() == in_templates_.size() &&
            std::ranges::all_of(groups_, is_explained));
  }

 private:
  struct Open {
    Term term;
    std::size_t start;
    std::span<const Notation::Piece> pieces = {};  // that are still to come
    const Notation* outermost = nullptr;           // which decides where it may stand
  };
  struct Group {
    int pairs = 0;
    bool is_a_subterm = false;
  };

  static std::size_t slot_of(const Open& open) {
    return open.term.constructor()->slots[*open.pieces.front().argument];
  }
  void require(bool holds) const {
    if (!holds) where_.fail("unconfirmed-notation");
  }

  void begin(Term term) {
    Open& own = open_.emplace_back(Open{term, rest_.size()});
    const Constructor* constructor = term.constructor();
    while (term.kind() == Kind::numeral && rest_.starts_with('0') && is_numeral(rest_.substr(1, 1)))
      rest_.remove_prefix(1);
    if (term.kind() == Kind::string) return take(term.text());
    if (term.kind() == Kind::bound) return take_word(names_.at(names_.size() - 1 - term.index()));
    if (constructor == nullptr) return take_word(term.text());
    if (constructor->slots.empty() && rest_.substr(0, word_size(rest_)) == constructor->name)
      return take(constructor->name);
    own.outermost = &constructor->notation;
    own.pieces = constructor->notation.pieces;
  }

  // A last operand may be a binder without parentheses, as in `S λk. k 1`. The whole then reaches
  // as far right as that does.
  void finish() {
    Open done = open_.back();
    open_.pop_back();
    const auto group = groups_.find({done.start, rest_.size()});
    if (group != groups_.end() && !is_part_of_a_sequence(done.term)) {
      group->second.is_a_subterm = true;
      if (group->second.pairs > 0) done.outermost = nullptr;
    }
    if (open_.empty()) return;
    Open& parent = open_.back();
    if (parent.term.constructor()->notation.needs_parentheses(parent.pieces.front(),
                                                              done.outermost)) {
      require(parent.pieces.size() == 1 &&
              done.term.constructor()->notation.level == Notation::Level::prefix);
      parent.outermost = done.outermost;
    }
    names_.resize(names_.size() - parent.term.binders_over(slot_of(parent)));
    parent.pieces = parent.pieces.subspan(1);
  }

  // The group that a `)` closes. A position is the size of the text that is left there.
  Group& close(std::vector<std::size_t>& starts) {
    Group& group = groups_[{starts.empty() ? 0 : starts.back(), rest_.size()}];
    if (!starts.empty()) starts.pop_back();
    return group;
  }

  // Also passes the spaces and parentheses after it.
  void take(std::string_view symbol) {
    require(rest_.starts_with(symbol));
    const std::string_view gap = rest_ = rest_.substr(symbol.size());
    while (space_size(rest_) > 0 || rest_.starts_with('(') || rest_.starts_with(')'))
      rest_.remove_prefix(character_size(rest_));
    for (const char c : gap.substr(0, gap.size() - rest_.size())) {
      if (c == '(') in_text_.push_back(rest_.size());
      if (c == ')') ++close(in_text_).pairs;
    }
  }

  void take_word(std::string_view word) {
    require(word_size(rest_) == word.size());
    take(word);
  }

  void take_symbols(std::string_view text, bool may_respell = true) {
    for (std::string_view next; !text.empty(); text.remove_prefix(next.size())) {
      std::optional<std::string_view> respelt;
      for (const auto& [symbol, ascii] : grammar_.spellings) {
        for (const auto& [one, other] : {std::tie(symbol, ascii), std::tie(ascii, symbol)}) {
          if (may_respell && text.starts_with(one) && !rest_.starts_with(one))
            std::tie(next, respelt) = std::tie(one, other);
        }
      }
      if (!respelt) next = text.substr(0, character_size(text));
      if (respelt)
        take_symbols(*respelt, false);
      else if (next == "(")
        in_templates_.push_back(rest_.size());
      else if (next == ")")
        require(close(in_templates_).pairs-- > 0);
      else if (space_size(next) == 0)
        take(next);
    }
  }

  const Grammar& grammar_;
  std::string_view rest_;
  Place where_;
  std::vector<Open> open_;
  std::vector<std::string_view> names_;
  std::vector<std::size_t> in_text_, in_templates_;  // the starts of the parentheses that are open
  std::map<std::pair<std::size_t, std::size_t>, Group> groups_;
};

}  // namespace

Term parse_term(Store& store, const Grammar& grammar, std::string_view text, const Place& where) {
  try {
    return parse_sexp(store, grammar, text, where);
  } catch (const Refusal&) {
    if (!grammar.notation_reader) throw;
    const std::optional<std::string> proposed =
        grammar.notation_reader->transcribe(text, where, store.limits());
    if (!proposed) throw;
    const Term term = parse_sexp(store, grammar, *proposed, where);
    Spelling(grammar, text, where).confirm(term);
    return term;
  }
}

}  // namespace certcheck
