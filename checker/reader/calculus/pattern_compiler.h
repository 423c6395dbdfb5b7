// Left sides. Compiling one also records what it binds, for the right side to use.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "kernel/calculus.h"
#include "reader/yaml.h"

namespace certcheck {

// The names of the enclosing binders, outermost first.
using NameScope = std::vector<std::string>;

struct LeftSide {
  struct Metavariable {
    std::size_t node;
    NameScope scope;
  };
  struct Binder {
    std::size_t node;
    std::size_t index;
  };

  Pattern pattern;
  ByName<Metavariable> metavariables;
  ByName<Binder> binders;
  // A metavariable for a whole sequence, and the pattern that a premise is to match it with.
  std::vector<std::pair<std::string, Form>> splits;
};

// Adds a root to the left side, and gives the form its notation.
void compile_pattern(LeftSide& left, Form& form, const Grammar& grammar, const Yaml& where,
                     bool contexts_allowed = false);

// Adds a premise `x not in M` to the pattern. False if it is another, or needs more than that.
bool add_freshness(LeftSide& left, const Form& condition, const Yaml& where);

// Null if the form's head is no constructor; fails if it is one with other arguments. It groups a
// sequence.
const Constructor* constructor_of(Form& form, const Grammar& grammar, const Yaml& where);

// The heads that a right side may have.
std::vector<std::string> callable_names(const Calculus& calculus);

// Nothing if the text is no numeral or string; fails at a string if the grammar has none.
std::optional<Kind> literal_kind(std::string_view text, const Grammar& grammar, const Yaml& where);

bool is_variable_name(const Form& form, const Grammar& grammar);

// The scope of the child in `slot`, for a form whose own scope is `scope`.
NameScope scope_of_child(NameScope scope, const Form& form, const Constructor& constructor,
                         std::size_t slot);

}  // namespace certcheck
