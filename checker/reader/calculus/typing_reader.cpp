#include "reader/calculus/typing_reader.h"

#include <algorithm>
#include <bit>

#include "reader/calculus/grammar_reader.h"
#include "reader/calculus/notation_reader.h"
#include "reader/calculus/recipe_compiler.h"
#include "reader/form.h"

namespace certcheck {
namespace {

// Whether every production of `inner` is one of `outer`.
bool is_within(const Grammar& grammar, ClassSet inner, ClassSet outer) {
  return std::ranges::all_of(grammar.constructors, [&](const auto& named) {
    return std::ranges::all_of(named.second.productions, [&](const auto& production) {
      return (production.classes & inner) == 0 || (production.classes & outer) != 0;
    });
  });
}

ClassSet classes_of_child(const Constructor& constructor, std::size_t child) {
  ClassSet classes = 0;
  for (const auto& production : constructor.productions) classes |= production.children[child];
  return classes;
}

// A symbol may be any type that fits its place, so it is not known to be in a narrower class.
bool holds_symbols(const TypeSystem& system, ClassSet wanted) {
  std::vector<ClassSet> places{system.variable_types};
  for (const auto& [name, constructor] : system.grammar.constructors) {
    for (std::size_t i = 0; i < constructor.children.size(); ++i)
      places.push_back(classes_of_child(constructor, i));
  }
  return std::ranges::none_of(places, [&](ClassSet place) {
    return is_within(system.grammar, wanted, place) && !is_within(system.grammar, place, wanted);
  });
}

// "The unknown is in this class", as a premise whose rules are the class's productions.
Premise membership(TypeSystem& system, std::size_t unknown, ClassSet wanted) {
  const Grammar& grammar = system.grammar;
  const auto [entry, is_new] = system.classes.try_emplace(wanted);
  Judgment& judgment = entry->second;
  Premise premise{&judgment, {}, {}, {{nullptr, unknown, {}}}, {}};
  if (!is_new) return premise;
  judgment.name =
      "the class " + grammar.class_names.at(static_cast<std::size_t>(std::countr_zero(wanted)));
  judgment.types = 1;
  judgment.holds_of_symbols = holds_symbols(system, wanted);
  for (const auto& [name, constructor] : grammar.constructors) {
    for (const Constructor::Production& production : constructor.productions) {
      if ((production.classes & wanted) == 0) continue;
      TypingRule rule;
      rule.types = {{&constructor, 0, {}}};
      for (; rule.unknowns < production.children.size(); ++rule.unknowns) {
        const ClassSet child = production.children[rule.unknowns];
        rule.types[0].arguments.push_back({nullptr, rule.unknowns, {}});
        if (!is_within(grammar, classes_of_child(constructor, rule.unknowns), child))
          rule.memberships.push_back(membership(system, rule.unknowns, child));
      }
      judgment.rules.push_back(std::move(rule));
    }
  }
  // Leaves come first, so that the search for a member ends.
  std::ranges::stable_sort(judgment.rules, {}, &TypingRule::unknowns);
  return premise;
}

class TypingRuleReader {
 public:
  TypingRuleReader(const Calculus& calculus, TypeSystem& system)
      : calculus_(calculus), system_(system) {}

  void read(const Definition& definition) {
    const Fields fields(definition.value, {"if", "then"});
    const Yaml conclusion = fields.required("then");
    TypingRule rule;
    rule.name = definition.name;
    rule.conclusion = read_form(conclusion);
    Judgment& judgment = judgment_of(rule.conclusion, conclusion);
    if (judgment.has_subject) {
      compile_pattern(left_, rule.conclusion.arguments[0], calculus_.grammar, conclusion);
    }
    rule.types = types_in(rule.conclusion, judgment.has_subject, conclusion);
    for (const Yaml& node : fields.items_of("if")) rule.premises.push_back(premise(node));
    for (const auto& [name, unknown] : unknowns_) {
      const ClassSet wanted = find_stem(system_.grammar.classes, name)->second;
      if (!is_within(system_.grammar, places_.at(name), wanted))
        rule.memberships.push_back(membership(system_, unknown, wanted));
      const auto matched = left_.metavariables.find(name);
      if (matched != left_.metavariables.end() && may_be_a_type(matched->second.node))
        rule.annotations.emplace_back(unknown, matched->second.node);
    }
    rule.subject = std::move(left_.pattern);
    rule.unknowns = unknowns_.size();
    judgment.rules.push_back(std::move(rule));
  }

 private:
  // Terms and types may each have a class `t`, with nothing in common.
  [[nodiscard]] bool may_be_a_type(std::size_t node) const {
    const ClassSet classes = left_.pattern.nodes[node].classes;
    const auto is_shared = [&](const auto& named) {
      return system_.grammar.constructor(named.first) != nullptr &&
             std::ranges::any_of(named.second.productions, [&](const auto& production) {
               return (production.classes & classes) != 0;
             });
    };
    return holds_only_leaves(calculus_.grammar, classes) ||
           std::ranges::any_of(calculus_.grammar.constructors, is_shared);
  }

  Judgment& judgment_of(Form& form, const Yaml& where) {
    const auto found = system_.judgments.find(form.head);
    if (found == system_.judgments.end()) {
      where.fail(unknown_name("judgment", form.head, keys_of(system_.judgments)));
    }
    Judgment& judgment = found->second;
    if (form.arguments.size() != judgment.types + (judgment.has_subject ? 1 : 0)) {
      where.fail(quote(form.head) + " has another number of arguments under `judgments`");
    }
    form.notation = &judgment.notation;
    return judgment;
  }

  Premise premise(const Yaml& where) {
    Premise premise;
    premise.form = read_form(where);
    RecipeOptions options;
    Form* form = &premise.form;
    for (; form->head == "assume"; form = &form->arguments[2]) {
      if (form->arguments.size() != 3 || !left_.binders.contains(to_sexp(form->arguments[0])) ||
          std::ranges::count(options.scope, form->arguments[0].head) > 0) {
        where.fail("expected `(assume x TYPE PREMISE)`, once for an x that the conclusion binds");
      }
      options.scope.push_back(form->arguments[0].head);
      premise.assumed.push_back(type(form->arguments[1], system_.grammar.named_classes, where));
    }
    if (form->head != "lookup") {
      premise.judgment = &judgment_of(*form, where);
    } else if (form->arguments.size() != 2) {
      where.fail("expected `(lookup x TYPE)`");
    }
    const bool has_subject = premise.judgment == nullptr || premise.judgment->has_subject;
    if (has_subject) {
      premise.subject = compile_recipe(form->arguments[0], left_, calculus_, where, options);
    }
    premise.types = types_in(*form, has_subject, where);
    return premise;
  }

  std::vector<TypePattern> types_in(Form& form, bool skip_first, const Yaml& where) {
    std::vector<TypePattern> types;
    for (std::size_t i = skip_first ? 1 : 0; i < form.arguments.size(); ++i) {
      types.push_back(type(form.arguments[i], system_.grammar.named_classes, where));
    }
    return types;
  }

  TypePattern type(Form& form, ClassSet place, const Yaml& where) {
    const Grammar& grammar = system_.grammar;
    if (const Constructor* constructor = constructor_of(form, grammar, where)) {
      form.notation = &constructor->notation;
      TypePattern pattern{constructor, 0, {}};
      for (std::size_t i = 0; i < form.arguments.size(); ++i)
        pattern.arguments.push_back(
            type(form.arguments[i], classes_of_child(*constructor, i), where));
      return pattern;
    }
    if (form.is_list || find_stem(grammar.classes, form.head) == grammar.classes.end()) {
      std::vector<std::string> known = keys_of(grammar.constructors);
      for (const std::string& name : keys_of(grammar.classes)) known.push_back(name);
      where.fail(unknown_name("type", form.head, known));
    }
    places_[form.head] |= place;
    return {nullptr, unknowns_.try_emplace(form.head, unknowns_.size()).first->second, {}};
  }

  const Calculus& calculus_;
  TypeSystem& system_;
  LeftSide left_;
  ByName<std::size_t> unknowns_;
  ByName<ClassSet> places_;  // what may stand where each unknown does
};

Judgment read_judgment(const Definition& definition, const Grammar& terms) {
  const Form shape = read_form(definition.key);
  if (!shape.is_list || shape.head == "assume" || shape.head == "lookup") {
    definition.key.fail("expected a judgment such as `(has M t)`, not named `assume` or `lookup`");
  }
  Judgment judgment;
  judgment.name = shape.head;
  judgment.has_subject = find_stem(terms.classes, shape.arguments[0].head) != terms.classes.end();
  judgment.types = shape.arguments.size() - (judgment.has_subject ? 1 : 0);
  judgment.notation = read_notation(definition, shape.arguments.size(), nullptr);
  // A judgment's own symbols bind most loosely, so its parts need no parentheses.
  if (judgment.has_subject) judgment.notation.pieces.front().accepts = Notation::Accepts::anything;
  if (judgment.types == 1) judgment.notation.pieces.back().accepts = Notation::Accepts::anything;
  return judgment;
}

}  // namespace

std::unique_ptr<TypeSystem> read_type_system(const Description& description,
                                             const Calculus& calculus) {
  if (!description.variable_types) return nullptr;
  auto system = std::make_unique<TypeSystem>();
  Grammar& grammar = system->grammar;
  grammar.name = calculus.name + " type";
  read_grammar(description.types, grammar);
  ByName<Function> no_functions;
  read_notations(description.types.notation, &grammar, no_functions);
  read_spellings(description.types.ascii, grammar);
  grammar.variables = grammar.named_classes;  // a symbol is a rigid type of any class
  system->variable_types = description.variable_types->look_up("class of types", grammar.classes);

  for (const Definition& definition : description.judgments) {
    system->judgments[definition.name] = read_judgment(definition, calculus.grammar);
  }
  const Definition& first = description.judgments.front();
  system->main = &system->judgments.at(first.name);
  if (!system->main->has_subject || system->main->types != 1) {
    first.key.fail("the first judgment is the one that claims use: it relates a term to one type");
  }
  for (const Definition& definition : description.typing) {
    TypingRuleReader(calculus, *system).read(definition);
  }
  return system;
}

}  // namespace certcheck
