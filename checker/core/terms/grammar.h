// A grammar is a bottom-up tree automaton: a node's classes follow from its children's. So
// "is this a value?" is one bit that each node caches. Contexts are a top-down automaton.
#pragma once

#include <map>

#include "core/text/form.h"

namespace certcheck {

using ClassSet = uint64_t;
using ContextSet = uint64_t;
inline constexpr ContextSet kAnywhere = 1, kRootOnly = 2;  // the second is the bare hole

template <class Value>
using ByName = std::map<std::string, Value, std::less<>>;

// A mixfix template such as `let x = M in N`.
struct Notation {
  // It begins and ends with a symbol, begins with an operand, or reaches as far right as it can.
  enum class Level { closed, infix, prefix };
  enum class Accepts { closed, same_constructor, anything };
  struct Piece {
    std::string text;
    std::optional<size_t> argument = {};  // absent for literal text
    Accepts accepts = Accepts::anything;
  };

  // Whether an operand that has the notation `inner` needs them in this piece.
  bool needs_parentheses(const Piece& piece, const Notation* inner) const {
    if (inner == nullptr || inner->level == Level::closed) return false;
    const bool associates = inner == this || (!group.empty() && inner->group == group);
    return piece.accepts == Accepts::closed || (piece.accepts != Accepts::anything && !associates);
  }

  std::vector<Piece> pieces;
  Level level = Level::closed;
  std::string group = {};  // templates of one group associate with one another
};

// The parser for templates is not trusted. It proposes a reading, and `Spelling` confirms that.
struct NotationReader {
  struct Proposal {
    std::string sexp;
    std::vector<size_t> parentheses;  // the pairs around each subterm, in the text's order
  };

  virtual ~NotationReader() = default;
  // May refuse a free variable of an S-expression, whose name holds a symbol of the notation.
  virtual void vet_variable(std::string_view name, const Place&) const = 0;
  // Nothing if the text was meant as an S-expression. It refuses text that has not one reading.
  virtual std::optional<Proposal> propose(std::string_view, const Place&, const Limits&) const = 0;
};

struct Grammar;
using Slots = std::vector<size_t>;

// A node whose children are in `children` is in all of `classes`.
struct Production {
  ClassSet classes = 0;
  std::vector<ClassSet> children;
};

struct Constructor {
  // Context `from` continues as `to` in child `hole`, if the other children are in `siblings`.
  struct Frame {
    ContextSet from = 0, to = 0;
    size_t hole = 0;
    std::vector<ClassSet> siblings;
  };
  struct Child {
    std::vector<size_t> binders;  // those in scope here, outermost first
    ClassSet variable_class = 0;  // the classes that a variable may have in this position
  };

  size_t arity() const { return children.size(); }

  const Grammar* grammar = nullptr;
  std::string name;
  std::vector<Child> children = {};
  std::vector<ClassSet> binders = {};  // the class of the variable that each one binds
  // A node's slots are its children, then its binders' names. This is the slot of each argument.
  Slots slots = {};
  bool ends_in_a_sequence = false;
  std::vector<Production> productions = {};
  std::vector<Frame> frames = {};
  Notation notation = {};
};

// It stays where it is, because constructors and terms point at it.
struct Grammar {
  const Constructor* constructor(std::string_view wanted) const {
    const auto found = constructors.find(wanted);
    return found == constructors.end() ? nullptr : &found->second;
  }
  const Constructor* constant(std::string_view wanted) const {
    const Constructor* found = constructor(wanted);
    return found != nullptr && found->slots.empty() ? found : nullptr;
  }

  bool has_several_sorts() const { return !classes_by_sort.empty(); }

  std::string name;
  ByName<Constructor> constructors;
  ByName<ClassSet> classes;              // under every name that each one has
  std::vector<std::string> class_names;  // by bit; nested productions have unnamed classes
  ClassSet named_classes = 0;
  ClassSet variables = 0, numerals = 0, strings = 0;  // the classes that hold each
  // If there are several classes of variable: by bit, the classes that hold each. Else empty.
  std::vector<ClassSet> classes_by_sort;
  bool mixes_sorts = false;                           // one place admits two classes of variable
  const Constructor *link = nullptr, *end = nullptr;  // of sequences; null if there are none
  std::map<ClassSet, ClassSet> sequences;             // by the class of their elements
  ByName<ContextSet> contexts;
  ContextSet binding_contexts = 0;  // those whose hole may be under a binder
  ByName<std::string> spellings;    // a symbol of the notation, to its ASCII spelling
  std::unique_ptr<const NotationReader> notation_reader;  // without one, terms are S-expressions
};

// Whether the test holds of the classes of some production, or of some kind of leaf.
bool any_production(const Grammar& grammar, const auto& test) {
  return std::ranges::any_of(grammar.constructors, [&](const auto& named) {
    return std::ranges::any_of(named.second.productions, test, &Production::classes);
  });
}
bool any_kind_of_term(const Grammar& grammar, const auto& test) {
  return test(grammar.variables) || test(grammar.numerals) || test(grammar.strings) ||
         any_production(grammar, test);
}

}  // namespace certcheck
