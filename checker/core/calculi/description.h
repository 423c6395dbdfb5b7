// A calculus file's sections, with those of the calculus that it extends merged in.
#pragma once

#include "core/text/form.h"

namespace certcheck {

struct SectionItem {
  std::string name;  // a class's first name, or the head of a key such as `(lam x M)`
  Yaml key;
  Yaml value;
  std::vector<Yaml> alternatives = {};  // of a class or context, with `...` filled in
  bool inherited = false;
};
using Section = std::vector<SectionItem>;

struct GrammarDescription {
  std::vector<Yaml> constants;
  Section syntax, binders, contexts, notation, ascii;
};

struct Description {
  GrammarDescription terms, types;
  Section functions, rules, judgments, typing, inference;
  std::vector<Yaml> finals;
  std::optional<Yaml> variable_types;  // absent unless types have a grammar of their own
  std::optional<Yaml> subtyping;
};

void merge_section(const Fields& fields, std::string_view key, Section& section);
Description describe_calculus(const Yaml& document, Description base);

}  // namespace certcheck
