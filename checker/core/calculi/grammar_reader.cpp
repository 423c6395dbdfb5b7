// Classes, binders and contexts, from their sections to the grammar's two automata.
#include <bit>
#include <utility>

#include "core/calculi/readers.h"

namespace certcheck {
namespace {

constexpr std::size_t kBits = 64;  // also the most arguments that a constructor has

// Which sets lead to which, and all that a set leads to.
using Inclusions = std::vector<std::pair<std::uint64_t, std::uint64_t>>;
std::uint64_t closure(const Inclusions& inclusions, std::uint64_t set) {
  for (std::uint64_t before = 0; std::exchange(before, set) != set;) {
    for (const auto& [from, to] : inclusions) set |= (set & from) != 0 ? to : 0;
  }
  return set;
}

// For each binding argument, the arguments that it binds in.
std::map<std::size_t, std::set<std::size_t>> read_binders(const SectionItem& definition,
                                                          std::size_t arguments) {
  const Form shape = read_key(definition.key);
  if (shape.arguments.size() != arguments) definition.key.fail("other-arity", {shape.head});
  std::map<std::size_t, std::set<std::size_t>> scopes;
  for (const Yaml& line : definition.value.one_or_more()) {
    const auto position = [&](const Form& name) {
      if (std::ranges::count(shape.arguments, name.head, &Form::head) != 1)
        line.fail("not-one-argument", {name.head, to_sexp(shape)});
      return static_cast<std::size_t>(std::ranges::find(shape.arguments, name.head, &Form::head) -
                                      shape.arguments.begin());
    };
    const std::vector<Form> words = read_forms(line);
    if (line.text() != "none" && (words.size() < 3 || words[1].head != "in"))
      line.fail("expected-binder");
    for (std::size_t i = 2; i < words.size(); ++i) {
      if (position(words[i]) <= position(words[0])) line.fail("late-binder");
      scopes[position(words[0])].insert(position(words[i]));
    }
  }
  return scopes;
}

class GrammarReader {
 public:
  GrammarReader(const GrammarDescription& description, Grammar& grammar)
      : description_(description), grammar_(grammar) {}

  void read() {
    for (const Yaml& constant : description_.constants) declare(constant.string());
    for (const SectionItem& definition : description_.syntax) {
      const ClassSet bit = new_class(definition.name, definition.key);
      grammar_.named_classes |= bit;
      for (const std::string& name : split_names(definition.key.text()))
        grammar_.classes[name] = bit;
      if (definition.alternatives.front().text() == "variable") variable_classes_ |= bit;
      for (const Yaml& alternative : definition.alternatives)
        find_sequences(read_form(alternative));
    }
    for (const SectionItem& definition : description_.contexts) {
      const ContextSet bit = new_context(definition.key);
      for (const std::string& name : split_names(definition.key.text()))
        grammar_.contexts[name] = bit;
    }
    if (!fixed_arguments_.empty()) {
      grammar_.end = &declare(kEnd);
      grammar_.link = &(declare(kLink) = {&grammar_, kLink, {{}, {}}, {}, {0, 1}});
    }
    for (const SectionItem& definition : description_.syntax) read_class(definition);
    for (const SectionItem& definition : description_.binders) {
      if (!definition.inherited) constructor_for(read_key(definition.key), definition.key);
    }
    for (const SectionItem& definition : description_.contexts) read_context(definition);
    // Any class may be matched with `...`, also by a translation.
    for (const SectionItem& definition : description_.syntax) {
      if (grammar_.link != nullptr && grammar_.class_names.size() < kBits)
        class_of({kRun, {{definition.name}, {kEnd}}, true}, definition.key);
    }
    close_classes();
    close_contexts();
  }

 private:
  Constructor& declare(const std::string& name) {
    return grammar_.constructors[name] = {&grammar_, name};
  }

  ClassSet new_class(const std::string& name, const Yaml& where) {
    if (grammar_.class_names.size() == kBits) where.fail("many-classes");
    grammar_.class_names.push_back(name);
    return ClassSet{1} << (grammar_.class_names.size() - 1);
  }

  ContextSet new_context(const Yaml& where) {
    if (contexts_ == kBits) where.fail("many-contexts");
    return ContextSet{1} << contexts_++;
  }

  void find_sequences(const Form& form) {
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      find_sequences(form.arguments[i]);
      if (form.arguments[i].head != kDots) continue;
      std::optional<std::size_t>& fixed = fixed_arguments_[form.head];
      fixed = std::min(fixed.value_or(i), std::max<std::size_t>(i, 1) - 1);
    }
  }

  Form grouped(Form form, const Yaml& where) {
    for (Form& argument : form.arguments) argument = grouped(argument, where);
    if (form.is_list) group_sequence(form, fixed_arguments_[form.head], where);
    return form;
  }

  void read_class(const SectionItem& definition) {
    const ClassSet bit = grammar_.classes.at(definition.name);
    for (const Yaml& alternative : definition.alternatives) {
      if (alternative.text() == "numeral")
        grammar_.numerals |= bit;
      else if (alternative.text() == "string")
        grammar_.strings |= bit;
      else if (alternative.text() != "variable")
        add_alternative(bit, grouped(read_form(alternative), alternative), alternative);
    }
  }

  [[nodiscard]] ClassSet named_class(const Form& form) const {
    return form.is_list || grammar_.constructors.contains(form.head)
               ? 0
               : by_stem(grammar_.classes, form.head);
  }

  ClassSet class_of(const Form& form, const Yaml& where) {
    if (const ClassSet named = named_class(form)) return named;
    const bool is_plain_run = form.head == kRun && form.arguments[1].head == kEnd;
    ClassSet& own = is_plain_run ? grammar_.sequences[class_of(form.arguments[0], where)]
                                 : unnamed_[to_sexp(form)];
    if (own == 0) add_alternative(own = new_class(to_sexp(form), where), form, where);
    return own;
  }

  void add_alternative(ClassSet bit, const Form& form, const Yaml& where) {
    if (const ClassSet named = named_class(form)) return superclasses_.push_back({named, bit});
    if (form.head == kRun) {
      const ClassSet element = class_of(form.arguments[0], where);
      grammar_.constructors[kLink].productions.push_back({bit, {element, bit}});
      return add_alternative(bit, form.arguments[1], where);
    }
    if (form.is_list && !grammar_.constructors.contains(form.head)) add_constructor(form, where);
    Constructor& constructor = constructor_for(form, where);
    Constructor::Production production{bit, {}};
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      const ClassSet argument = class_of(form.arguments[i], where);
      const std::size_t slot = constructor.slots[i];
      if (slot < constructor.children.size())
        production.children.push_back(argument);
      else if (argument != constructor.binders[slot - constructor.children.size()])
        where.fail("other-binder-class", {form.head});
    }
    constructor.productions.push_back(production);
  }

  void add_constructor(const Form& form, const Yaml& where) {
    if (form.arguments.size() > kBits) where.fail("many-arguments");
    const auto declared = std::ranges::find(description_.binders, form.head, &SectionItem::name);
    std::map<std::size_t, std::set<std::size_t>> scopes;
    if (declared != description_.binders.end())
      scopes = read_binders(*declared, form.arguments.size());
    Constructor& made = declare(form.head);
    made.ends_in_a_sequence = fixed_arguments_[form.head].has_value();
    made.children.resize(form.arguments.size() - scopes.size());
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      made.slots.push_back(scopes.contains(i) ? made.children.size() + made.binders.size()
                                              : i - made.binders.size());
      if (scopes.contains(i) &&
          made.binders.emplace_back(named_class(form.arguments[i]) & variable_classes_) == 0)
        where.fail("binder-class");
    }
    for (const auto& [binder, scope] : scopes) {
      for (const std::size_t argument : scope) {
        if (scopes.contains(argument)) declared->value.fail("binder-in-binder");
        made.children[made.slots[argument]].binders.push_back(made.slots[binder] -
                                                              made.children.size());
      }
    }
  }

  Constructor& constructor_for(const Form& form, const Place& where) {
    const auto found = grammar_.constructors.find(form.head);
    if (found == grammar_.constructors.end())
      where.fail_unknown(form.is_list ? "constructor" : "class or constant", form.head,
                         grammar_.constructors, grammar_.classes);
    if (found->second.slots.size() != form.arguments.size()) where.fail("other-arity", {form.head});
    return found->second;
  }

  [[nodiscard]] std::size_t holes_in(const Form& form) const {
    std::size_t holes =
        !form.is_list && (form.head == "hole" || grammar_.contexts.contains(form.head)) ? 1 : 0;
    for (const Form& argument : form.arguments) holes += holes_in(argument);
    return holes;
  }

  void read_context(const SectionItem& definition) {
    for (const Yaml& alternative : definition.alternatives) {
      const Form form = grouped(read_form(alternative), alternative);
      if (holes_in(form) != 1) alternative.fail("not-one-hole");
      subcontexts_.emplace_back(grammar_.contexts.at(definition.name),
                                context_of(form, alternative));
    }
  }

  ContextSet context_of(const Form& form, const Yaml& where) {
    if (!form.is_list) return form.head == "hole" ? kRootOnly : grammar_.contexts.at(form.head);
    Constructor::Frame frame{new_context(where), 0, 0, {}};
    if (form.head == kRun) {  // it passes an element and starts again, or it goes on to the rest
      if (holes_in(form.arguments[0]) > 0) where.fail("repeated-hole");
      frame = {frame.from, new_context(where), 1, {class_of(form.arguments[0], where), 0}};
      grammar_.constructors[kLink].frames.push_back(frame);
      subcontexts_.emplace_back(frame.to, frame.from | context_of(form.arguments[1], where));
      return frame.to;
    }
    Constructor& constructor = constructor_for(form, where);
    for (std::size_t i = 0; i < form.arguments.size(); ++i) {
      const bool is_hole = holes_in(form.arguments[i]) == 1;
      const bool is_child = constructor.slots[i] < constructor.children.size();
      if (is_hole && !is_child) where.fail("hole-as-binder");
      if (is_hole)
        frame.hole = constructor.slots[i], frame.to = context_of(form.arguments[i], where);
      if (is_child) frame.siblings.push_back(is_hole ? 0 : class_of(form.arguments[i], where));
    }
    return constructor.frames.emplace_back(frame).from;
  }

  void close_classes() {
    grammar_.variables = closure(superclasses_, variable_classes_);
    grammar_.numerals = closure(superclasses_, grammar_.numerals);
    grammar_.strings = closure(superclasses_, grammar_.strings);
    grammar_.several_variable_classes = std::popcount(variable_classes_) > 1;
    std::vector<ClassSet> holding;  // by bit, for a class of variables
    for (std::size_t bit = 0; bit < grammar_.class_names.size(); ++bit)
      holding.push_back(closure(superclasses_, ClassSet{1} << bit & variable_classes_));
    for (auto& [name, constructor] : grammar_.constructors) {
      for (Constructor::Production& production : constructor.productions)
        production.classes = closure(superclasses_, production.classes);
      for (std::size_t i = 0; i < constructor.children.size(); ++i) {
        ClassSet& admitted = constructor.children[i].variable_class;
        for (std::size_t bit = 0; bit < holding.size(); ++bit)
          admitted |= ClassSet{(holding[bit] & classes_of_child(constructor, i)) != 0} << bit;
        if (std::popcount(admitted) > 1) grammar_.mixed_variables = holding;
      }
    }
  }

  void close_contexts() {
    Inclusions reached_from;
    for (auto& [name, context] : grammar_.contexts) context = closure(subcontexts_, context);
    for (auto& [name, constructor] : grammar_.constructors) {
      for (Constructor::Frame& frame : constructor.frames) {
        reached_from.emplace_back(frame.to = closure(subcontexts_, frame.to), frame.from);
        if (!constructor.children[frame.hole].binders.empty())
          grammar_.binding_contexts |= frame.from;
      }
    }
    grammar_.binding_contexts = closure(reached_from, grammar_.binding_contexts);
  }

  const GrammarDescription& description_;
  Grammar& grammar_;
  ClassSet variable_classes_ = 0;
  ByName<ClassSet> unnamed_;
  ByName<std::optional<std::size_t>>
      fixed_arguments_;  // of the constructors that end in a sequence
  Inclusions superclasses_, subcontexts_;
  std::size_t contexts_ = 2;  // after kAnywhere and kRootOnly
};

}  // namespace

void read_grammar(const GrammarDescription& description, Grammar& grammar) {
  GrammarReader(description, grammar).read();
  for (const SectionItem& spelling : description.ascii)
    grammar.spellings[spelling.key.string()] = spelling.value.string();
}

}  // namespace certcheck
