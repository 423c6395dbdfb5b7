// Hash-consed de Bruijn terms. A node keeps its binders' names, for reports, and then points at its
// nameless twin, so that α-equivalence is one comparison.
#pragma once

#include <span>

#include "core/terms/grammar.h"

namespace certcheck {

using Path = std::vector<std::uint32_t>;

enum class Kind : std::uint8_t { construct, bound, free, numeral, string };

// In a grammar that mixes classes of variable, a bound one has its binder's: the bit's number, from
// 1. Any other variable has 0, and is of every class that its place admits.
using VariableSort = std::uint8_t;

// A handle that is valid as long as its Store. Terms of different stores are never equal.
class Term {
 public:
  // A leaf's text follows its node.
  struct Node {
    std::uint32_t size;  // in nodes, or for a leaf, of its text
    std::uint32_t loose;
    std::uint32_t depth;
    Kind kind;
    VariableSort sort;
    std::uint8_t arity;
    bool has_free : 1;
    bool has_twin : 1;
    std::uint8_t tag : 6;  // of its hash
  };
  // Its slots follow it, and then its twin, which has only the children.
  struct Branch : Node {
    const Constructor* constructor;
    ClassSet classes;
  };

  Term() = default;
  explicit Term(const Node* node) : node_(node) {}

  explicit operator bool() const { return node_ != nullptr; }
  // Equality up to renaming of bound variables.
  friend bool operator==(Term a, Term b) { return a.nameless() == b.nameless(); }

  [[nodiscard]] const Node* node() const { return node_; }
  [[nodiscard]] const Node* nameless() const {
    return node_->has_twin ? child(slots().size()).node_ : node_;
  }
  [[nodiscard]] Kind kind() const { return node_->kind; }
  // Null for variables and literals.
  [[nodiscard]] const Constructor* constructor() const {
    return kind() == Kind::construct ? branch()->constructor : nullptr;
  }
  [[nodiscard]] std::size_t arity() const { return node_->arity; }
  [[nodiscard]] Term child(std::size_t i) const { return first_slot()[i]; }
  [[nodiscard]] Term binder(std::size_t i) const { return child(arity() + i); }
  [[nodiscard]] std::span<const Term> slots() const {
    if (kind() != Kind::construct) return {};
    return {first_slot(), node_->has_twin ? constructor()->slots.size() : arity()};
  }
  [[nodiscard]] std::uint32_t binders_over(std::size_t child) const {
    return static_cast<std::uint32_t>(constructor()->children[child].binders.size());
  }
  // Of a free variable or a literal.
  [[nodiscard]] std::string_view text() const {
    return {reinterpret_cast<const char*>(node_ + 1), node_->size};
  }
  // Of a bound variable.
  [[nodiscard]] std::uint32_t index() const { return node_->loose - 1; }
  [[nodiscard]] VariableSort sort() const { return node_->sort; }
  // How many enclosing binders the term reaches past.
  [[nodiscard]] std::uint32_t loose() const { return node_->loose; }
  [[nodiscard]] bool has_free_variable() const { return node_->has_free; }
  [[nodiscard]] std::uint32_t size() const { return kind() == Kind::construct ? node_->size : 1; }

  // Leaves belong to no grammar, so a translation can pass them through unchanged.
  [[nodiscard]] ClassSet classes(const Grammar& grammar) const {
    if (kind() == Kind::construct)
      return constructor()->grammar == &grammar ? branch()->classes : 0;
    if (kind() == Kind::numeral) return grammar.numerals;
    if (kind() == Kind::string) return grammar.strings;
    const bool is_sorted = sort() > 0 && sort() <= grammar.mixed_variables.size();
    return is_sorted ? grammar.mixed_variables[sort() - 1U] : grammar.variables;
  }

 private:
  [[nodiscard]] const Branch* branch() const { return static_cast<const Branch*>(node_); }
  [[nodiscard]] const Term* first_slot() const {
    return reinterpret_cast<const Term*>(branch() + 1);
  }

  const Node* node_ = nullptr;
};

inline bool is_part_of_a_sequence(Term term) {
  const Constructor* own = term.constructor();
  return own != nullptr && (own == own->grammar->link || own == own->grammar->end);
}

}  // namespace certcheck

template <>
struct std::hash<certcheck::Term> {
  std::size_t operator()(certcheck::Term term) const {
    return std::hash<const void*>()(term.nameless());
  }
};
