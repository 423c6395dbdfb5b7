// Terms as text, without recursion.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include "core/terms/term.h"

namespace certcheck {

// Text of which some bytes may be marked.
struct Marked {
  std::string text;
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct View {
  Path focus = {};                // the subterm to show; those around it only lend their names
  std::optional<Path> mark = {};  // from the root too
  bool shorten = true;
};

// In the paper's notation. A whole term that would not read back as itself, because of a variable
// named `let` say, is an S-expression instead.
Marked show(const Grammar& grammar, Term term, const View& view = {});

std::string to_sexp(const Grammar& grammar, Term term);

std::string show(const Path& path);

}  // namespace certcheck
