// From `constants`, `syntax` and `binders` to the automaton of classes. A constructor is declared
// by its first production. A form inside a production gets an unnamed class of its own, so that
// every production is one constructor over classes.
#pragma once

#include <optional>
#include <string>

#include "core/calculi/classes.h"
#include "core/calculi/description.h"

namespace certcheck {

// How many arguments come before a constructor's sequence, if it has one.
using FixedArguments = ByName<std::optional<size_t>>;
void find_sequences(const Form& form, FixedArguments& found);

class ClassReader {
 public:
  ClassReader(const GrammarDescription& description, Grammar& grammar)
      : description_(description), grammar_(grammar) {}

  // These go in this order. Contexts are read before `finish`, since they may add classes.
  void declare_classes();
  void read_productions();
  void finish();

  // With each sequence in it as one child.
  Form grouped(Form form, const Place& where);
  // Of a name, or else of a grouped form, which is made if it is new.
  ClassSet class_of(const Form& form, const Place& where);
  Constructor& constructor_for(const Form& form, const Place& where);

 private:
  Constructor& declare(const std::string& name);
  ClassSet new_class(const std::string& name, const Place& where);
  ClassSet named_class(const Form& form) const;
  void declare_sequences();
  void read_alternative(ClassSet bit, const Yaml& node);
  void add_alternative(ClassSet bit, const Form& form, const Place& where);
  void add_production(ClassSet bit, const Form& form, const Place& where);
  void add_constructor(const Form& form, const Place& where);
  void close_classes();
  void admit_variables(Constructor& constructor, const std::vector<ClassSet>& holding);

  const GrammarDescription& description_;
  Grammar& grammar_;
  ClassSet variable_classes_ = 0;  // those that say `variable` themselves
  ByName<ClassSet> unnamed_;       // by their forms
  FixedArguments fixed_arguments_;
  Inclusions<ClassSet> superclasses_;
};

}  // namespace certcheck
