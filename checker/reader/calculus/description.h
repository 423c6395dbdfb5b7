// A calculus file's sections, with those of the calculus that it extends merged in.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "kernel/grammar.h"
#include "reader/yaml.h"

namespace certcheck {

struct Definition {
  std::string name;  // a class's first name, or the head of a key such as `(lam x M)`
  Yaml key;
  Yaml value;
  std::vector<Yaml> alternatives;  // of a class or context, with `...` filled in
  bool inherited = false;
};

using Section = std::vector<Definition>;

Section read_section(const Fields& fields, std::string_view key, Section base = {});

struct GrammarDescription {
  std::vector<Yaml> constants;
  Section syntax;
  Section binders;
  Section contexts;
  Section notation;
  Section ascii;
};

struct Description {
  std::string about;
  GrammarDescription terms;
  Section functions;
  Section rules;
  std::vector<Yaml> finals;
  GrammarDescription types;
  std::optional<Yaml> variable_types;  // absent unless types have a grammar of their own
  Section judgments;
  Section typing;
  Section inference;
  std::optional<Yaml> subtyping;
};

Description describe_calculus(const Yaml& document, Description base);

}  // namespace certcheck
