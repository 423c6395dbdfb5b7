// A term is a pointer to a node that never changes. Bound variables are de Bruijn indices, and a
// store has each node once. A node keeps its binders' names and its variables' sorts, and then also
// points at a twin that has neither. So α-equivalence is one comparison, of the twins.
//
// Every check spends its time in these accessors, so their bodies are here.
#pragma once

#include <cassert>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "core/basics/stack.h"
#include "core/terms/grammar.h"

namespace certcheck {

// From the root, the child to take at each node.
using Path = std::vector<uint32_t>;

enum class Kind : uint8_t { construct, bound, free, numeral, string };

// A handle that is valid as long as its Store. Terms of different stores are never equal.
class Term {
 public:
  struct Node {
    uint32_t loose = 0;  // how many binders around it its variables reach past
    Kind kind = Kind::construct;
    VariableSort sort = VariableSort::none;
    uint8_t arity = 0;
    bool has_free_variable : 1 = false;
    bool has_twin : 1 = false;
  };
  // A free variable or a literal. Its text follows it.
  struct Word : Node {
    uint32_t length = 0;
  };
  struct Bound : Node {
    const Node* twin = nullptr;
  };
  // Its slots follow it, and then its twin if it has one. A twin's slots are only its children.
  struct Branch : Node {
    uint32_t size = 0;  // in nodes, written out
    uint32_t depth = 0;
    const Constructor* constructor = nullptr;
    ClassSet classes = 0;
  };

  // A null term. It may only be copied and tested.
  Term() = default;
  explicit Term(const Node* node) : node_(node) {}
  explicit operator bool() const { return node_ != nullptr; }

  // Equality up to renaming of bound variables.
  friend bool operator==(Term a, Term b) { return a.nameless() == b.nameless(); }

  const Node* node() const { return node_; }
  const Node* nameless() const {
    if (!node_->has_twin) return node_;
    if (kind() == Kind::bound) return static_cast<const Bound*>(node_)->twin;
    return first_slot()[slots().size()].node_;
  }

  Kind kind() const { return node_->kind; }
  uint32_t loose() const { return node_->loose; }
  bool has_free_variable() const { return node_->has_free_variable; }
  uint32_t size() const { return is_a_branch() ? branch().size : 1; }
  uint32_t depth() const { return is_a_branch() ? branch().depth : 0; }

  // Leaves belong to no grammar, so a translation can pass them through unchanged.
  ClassSet classes(const Grammar& grammar) const {
    if (is_a_branch()) return branch().constructor->grammar == &grammar ? branch().classes : 0;
    if (kind() == Kind::numeral) return grammar.numerals;
    if (kind() == Kind::string) return grammar.strings;
    return sort() == VariableSort::none ? grammar.variables : grammar.classes_holding(sort());
  }
  bool is_in(const Grammar& grammar, ClassSet wanted) const {
    return overlap(classes(grammar), wanted);
  }

  // Null for a leaf.
  const Constructor* constructor() const { return is_a_branch() ? branch().constructor : nullptr; }
  size_t arity() const { return node_->arity; }
  Term child(size_t i) const {
    assert(i < arity());
    return first_slot()[i];
  }
  // The children, and then each binder's name as a free variable.
  std::span<const Term> slots() const {
    if (!is_a_branch()) return {};
    return {first_slot(), node_->has_twin ? branch().constructor->slots.size() : arity()};
  }
  Term binder(size_t i) const { return slots()[arity() + i]; }
  uint32_t binders_over(size_t child) const {
    return static_cast<uint32_t>(branch().constructor->children[child].binders.size());
  }

  // Of a free variable or a literal. For any other term it is empty.
  std::string_view text() const {
    if (is_a_branch() || kind() == Kind::bound) return {};
    const auto* word = static_cast<const Word*>(node_);
    return {reinterpret_cast<const char*>(word + 1), word->length};
  }
  // Of a bound variable: how many binders are between it and its own.
  uint32_t index() const {
    assert(kind() == Kind::bound);
    return node_->loose - 1;
  }
  VariableSort sort() const { return node_->sort; }

 private:
  bool is_a_branch() const { return kind() == Kind::construct; }
  const Branch& branch() const {
    assert(is_a_branch());
    return *static_cast<const Branch*>(node_);
  }
  const Term* first_slot() const { return reinterpret_cast<const Term*>(&branch() + 1); }

  const Node* node_ = nullptr;
};

using Terms = Stack<Term, 6>;

}  // namespace certcheck

template <>
struct std::hash<certcheck::Term> {
  size_t operator()(certcheck::Term term) const { return hash<const void*>()(term.nameless()); }
};
