// Hash-consed de Bruijn terms. A node keeps its binders' names, for reports, and then points at its
// nameless twin, so that α-equivalence is one comparison.
#pragma once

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
  // The text of a free variable or a literal follows its node.
  struct Node {
    std::uint32_t size;  // in nodes, or for a leaf, of its text
    std::uint32_t loose, depth;
    Kind kind;
    VariableSort sort = 0;
    std::uint8_t arity = 0;
    bool has_free : 1 = false, has_twin : 1 = false;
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

  const Node* node() const { return node_; }
  const Node* nameless() const { return node_->has_twin ? child(slots().size()).node_ : node_; }
  Kind kind() const { return node_->kind; }
  // Null for variables and literals.
  const Constructor* constructor() const {
    return kind() == Kind::construct ? branch()->constructor : nullptr;
  }
  std::size_t arity() const { return node_->arity; }
  Term child(std::size_t i) const { return first_slot()[i]; }
  Term binder(std::size_t i) const { return child(arity() + i); }
  std::span<const Term> slots() const {
    if (kind() != Kind::construct) return {};
    return {first_slot(), node_->has_twin ? constructor()->slots.size() : arity()};
  }
  std::uint32_t binders_over(std::size_t child) const {
    return static_cast<std::uint32_t>(constructor()->children[child].binders.size());
  }
  std::string_view text() const { return {reinterpret_cast<const char*>(node_ + 1), node_->size}; }
  std::uint32_t index() const { return node_->loose - 1; }  // of a bound variable
  VariableSort sort() const { return node_->sort; }
  std::uint32_t loose() const { return node_->loose; }  // how many binders it reaches past
  bool has_free_variable() const { return node_->has_free; }
  std::uint32_t size() const { return kind() == Kind::construct ? node_->size : 1; }

  // Leaves belong to no grammar, so a translation can pass them through unchanged.
  ClassSet classes(const Grammar& grammar) const {
    if (kind() == Kind::construct)
      return constructor()->grammar == &grammar ? branch()->classes : 0;
    if (kind() == Kind::numeral) return grammar.numerals;
    if (kind() == Kind::string) return grammar.strings;
    const bool is_sorted = sort() > 0 && sort() <= grammar.mixed_variables.size();
    return is_sorted ? grammar.mixed_variables[sort() - 1U] : grammar.variables;
  }

 private:
  const Branch* branch() const { return static_cast<const Branch*>(node_); }
  const Term* first_slot() const { return reinterpret_cast<const Term*>(branch() + 1); }

  const Node* node_ = nullptr;
};

inline bool is_part_of_a_sequence(Term term) {
  const Constructor* own = term.constructor();
  return own != nullptr && (own == own->grammar->link || own == own->grammar->end);
}

}  // namespace certcheck

template <>
struct std::hash<certcheck::Term> {
  size_t operator()(certcheck::Term term) const { return hash<const void*>()(term.nameless()); }
};
