#include "reader/sexp_parser.h"

#include <fmt/core.h>

#include <optional>
#include <unordered_map>

#include "kernel/binding.h"
#include "reader/notation_lexer.h"
#include "reader/suggest.h"

namespace certcheck {
namespace {

// The binders around the parser's position. Outer ones are hashed, so a lookup is quick however
// deep the term is, and the innermost few are scanned, so ordinary terms allocate nothing.
class Scope {
 public:
  void push(Term name) {
    names_.push_back(name);
    if (names_.size() - hashed_ <= kScanned) return;
    depths_[names_[hashed_]].push_back(hashed_);
    ++hashed_;
  }

  void pop() {
    if (hashed_ == names_.size()) depths_[names_[--hashed_]].pop_back();
    names_.pop_back();
  }

  [[nodiscard]] std::optional<std::size_t> index_of(Term name) const {
    for (std::size_t depth = names_.size(); depth > hashed_; --depth) {
      if (names_[depth - 1] == name) return names_.size() - depth;
    }
    const auto found = hashed_ == 0 ? depths_.end() : depths_.find(name);
    if (found == depths_.end() || found->second.empty()) return std::nullopt;
    return names_.size() - 1 - found->second.back();
  }

 private:
  static constexpr std::size_t kScanned = 16;
  Stack<Term> names_;
  std::size_t hashed_ = 0;
  std::unordered_map<Term, std::vector<std::size_t>> depths_;
};

class SexpParser {
 public:
  SexpParser(Store& store, const Grammar& grammar, std::string_view text)
      : store_(store), grammar_(grammar), tokens_(text) {}

  Term parse() {
    store_.refuel();
    Term term = begin_term(tokens_.next());
    while (!lists_.empty()) {
      if (term) finish_child(term);
      term = continue_list();
    }
    const Token rest = tokens_.next();
    if (rest.type != Token::Type::end) {
      throw SyntaxError(rest.offset, quote(rest.text) + " follows the end of the term");
    }
    return term;
  }

 private:
  struct List {
    const Constructor* constructor;
    std::size_t first_slot;
    std::size_t next_argument;
    std::size_t offset;
    std::size_t elements = 0;  // of its sequence, which lie after its slots
  };

  // Null if the term is a list, which is then open.
  Term begin_term(const Token& token) {
    switch (token.type) {
      case Token::Type::open:
        open_list(token.offset);
        return {};
      case Token::Type::symbol:
        return symbol(token.text, token.offset);
      case Token::Type::numeral:
        return store_.leaf(Kind::numeral, token.text);
      case Token::Type::string:
        if (grammar_.strings != 0) return store_.leaf(Kind::string, token.text);
        throw SyntaxError(token.offset, grammar_.name + " has no strings");
      default:
        throw SyntaxError(token.offset, "expected a term");
    }
  }

  Term symbol(std::string_view text, std::size_t offset) {
    if (const Constructor* constant = grammar_.constant(text)) return store_.make(*constant, {});
    const Term name = store_.free(text);
    const std::optional<std::size_t> index = scope_.index_of(name);
    if (index) return store_.bound(static_cast<std::uint32_t>(*index));
    const std::string_view held = notation_in(grammar_, text);
    if (held.empty()) return name;
    throw SyntaxError(offset, quote(text) + " is no variable, since " + quote(held) +
                                  " belongs to the notation; write the whole term in the "
                                  "notation, or the whole term as an S-expression");
  }

  void open_list(std::size_t offset) {
    const Token head = tokens_.next();
    if (head.type != Token::Type::symbol) throw SyntaxError(head.offset, "expected a constructor");
    const Constructor* constructor = grammar_.constructor(head.text);
    if (constructor == nullptr) {
      throw SyntaxError(head.offset, unknown_name(grammar_.name + " constructor", head.text,
                                                  keys_of(grammar_.constructors)));
    }
    if (constructor->slots.empty()) {
      throw SyntaxError(head.offset, quote(head.text) + " is a constant: drop the parentheses");
    }
    const std::uint64_t deepest = store_.limits().term_depth;
    if (lists_.size() >= deepest) throw LimitReached("term-depth", deepest);
    lists_.push_back({constructor, slots_.size(), 0, offset});
    slots_.resize(slots_.size() + constructor->slots.size());
  }

  // Reads the open list's next argument or its end. Null if that completes no term.
  Term continue_list() {
    List& list = lists_.back();
    const Constructor& constructor = *list.constructor;
    const Token token = tokens_.next();
    if (token.type == Token::Type::end) throw SyntaxError(list.offset, "this `(` is never closed");
    const std::size_t wanted = constructor.slots.size();
    if (constructor.ends_in_a_sequence && list.next_argument + 1 == wanted) {
      if (list.elements == 0) enter_binders(list, constructor.slots.back());
      if (token.type != Token::Type::close) {
        ++list.elements;
        return begin_term(token);
      }
      ++list.next_argument;
      finish_child(take_sequence(list));
    }
    if ((token.type == Token::Type::close) != (list.next_argument == wanted)) {
      throw SyntaxError(token.offset, fmt::format("`{}` takes {} argument{}, but has {} here",
                                                  constructor.name, wanted, wanted == 1 ? "" : "s",
                                                  list.next_argument == wanted ? "more" : "fewer"));
    }
    if (token.type == Token::Type::close) {
      const Term term = construct(store_, constructor, {&slots_[list.first_slot], wanted});
      slots_.resize(list.first_slot);
      lists_.pop_back();
      return term;
    }
    const std::size_t slot = constructor.slots[list.next_argument++];
    if (slot >= constructor.children.size()) {
      slots_[list.first_slot + slot] = binder(token);
      return {};
    }
    enter_binders(list, slot);
    return begin_term(token);
  }

  void enter_binders(const List& list, std::size_t slot) {
    const Constructor& constructor = *list.constructor;
    for (const std::size_t binder : constructor.children[slot].binders) {
      scope_.push(slots_[list.first_slot + constructor.children.size() + binder]);
    }
  }

  Term take_sequence(List& list) {
    Term sequence = store_.make(*grammar_.end, {});
    for (; list.elements > 0; --list.elements, slots_.pop_back())
      sequence = store_.make(*grammar_.link, std::array{slots_.back(), sequence});
    return sequence;
  }

  Term binder(const Token& token) {
    if (token.type != Token::Type::symbol || grammar_.constant(token.text) != nullptr) {
      throw SyntaxError(token.offset, "only a variable can be bound, and " + quote(token.text) +
                                          " is none in " + grammar_.name);
    }
    return store_.free(token.text);
  }

  void finish_child(Term child) {
    const List& list = lists_.back();
    if (list.elements > 0) return slots_.push_back(child);
    const std::size_t slot = list.constructor->slots[list.next_argument - 1];
    slots_[list.first_slot + slot] = child;
    for (std::size_t i = list.constructor->children[slot].binders.size(); i > 0; --i) scope_.pop();
  }

  Store& store_;
  const Grammar& grammar_;
  Tokens tokens_;
  Stack<List> lists_;
  Stack<Term> slots_;
  Scope scope_;
};

}  // namespace

Term parse_sexp(Store& store, const Grammar& grammar, std::string_view text) {
  return SexpParser(store, grammar, text).parse();
}

}  // namespace certcheck
