// S-expressions to terms, in one pass and without recursion.
#include <unordered_map>

#include "core/terms/term_reader.h"

namespace certcheck {
namespace {

class SexpParser {
 public:
  SexpParser(Store& store, const Grammar& grammar, const Tokens& tokens)
      : store_(store), grammar_(grammar), tokens_(tokens) {}

  Term parse() {
    store_.refuel();
    for (begin_term(tokens_.next()); !lists_.empty();) continue_list(tokens_.next());
    tokens_.require_end();
    return slots_.back();
  }

 private:
  struct List {
    const Constructor* constructor;
    std::size_t offset;
    std::size_t first_slot;  // the elements of a sequence lie after the slots
    std::size_t arguments = 0;

    [[nodiscard]] std::size_t slot() const {
      return constructor->slots[std::min(arguments, constructor->slots.size()) - 1];
    }
    [[nodiscard]] std::size_t fixed() const {
      return constructor->slots.size() - (constructor->ends_in_a_sequence ? 1 : 0);
    }
  };

  void begin_term(const Token& token) {
    const Place where = tokens_.at(token.offset);
    if (token.type == Token::Type::open) return open_list(token.offset, tokens_.next());
    if (token.type == Token::Type::symbol) return finish_term(symbol(token.text, where));
    if (token.type == Token::Type::numeral)
      return finish_term(store_.leaf(Kind::numeral, token.text));
    if (token.type != Token::Type::string) where.fail("expected-term");
    if (grammar_.strings == 0) where.fail("no-strings", {grammar_.name});
    finish_term(store_.leaf(Kind::string, token.text));
  }

  Term symbol(std::string_view text, const Place& where) {
    if (const Constructor* constant = grammar_.constant(text)) return store_.make(*constant, {});
    const Term name = store_.free(text);
    const auto binder = levels_.find(name);
    if (binder != levels_.end() && binder->second > 0)
      return store_.bound(static_cast<std::uint32_t>(shadowed_.size() - binder->second));
    if (grammar_.notation_reader) grammar_.notation_reader->vet_variable(text, where);
    return name;
  }

  void open_list(std::size_t offset, const Token& head) {
    const Place where = tokens_.at(head.offset);
    if (head.type != Token::Type::symbol) where.fail("expected-constructor");
    const Constructor* constructor = grammar_.constructor(head.text);
    if (constructor == nullptr)
      where.fail_unknown(grammar_.name + " constructor", head.text, grammar_.constructors);
    if (constructor->slots.empty()) where.fail("applied-constant", {head.text});
    if (lists_.size() >= store_.limits().term_depth)
      throw LimitReached("term-depth", store_.limits().term_depth);
    lists_.push_back({constructor, offset, slots_.size()});
    slots_.resize(slots_.size() + constructor->slots.size());
  }

  void continue_list(const Token& token) {
    List& list = lists_.back();
    const Constructor& constructor = *list.constructor;
    const bool closes = token.type == Token::Type::close;
    if (token.type == Token::Type::end) tokens_.at(list.offset).fail("unclosed-list");
    if (closes ? list.arguments < list.fixed()
               : list.arguments == constructor.slots.size() && !constructor.ends_in_a_sequence)
      tokens_.at(token.offset)
          .fail(closes ? "fewer-arguments" : "more-arguments",
                {constructor.name, std::to_string(constructor.slots.size())});
    if (closes) return close_list(list);
    ++list.arguments;
    if (list.slot() < constructor.children.size()) {
      for (const std::size_t binder : constructor.children[list.slot()].binders) {
        std::size_t& level =
            levels_[slots_[list.first_slot + constructor.children.size() + binder]];
        shadowed_.emplace_back(&level, level);
        level = shadowed_.size();
      }
      return begin_term(token);
    }
    if (token.type != Token::Type::symbol || grammar_.constant(token.text) != nullptr)
      tokens_.at(token.offset).fail("bound-non-variable", {token.text, grammar_.name});
    slots_[list.first_slot + list.slot()] = store_.free(token.text);
  }

  void close_list(List list) {
    const std::vector<std::size_t>& slots = list.constructor->slots;
    if (list.constructor->ends_in_a_sequence)
      slots_[list.first_slot + slots.back()] =
          store_.sequence(grammar_, last(slots_, list.arguments - list.fixed()));
    const Term term =
        construct(store_, *list.constructor, {&slots_[list.first_slot], slots.size()});
    slots_.resize(list.first_slot);
    lists_.pop_back();
    finish_term(term);
  }

  void finish_term(Term term) {
    if (lists_.empty()) return slots_.push_back(term);
    const List& list = lists_.back();
    (list.arguments > list.fixed() ? slots_.emplace_back()
                                   : slots_[list.first_slot + list.slot()]) = term;
    for (auto i = list.constructor->children[list.slot()].binders.size(); i-- > 0;
         shadowed_.pop_back())
      *shadowed_.back().first = shadowed_.back().second;
  }

  Store& store_;
  const Grammar& grammar_;
  Tokens tokens_;
  Stack<List> lists_;
  Stack<Term> slots_;
  std::unordered_map<Term, std::size_t> levels_;          // of each name's innermost binder, from 1
  Stack<std::pair<std::size_t*, std::size_t>> shadowed_;  // for each binder, the level before it
};

}  // namespace

Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text, const Place& where) {
  store.reserve(text.size() / 5);
  return SexpParser(store, grammar, Tokens(text, where)).parse();
}

}  // namespace certcheck
