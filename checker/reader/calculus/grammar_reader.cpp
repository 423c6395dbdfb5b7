#include "reader/calculus/grammar_reader.h"

#include <algorithm>
#include <bit>
#include <limits>

#include "reader/calculus/binder_reader.h"
#include "reader/calculus/sequences.h"
#include "reader/tokens.h"

namespace certcheck {
namespace {

constexpr std::size_t kBits = std::numeric_limits<ClassSet>::digits;

// Which sets are named as alternatives of which, and what follows from that.
class Inclusions {
 public:
  void add(std::uint64_t from, std::uint64_t to) { edges_.emplace_back(from, to); }

  [[nodiscard]] std::uint64_t closure(std::uint64_t set) const {
    for (std::uint64_t before = 0; before != set;) {
      before = set;
      for (const auto& [from, to] : edges_) set |= (set & from) != 0 ? to : 0;
    }
    return set;
  }

 private:
  std::vector<std::pair<std::uint64_t, std::uint64_t>> edges_;
};

class GrammarReader {
 public:
  GrammarReader(const GrammarDescription& description, Grammar& grammar)
      : description_(description), grammar_(grammar) {}

  void read() {
    declare();
    for (const Definition& definition : description_.syntax) {
      for (const Yaml& alternative : definition.alternatives)
        find_sequences(read_form(alternative));
    }
    if (!fixed_arguments_.empty()) declare_sequences();
    for (const Definition& definition : description_.syntax) read_class(definition);
    for (const Definition& definition : description_.binders) {
      if (!definition.inherited)
        static_cast<void>(constructor_for(read_key(definition.key), definition.key));
    }
    for (const Definition& definition : description_.contexts) read_context(definition);
    // Any class may be matched with `...`, also by a translation.
    for (const Definition& definition : description_.syntax) {
      if (grammar_.link != nullptr && grammar_.class_names.size() < kBits)
        class_of({std::string(kRun), {{definition.name, {}}, {std::string(kEnd), {}}}, true},
                 definition.key);
    }
    close_classes();
    close_contexts();
  }

 private:
  void claim_name(const std::string& name, const Yaml& where) const {
    const bool reserved =
        name == "variable" || name == "numeral" || name == "string" || name == "hole";
    if (reserved || is_numeral(name) || name.find_first_of("()\" ") != std::string::npos) {
      where.fail(quote(name) + " cannot be the name of a class, context or constant");
    }
    if (grammar_.classes.contains(name) || grammar_.contexts.contains(name) ||
        grammar_.constructors.contains(name)) {
      where.fail(quote(name) + " is defined twice");
    }
  }

  ClassSet new_class(const std::string& name, const Yaml& where) {
    if (grammar_.class_names.size() == kBits) where.fail("a grammar has at most 64 classes");
    grammar_.class_names.push_back(name);
    return ClassSet{1} << (grammar_.class_names.size() - 1);
  }

  ContextSet new_context(const Yaml& where) {
    if (contexts_ == kBits) where.fail("a grammar has at most 62 contexts");
    return ContextSet{1} << contexts_++;
  }

  void declare() {
    for (const Yaml& constant : description_.constants) {
      claim_name(constant.string(), constant);
      Constructor& constructor = grammar_.constructors[constant.string()];
      constructor.name = constant.string();
      constructor.grammar = &grammar_;
    }
    for (const Definition& definition : description_.syntax) {
      const ClassSet bit = new_class(definition.name, definition.key);
      grammar_.named_classes |= bit;
      for (const std::string& name : split_names(definition.key.text())) {
        claim_name(name, definition.key);
        grammar_.classes[name] = bit;
      }
      if (definition.alternatives.front().text() == "variable") variable_classes_ |= bit;
    }
    for (const Definition& definition : description_.contexts) {
      const ContextSet bit = new_context(definition.key);
      for (const std::string& name : split_names(definition.key.text())) {
        claim_name(name, definition.key);
        grammar_.contexts[name] = bit;
      }
    }
  }

  void find_sequences(const Form& form) {
    const auto dots = std::ranges::find(form.arguments, kDots, &Form::head);
    if (dots != form.arguments.end()) {
      const auto before =
          static_cast<std::size_t>(std::max<std::ptrdiff_t>(dots - form.arguments.begin(), 1) - 1);
      std::size_t& fixed = fixed_arguments_.try_emplace(form.head, before).first->second;
      fixed = std::min(fixed, before);
    }
    for (const Form& argument : form.arguments) find_sequences(argument);
  }

  void declare_sequences() {
    for (const std::string_view name : {kLink, kEnd}) {
      Constructor& constructor = grammar_.constructors[std::string(name)];
      constructor.name = name;
      constructor.grammar = &grammar_;
      if (name == kLink) constructor.slots = {0, 1};
      constructor.children.resize(constructor.slots.size());
      (name == kLink ? grammar_.link : grammar_.end) = &constructor;
    }
  }

  Form grouped(Form form, const Yaml& where) const {
    const auto fixed = form.is_list ? fixed_arguments_.find(form.head) : fixed_arguments_.end();
    if (fixed != fixed_arguments_.end()) {
      for (Form& argument : form.arguments) argument = grouped(argument, where);
      group_sequence(form, fixed->second, where);
      return form;
    }
    require_no_sequence(form, where);
    for (Form& argument : form.arguments) argument = grouped(argument, where);
    return form;
  }

  void read_class(const Definition& definition) {
    const ClassSet bit = grammar_.classes.at(definition.name);
    for (const Yaml& alternative : definition.alternatives) {
      if (alternative.text() == "variable" && definition.alternatives.size() > 1) {
        alternative.fail("give variables a class of their own, such as `x: [variable]`");
      }
      if (alternative.text() == "numeral") {
        grammar_.numerals |= bit;
      } else if (alternative.text() == "string") {
        grammar_.strings |= bit;
      } else if (alternative.text() != "variable") {
        add_alternative(bit, grouped(read_form(alternative), alternative), alternative);
      }
    }
  }

  [[nodiscard]] bool names_class(const Form& form) const {
    return !form.is_list && !grammar_.constructors.contains(form.head) &&
           find_stem(grammar_.classes, form.head) != grammar_.classes.end();
  }

  ClassSet class_of(const Form& form, const Yaml& where) {
    if (names_class(form)) return find_stem(grammar_.classes, form.head)->second;
    const bool is_plain_run = form.head == kRun && form.arguments[1].head == kEnd;
    const ClassSet element = is_plain_run ? class_of(form.arguments[0], where) : 0;
    if (grammar_.sequences.contains(element)) return grammar_.sequences.at(element);
    const std::string name = to_sexp(form);
    if (!unnamed_.contains(name)) {
      unnamed_[name] = new_class(name, where);
      if (is_plain_run) grammar_.sequences[element] = unnamed_[name];
      add_alternative(unnamed_[name], form, where);
    }
    return unnamed_[name];
  }

  void add_alternative(ClassSet bit, const Form& form, const Yaml& where) {
    if (names_class(form)) return superclasses_.add(class_of(form, where), bit);
    if (form.head == kRun) {
      const ClassSet element = class_of(form.arguments[0], where);
      grammar_.constructors.find(kLink)->second.productions.push_back({bit, {element, bit}});
      return add_alternative(bit, form.arguments[1], where);
    }
    if (form.is_list && !grammar_.constructors.contains(form.head)) {
      grammar_.constructors[form.head] =
          read_constructor(form, where, description_.binders, grammar_, variable_classes_);
      grammar_.constructors[form.head].ends_in_a_sequence = fixed_arguments_.contains(form.head);
    }
    Constructor& constructor = constructor_for(form, where);
    Constructor::Production production{bit, {}};
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      const ClassSet argument = class_of(form.arguments[i], where);
      const std::size_t slot = constructor.slots[i];
      if (slot < constructor.children.size()) {
        production.children.push_back(argument);
      } else if (argument != constructor.binders[slot - constructor.children.size()]) {
        where.fail(quote(form.head) + " binds another class of variable elsewhere");
      }
    }
    constructor.productions.push_back(production);
  }

  Constructor& constructor_for(const Form& form, const Yaml& where) {
    const auto found = grammar_.constructors.find(form.head);
    if (found == grammar_.constructors.end()) {
      std::vector<std::string> known = keys_of(grammar_.constructors);
      for (const std::string& name : keys_of(grammar_.classes)) known.push_back(name);
      where.fail(
          unknown_name(form.is_list ? "constructor" : "class or constant", form.head, known));
    }
    if (found->second.slots.size() != form.arguments.size()) {
      where.fail(quote(form.head) + " has another number of arguments elsewhere");
    }
    return found->second;
  }

  [[nodiscard]] std::size_t holes_in(const Form& form) const {
    if (!form.is_list) return form.head == "hole" || grammar_.contexts.contains(form.head) ? 1 : 0;
    std::size_t holes = 0;
    for (const Form& argument : form.arguments) holes += holes_in(argument);
    return holes;
  }

  void read_context(const Definition& definition) {
    for (const Yaml& alternative : definition.alternatives) {
      const Form form = grouped(read_form(alternative), alternative);
      if (holes_in(form) != 1)
        alternative.fail("a context needs exactly one hole or context in it");
      subcontexts_.add(grammar_.contexts.at(definition.name), context_of(form, alternative));
    }
  }

  ContextSet context_of(const Form& form, const Yaml& where) {
    if (!form.is_list) return form.head == "hole" ? kRootOnly : grammar_.contexts.at(form.head);
    if (form.head == kRun) {
      if (holes_in(form.arguments[0]) > 0) where.fail("`...` cannot repeat the hole");
      const ContextSet run = new_context(where);
      const ContextSet passing = new_context(where);
      const ClassSet element = class_of(form.arguments[0], where);
      grammar_.constructors.find(kLink)->second.frames.push_back({passing, run, 1, {element, 0}});
      subcontexts_.add(run, passing | context_of(form.arguments[1], where));
      return run;
    }
    Constructor& constructor = constructor_for(form, where);
    Constructor::Frame frame{new_context(where), 0, 0, {}};
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      const bool is_hole = holes_in(form.arguments[i]) == 1;
      if (constructor.slots[i] >= constructor.children.size()) {
        if (is_hole) where.fail("the hole cannot stand for a binder");
      } else if (is_hole) {
        frame.hole = constructor.slots[i];
        frame.to = context_of(form.arguments[i], where);
        frame.siblings.push_back(0);
      } else {
        frame.siblings.push_back(class_of(form.arguments[i], where));
      }
    }
    constructor.frames.push_back(frame);
    return frame.from;
  }

  void close_classes() {
    grammar_.variables = superclasses_.closure(variable_classes_);
    grammar_.numerals = superclasses_.closure(grammar_.numerals);
    grammar_.strings = superclasses_.closure(grammar_.strings);
    grammar_.several_variable_classes = std::popcount(variable_classes_) > 1;
    bool mixes = false;  // otherwise a variable's place tells its class
    for (auto& [name, constructor] : grammar_.constructors) {
      for (Constructor::Production& production : constructor.productions) {
        production.classes = superclasses_.closure(production.classes);
        for (std::size_t i = 0; i < production.children.size(); ++i) {
          ClassSet& admitted = constructor.children[i].variable_class;
          admitted |= variable_classes_in(production.children[i]);
          mixes = mixes || std::popcount(admitted) > 1;
        }
      }
    }
    for (std::size_t bit = 0; mixes && bit < grammar_.class_names.size(); ++bit)
      grammar_.mixed_variables.push_back(
          superclasses_.closure(ClassSet{1} << bit & variable_classes_));
  }

  [[nodiscard]] ClassSet variable_classes_in(ClassSet classes) const {
    ClassSet found = 0;
    for (ClassSet bit = 1; bit != 0; bit <<= 1U) {
      if ((superclasses_.closure(bit & variable_classes_) & classes) != 0) found |= bit;
    }
    return found;
  }

  void close_contexts() {
    Inclusions reached_from;
    for (auto& [name, context] : grammar_.contexts) context = subcontexts_.closure(context);
    for (auto& [name, constructor] : grammar_.constructors) {
      for (Constructor::Frame& frame : constructor.frames) {
        frame.to = subcontexts_.closure(frame.to);
        reached_from.add(frame.to, frame.from);
        if (!constructor.children[frame.hole].binders.empty())
          grammar_.binding_contexts |= frame.from;
      }
    }
    grammar_.binding_contexts = reached_from.closure(grammar_.binding_contexts);
  }

  const GrammarDescription& description_;
  Grammar& grammar_;
  ClassSet variable_classes_ = 0;
  ByName<ClassSet> unnamed_;
  ByName<std::size_t> fixed_arguments_;  // of the constructors that end in a sequence
  Inclusions superclasses_;
  Inclusions subcontexts_;
  std::size_t contexts_ = 2;  // after kAnywhere and kRootOnly
};

}  // namespace

void read_grammar(const GrammarDescription& description, Grammar& grammar) {
  GrammarReader(description, grammar).read();
}

bool holds_only_leaves(const Grammar& grammar, ClassSet classes) {
  return std::ranges::all_of(grammar.constructors, [&](const auto& named) {
    return std::ranges::none_of(named.second.productions, [&](const auto& production) {
      return (production.classes & classes) != 0;
    });
  });
}

}  // namespace certcheck
