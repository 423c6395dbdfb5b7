// Gives each form of one rule its meaning. A list is a constructor, a call, `plug`, `subst` or
// arithmetic. A word is a constant, a name, a literal or a metavariable.
//
// The unifier cannot compute. So in a premise, each part that computes gets a variable for its
// result, and implies a further premise that says what that is.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "core/calculi/rule_variables.h"

namespace certcheck {

class SchemaReader {
 public:
  struct Options {
    const ByName<Function>* shared = nullptr;  // the functions of a document of translations
    bool allows_contexts = false;
  };

  explicit SchemaReader(Rule& rule) : SchemaReader(rule, Options()) {}
  SchemaReader(Rule& rule, Options options) : variables_(rule), options_(options) {}

  RuleVariables& variables() { return variables_; }

  // The right side is read last.
  Schema read(const Yaml& node, Side side, const Calculus* calculus);
  Schema read(const Form& form, const Site& site);

  // In premises, a word that any of them binds is a name throughout. So the arguments of all of
  // them are surveyed before any is read.
  void survey(const std::vector<Form>& arguments, const Site& site);
  // By the premises that have been read since the last call, innermost first. Those that join
  // sequences have no judgment yet.
  std::vector<Premise> take_implied();

 private:
  enum class Position { plain, in_a_substitution };

  void survey_arguments(const Form& form, const Site& site, Position position);
  Schema read_part(Form form, const Site& site);
  void read_constructor(const Form& form, const Site& site, Schema& made);
  void read_word(const Site& site, Schema& made);
  void read_name(VariableId name, const Site& site, Schema& made);
  void read_metavariable(const Site& site, Schema& made);
  void read_run(const Form& run, const Site& site, Schema& made);
  Schema read_repeated(const Form& item, const Site& site);

  void read_operation(const Form& form, const Site& site, Schema& made);
  const Function* function_for(const Form& form, const Site& site) const;
  void read_call(const Form& form, const Site& site, Schema& made);
  bool is_a_sequence(const Form& form) const;
  void read_plug(const Form& form, const Site& site, Schema& made);
  void read_substitution(const Form& form, const Site& site, Schema& made);
  void read_built_in(const Form& form, const Site& site, Schema& made);
  void imply(Demand demand, Schema& made);

  RuleVariables variables_;
  Options options_;
  std::set<std::string> words_;  // of the premises, outside the bodies of substitutions
  std::vector<Premise> implied_;
};

}  // namespace certcheck
