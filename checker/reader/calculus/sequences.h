// `(call M N ...)`: the arguments after a constructor's fixed ones are one child, a chain of links.
#pragma once

#include <cstddef>
#include <string>

#include "kernel/recipe.h"
#include "reader/form.h"

namespace certcheck {

// Gathers the form's last arguments into links, runs and an end. It may be called twice.
void group_sequence(Form& form, std::size_t fixed, const Yaml& where);

// For a form whose head takes none.
void require_no_sequence(const Form& form, const Yaml& where);

// A key such as `(call M N ...)`, whose last argument becomes N with the suffix.
Form read_key(const Yaml& key, std::string_view suffix = "");

// Under which a metavariable for a sequence is kept: `N ...`.
std::string sequence_name(const Form& item);

// Of sequences of the class that the item names.
ClassSet sequence_class(const Form& item, const Grammar& grammar, const Yaml& where);

// The one argument of `(f A B) ...` that stands for a sequence.
std::size_t mapped_argument(const Form& call,
                            const std::function<bool(const std::string&)>& is_known,
                            const Yaml& where);
// Calls the function on each element of that argument.
Instruction call_on_each(const Function& function, std::size_t argument, const Yaml& where);

}  // namespace certcheck
