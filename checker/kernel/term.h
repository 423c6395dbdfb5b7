// Hash-consed de Bruijn terms. Each node keeps its binders' names, for reports, and points at
// its nameless twin, so that α-equivalence is one comparison.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "kernel/grammar.h"

namespace certcheck {

using Path = std::vector<std::uint32_t>;

enum class Kind : std::uint8_t { construct, bound, free, numeral, string };

// In a grammar that mixes classes of variable, a bound one has its binder's: the bit's number, from
// 1. Any other variable has 0, and is of every class that its place admits.
using VariableSort = std::uint8_t;

// A handle that is valid as long as its Store. Terms of different stores are never equal.
class Term {
 public:
  struct Node {
    const Constructor* constructor;
    const Node* nameless;
    const Term* slots;
    const char* text;
    ClassSet classes;
    std::uint32_t hash;
    std::uint32_t length;  // of `slots` or of `text`
    std::uint32_t loose;
    std::uint32_t size;
    std::uint32_t depth;
    std::uint8_t arity;
    Kind kind;
    bool has_free;
    VariableSort sort;
  };

  Term() = default;
  explicit Term(const Node* node) : node_(node) {}

  explicit operator bool() const { return node_ != nullptr; }
  // Equality up to renaming of bound variables.
  friend bool operator==(Term a, Term b) { return a.node_->nameless == b.node_->nameless; }

  [[nodiscard]] const Node* node() const { return node_; }
  [[nodiscard]] Kind kind() const { return node_->kind; }
  // Null for variables and literals.
  [[nodiscard]] const Constructor* constructor() const { return node_->constructor; }
  [[nodiscard]] std::size_t arity() const { return node_->arity; }
  [[nodiscard]] Term child(std::size_t i) const { return node_->slots[i]; }
  [[nodiscard]] Term binder(std::size_t i) const { return node_->slots[arity() + i]; }
  [[nodiscard]] std::span<const Term> slots() const {
    return {node_->slots, kind() == Kind::construct ? node_->length : 0};
  }
  [[nodiscard]] std::uint32_t binders_over(std::size_t child) const {
    return static_cast<std::uint32_t>(constructor()->children[child].binders.size());
  }
  // Of a free variable or a literal.
  [[nodiscard]] std::string_view text() const { return {node_->text, node_->length}; }
  // Of a bound variable.
  [[nodiscard]] std::uint32_t index() const { return node_->loose - 1; }
  [[nodiscard]] VariableSort sort() const { return node_->sort; }
  // How many enclosing binders the term reaches past.
  [[nodiscard]] std::uint32_t loose() const { return node_->loose; }
  [[nodiscard]] bool has_free_variable() const { return node_->has_free; }
  [[nodiscard]] std::uint32_t size() const { return node_->size; }

  // Leaves belong to no grammar, so a translation can pass them through unchanged.
  [[nodiscard]] ClassSet classes(const Grammar& grammar) const {
    switch (kind()) {
      case Kind::construct:
        return constructor()->grammar == &grammar ? node_->classes : 0;
      case Kind::numeral:
        return grammar.numerals;
      case Kind::string:
        return grammar.strings;
      default:
        return sort() == 0 || sort() > grammar.mixed_variables.size()
                   ? grammar.variables
                   : grammar.mixed_variables[sort() - 1U];
    }
  }

 private:
  const Node* node_ = nullptr;
};

inline bool is_part_of_a_sequence(Term term) {
  const Constructor* own = term.constructor();
  return own != nullptr && (own == own->grammar->link || own == own->grammar->end);
}

}  // namespace certcheck

template <>
struct std::hash<certcheck::Term> {
  std::size_t operator()(certcheck::Term term) const { return term.node()->nameless->hash; }
};
