// Classes, binders and contexts, from their sections to the grammar's two automata.
#pragma once

#include "core/calculi/classes.h"
#include "core/calculi/notation_reader.h"

namespace certcheck {

// Which sets lead to which, and all that a set leads to.
using Inclusions = std::vector<std::pair<uint64_t, uint64_t>>;
inline uint64_t closure(const Inclusions& inclusions, uint64_t set) {
  for (uint64_t before = 0; std::exchange(before, set) != set;)
    for (const auto& [from, to] : inclusions) set |= (set & from) != 0 ? to : 0;
  return set;
}

// For each binding argument, the arguments that it binds in.
using BinderScopes = std::map<size_t, std::set<size_t>>;
inline BinderScopes read_binders(const SectionItem& item, size_t arguments) {
  const Form shape = read_key(item.key);
  if (shape.size() != arguments) item.key.fail("other-arity", {shape.head});
  BinderScopes scopes;
  for (const Yaml& line : item.value.one_or_more()) {
    const auto position = [&](const Form& name) {
      if (std::ranges::count(shape.arguments, name.head, &Form::head) != 1)
        line.fail("not-one-argument", {name.head, to_sexp(shape)});
      const auto found = std::ranges::find(shape.arguments, name.head, &Form::head);
      return static_cast<size_t>(found - shape.arguments.begin());
    };
    const std::vector<Form> words = read_forms(line);
    if (line.text() == "none") continue;
    if (words.size() < 3 || words[1].head != "in") line.fail("expected-binder");
    for (size_t i = 2; i < words.size(); ++i) {
      if (position(words[i]) <= position(words[0])) line.fail("late-binder");
      scopes[position(words[0])].insert(position(words[i]));
    }
  }
  return scopes;
}

// How many arguments come before a constructor's sequence, if it has one.
using FixedArguments = ByName<std::optional<size_t>>;
inline void find_sequences(const Form& form, FixedArguments& found) {
  for (size_t i = 0; i < form.size(); ++i) {
    find_sequences(form[i], found);
    if (form[i].head != kDots) continue;
    found[form.head] = std::min(found[form.head].value_or(i), std::max<size_t>(i, 1) - 1);
  }
}

struct GrammarReader {
  static constexpr size_t kBits = 64;  // also the most arguments that a constructor has

  auto& declare(const std::string& name) { return grammar.constructors[name] = {&grammar, name}; }

  void read() {
    for (const Yaml& constant : description.constants) declare(constant.string());
    for (const SectionItem& item : description.syntax) {
      const ClassSet bit = new_class(item.name, item.key);
      grammar.named_classes |= bit;
      for (const std::string& name : split_names(item.key.text())) grammar.classes[name] = bit;
      if (item.alternatives.front().text() == "variable") variable_classes |= bit;
      for (const Yaml& one : item.alternatives) find_sequences(read_form(one), fixed_arguments);
    }
    for (const SectionItem& item : description.contexts) {
      const ContextSet bit = new_context(item.key);
      for (const std::string& name : split_names(item.key.text())) grammar.contexts[name] = bit;
    }
    if (!fixed_arguments.empty()) {
      grammar.end = &declare(kEnd);
      grammar.link = &(declare(kLink) = {&grammar, kLink, {{}, {}}, {}, {0, 1}});
    }
    for (const SectionItem& item : description.syntax)
      for (const Yaml& one : item.alternatives) read_alternative(grammar.classes[item.name], one);
    for (const SectionItem& item : description.contexts) read_context(item);
    // Any class may be matched with `...`, also by a translation.
    for (const SectionItem& item : description.syntax)
      if (grammar.link != nullptr && grammar.class_names.size() < kBits)
        class_of({kRun, {{item.name}, {kEnd}}, true}, item.key);
    close_classes();
    close_contexts();
    read_notations(description, grammar);
  }

  ClassSet new_class(const std::string& name, const Yaml& where) {
    if (grammar.class_names.size() == kBits) where.fail("many-classes");
    grammar.class_names.push_back(name);
    return ClassSet{1} << (grammar.class_names.size() - 1);
  }

  ContextSet new_context(const Yaml& where) {
    if (contexts == kBits) where.fail("many-contexts");
    return ContextSet{1} << contexts++;
  }

  Form grouped(Form form, const Yaml& where) {
    for (Form& argument : form.arguments) argument = grouped(argument, where);
    if (form.is_list) group_sequence(form, fixed_arguments[form.head], where);
    return form;
  }

  void read_alternative(ClassSet bit, const Yaml& node) {
    if (node.text() == "numeral" || node.text() == "string")
      (node.text() == "numeral" ? grammar.numerals : grammar.strings) |= bit;
    else if (node.text() != "variable")
      add_alternative(bit, grouped(read_form(node), node), node);
  }

  ClassSet named_class(const Form& form) const {
    return form.is_list || grammar.constructor(form.head) ? 0 : by_stem(grammar.classes, form.head);
  }

  ClassSet class_of(const Form& form, const Yaml& where) {
    if (const ClassSet named = named_class(form)) return named;
    const bool is_a_run = form.head == kRun && form[1].head == kEnd;
    ClassSet& own = is_a_run ? grammar.sequences[class_of(form[0], where)] : unnamed[to_sexp(form)];
    if (own == 0) add_alternative(own = new_class(to_sexp(form), where), form, where);
    return own;
  }

  void add_alternative(ClassSet bit, const Form& form, const Yaml& where) {
    if (const ClassSet named = named_class(form)) return superclasses.push_back({named, bit});
    if (form.head == kRun) {
      const ClassSet element = class_of(form[0], where);
      grammar.constructors[kLink].productions.push_back({bit, {element, bit}});
      return add_alternative(bit, form[1], where);
    }
    if (form.is_list && !grammar.constructors.contains(form.head)) add_constructor(form, where);
    Constructor& constructor = constructor_for(form, where);
    Production production{bit, {}};
    for (size_t i = 0; i < form.size(); ++i) {
      const ClassSet argument = class_of(form[i], where);
      const size_t slot = constructor.slots[i];
      if (slot < constructor.arity())
        production.children.push_back(argument);
      else if (argument != constructor.binders[slot - constructor.arity()])
        where.fail("other-binder-class", {form.head});
    }
    constructor.productions.push_back(production);
  }

  void add_constructor(const Form& form, const Yaml& where) {
    if (form.size() > kBits) where.fail("many-arguments");
    const auto declared = std::ranges::find(description.binders, form.head, &SectionItem::name);
    BinderScopes scopes;
    if (declared != description.binders.end()) scopes = read_binders(*declared, form.size());
    Constructor& made = declare(form.head);
    made.ends_in_a_sequence = fixed_arguments[form.head].has_value();
    made.children.resize(form.size() - scopes.size());
    for (size_t i = 0; i < form.size(); ++i) {
      const bool binds = scopes.contains(i);
      made.slots.push_back(binds ? made.arity() + made.binders.size() : i - made.binders.size());
      if (binds) made.binders.push_back(named_class(form[i]) & variable_classes);
      if (binds && made.binders.back() == 0) where.fail("binder-class");
    }
    for (const auto& [binder, scope] : scopes) {
      for (const size_t argument : scope) {
        if (scopes.contains(argument)) declared->value.fail("binder-in-binder");
        made.children[made.slots[argument]].binders.push_back(made.slots[binder] - made.arity());
      }
    }
  }

  Constructor& constructor_for(const Form& form, const Place& where) {
    const auto found = grammar.constructors.find(form.head);
    if (found == grammar.constructors.end())
      where.fail_unknown(form.is_list ? "constructor" : "class or constant", form.head,
                         grammar.constructors, grammar.classes);
    if (found->second.slots.size() != form.size()) where.fail("other-arity", {form.head});
    return found->second;
  }

  size_t holes_in(const Form& form) const {
    size_t holes = !form.is_list && (form.head == "hole" || grammar.contexts.contains(form.head));
    for (const Form& argument : form.arguments) holes += holes_in(argument);
    return holes;
  }

  void read_context(const SectionItem& item) {
    for (const Yaml& alternative : item.alternatives) {
      const Form form = grouped(read_form(alternative), alternative);
      if (holes_in(form) != 1) alternative.fail("not-one-hole");
      const ContextSet own = grammar.contexts.at(item.name);
      subcontexts.emplace_back(
          own, form.is_list ? add_frame(own, form, alternative) : context_of(form, alternative));
    }
  }

  // A frame inside another needs a state of its own, which all that are written alike share.
  ContextSet context_of(const Form& form, const Yaml& where) {
    if (!form.is_list) return form.head == "hole" ? kRootOnly : grammar.contexts.at(form.head);
    ContextSet& known = inner_frames[to_sexp(form)];
    if (known == 0) known = add_frame(new_context(where), form, where);
    return known;
  }

  ContextSet add_frame(ContextSet from, const Form& form, const Yaml& where) {
    Constructor::Frame frame{from, 0, 0, {}};
    if (form.head == kRun) {  // it passes an element and starts again, or it goes on to the rest
      if (holes_in(form[0]) > 0) where.fail("repeated-hole");
      frame = {frame.from, new_context(where), 1, {class_of(form[0], where), 0}};
      grammar.constructors[kLink].frames.push_back(frame);
      subcontexts.emplace_back(frame.to, frame.from | context_of(form[1], where));
      return frame.to;
    }
    Constructor& constructor = constructor_for(form, where);
    for (size_t i = 0; i < form.size(); ++i) {
      const bool is_hole = holes_in(form[i]) == 1;
      const bool is_child = constructor.slots[i] < constructor.arity();
      if (is_hole && !is_child) where.fail("hole-as-binder");
      if (is_hole) frame.hole = constructor.slots[i], frame.to = context_of(form[i], where);
      if (is_child) frame.siblings.push_back(is_hole ? 0 : class_of(form[i], where));
    }
    return constructor.frames.emplace_back(frame).from;
  }

  void close_classes() {
    grammar.variables = closure(superclasses, variable_classes);
    grammar.numerals = closure(superclasses, grammar.numerals);
    grammar.strings = closure(superclasses, grammar.strings);
    std::vector<ClassSet> holding;  // by bit, for a class of variables
    for (size_t bit = 0; bit < grammar.class_names.size(); ++bit)
      holding.push_back(closure(superclasses, ClassSet{1} << bit & variable_classes));
    if (std::popcount(variable_classes) > 1) grammar.classes_by_sort = holding;
    for (auto& [name, own] : grammar.constructors) {
      for (Production& one : own.productions) one.classes = closure(superclasses, one.classes);
      for (size_t i = 0; i < own.arity(); ++i) {
        ClassSet& admitted = own.children[i].variable_class;
        for (size_t bit = 0; bit < holding.size(); ++bit)
          admitted |= ClassSet{(holding[bit] & classes_of_child(own, i)) != 0} << bit;
        if (std::popcount(admitted) > 1) grammar.mixes_sorts = true;
      }
    }
  }

  void close_contexts() {
    Inclusions reached_from;
    for (auto& [name, context] : grammar.contexts) context = closure(subcontexts, context);
    for (auto& [name, own] : grammar.constructors) {
      for (Constructor::Frame& frame : own.frames) {
        reached_from.emplace_back(frame.to = closure(subcontexts, frame.to), frame.from);
        if (!own.children[frame.hole].binders.empty()) grammar.binding_contexts |= frame.from;
      }
    }
    grammar.binding_contexts = closure(reached_from, grammar.binding_contexts);
  }

  const GrammarDescription& description;
  Grammar& grammar;
  ClassSet variable_classes = 0;
  ByName<ClassSet> unnamed = {};
  ByName<ContextSet> inner_frames = {};
  FixedArguments fixed_arguments = {};
  Inclusions superclasses = {}, subcontexts = {};
  size_t contexts = 2;  // after kAnywhere and kRootOnly
};

}  // namespace certcheck
