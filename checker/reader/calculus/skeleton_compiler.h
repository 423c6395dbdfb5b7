// The terms of one inference rule. A call of a function becomes an unknown, and a premise that
// computes it.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "kernel/calculus.h"
#include "reader/calculus/pattern_compiler.h"

namespace certcheck {

class SkeletonCompiler {
 public:
  struct Metavariable {
    std::size_t unknown;
    ClassSet classes;
    ClassSet places = 0;  // what may stand where it does
    // Where it first stands in the conclusion, if it does.
    std::optional<NameScope> scope = {};
    std::optional<Path> path = {};
  };
  // A term and a type may each have a metavariable of one name.
  using Metavariables = std::map<std::pair<const Grammar*, std::string>, Metavariable>;

  struct Place {
    const Grammar* grammar;
    const Yaml* where;
    ClassSet classes;
    NameScope scope = {};
    bool in_conclusion = false;
    std::optional<Path> path = {};
  };

  SkeletonCompiler(Calculus& calculus, InferenceRule& rule) : calculus_(calculus), rule_(rule) {}

  // Every term of the rule must be surveyed, for its binders, before any is compiled.
  void survey(Form form, const Yaml& where, bool in_substitution = false);
  void note_word(const std::string& word) { words_.insert(word); }
  void declare_name(const std::string& name);
  Skeleton compile(Form& form, const Place& place);
  Skeleton new_unknown() { return {Skeleton::Sort::unknown, rule_.unknowns++}; }
  Skeleton metavariable(const std::string& name, ClassSet classes, const Place& place);

  [[nodiscard]] std::optional<std::size_t> name_number(const std::string& name) const;
  [[nodiscard]] const Metavariables& metavariables() const { return metavariables_; }
  [[nodiscard]] const Metavariable* term_named(const std::string& name) const;

  // Those that the terms so far have called for, innermost first.
  std::vector<Premise> implied;
  // Whether a premise must say something of each binder that its terms were under.
  bool keeps_scopes = false;

 private:
  Skeleton atom(const std::string& name, const Place& place);
  Skeleton construct(Form& form, const Constructor& constructor, const Place& place);
  Skeleton run(Form& form, const Place& place);
  Skeleton call(Form& form, const Place& place, bool on_each);

  Calculus& calculus_;
  InferenceRule& rule_;
  Metavariables metavariables_;
  std::set<std::string> words_;  // all that stand outside a substitution's body
};

}  // namespace certcheck
