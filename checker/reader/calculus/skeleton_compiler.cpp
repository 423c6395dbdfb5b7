#include "reader/calculus/skeleton_compiler.h"

#include <algorithm>

#include "reader/calculus/implied_judgments.h"
#include "reader/calculus/sequences.h"

namespace certcheck {

void SkeletonCompiler::survey(Form form, const Yaml& where, bool in_substitution) {
  if (!form.is_list && !in_substitution) words_.insert(form.head);
  const Constructor* constructor = constructor_of(form, calculus_.grammar, where);
  if (form.head == kRun) words_.insert(sequence_name(form.arguments[0]));
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const Form& argument = form.arguments[i];
    if (constructor == nullptr || constructor->slots[i] < constructor->children.size()) {
      survey(argument, where, in_substitution || (form.head == "subst" && i < 2));
    } else if (is_variable_name(argument, calculus_.grammar)) {
      declare_name(argument.head);
    } else {
      where.fail(quote(to_sexp(argument)) + " is bound here, so it must name a variable");
    }
  }
}

void SkeletonCompiler::declare_name(const std::string& name) {
  if (name_number(name)) return;
  const ClassSet classes = find_stem(calculus_.grammar.classes, name)->second;
  rule_.names.push_back({name, classes, sort_of(calculus_.grammar, classes)});
}

std::optional<std::size_t> SkeletonCompiler::name_number(const std::string& name) const {
  const auto found = std::ranges::find(rule_.names, name, &InferenceRule::Name::text);
  if (found == rule_.names.end()) return std::nullopt;
  return static_cast<std::size_t>(found - rule_.names.begin());
}

const SkeletonCompiler::Metavariable* SkeletonCompiler::term_named(const std::string& name) const {
  const auto found = metavariables_.find({&calculus_.grammar, name});
  return found == metavariables_.end() ? nullptr : &found->second;
}

Skeleton SkeletonCompiler::compile(Form& form, const Place& place) {
  if (const Constructor* constructor = constructor_of(form, *place.grammar, *place.where))
    return construct(form, *constructor, place);
  if (!form.is_list) return atom(form.head, place);
  return form.head == kRun ? run(form, place) : call(form, place, false);
}

Skeleton SkeletonCompiler::atom(const std::string& name, const Place& place) {
  const Grammar& grammar = *place.grammar;
  const bool of_terms = &grammar == &calculus_.grammar;
  if (const auto kind = of_terms ? literal_kind(name, grammar, *place.where) : std::nullopt)
    return {.sort = Skeleton::Sort::literal, .kind = *kind, .text = name};
  if (const auto number = of_terms ? name_number(name) : std::nullopt) {
    if ((place.in_conclusion || keeps_scopes) && std::ranges::count(place.scope, name) == 0)
      place.where->fail("the variable " + quote(name) + " would escape its binder");
    return {Skeleton::Sort::name, *number};
  }
  const auto stem = find_stem(grammar.classes, name);
  if (stem != grammar.classes.end()) return metavariable(name, stem->second, place);
  if (of_terms && name == "any") return metavariable(name, grammar.named_classes, place);
  std::vector<std::string> known = keys_of(grammar.constructors);
  for (const std::string& other : keys_of(grammar.classes)) known.push_back(other);
  place.where->fail(unknown_name(of_terms ? grammar.name + " class" : "type", name, known));
}

Skeleton SkeletonCompiler::metavariable(const std::string& name, ClassSet classes,
                                        const Place& place) {
  const auto [entry, is_new] =
      metavariables_.try_emplace({place.grammar, name}, Metavariable{rule_.unknowns, classes});
  Metavariable& known = entry->second;
  if (is_new) new_unknown();
  known.places |= place.classes;
  if (is_new && place.in_conclusion)
    std::tie(known.scope, known.path) = std::tie(place.scope, place.path);
  if (keeps_scopes && !place.in_conclusion && place.grammar == &calculus_.grammar) {
    for (const std::string& binder : known.scope.value_or(NameScope())) {
      if (std::ranges::count(place.scope, binder) > 0) continue;
      place.where->fail("the variable " + quote(binder) + " could escape in " + quote(name) +
                        ": bind it again, substitute for it, or put the premise in `(assume " +
                        binder + " TYPE …)`");
    }
  }
  return {Skeleton::Sort::unknown, known.unknown};
}

Skeleton SkeletonCompiler::construct(Form& form, const Constructor& constructor,
                                     const Place& place) {
  form.notation = &constructor.notation;
  Skeleton made{Skeleton::Sort::construct, 0, &constructor,
                std::vector<Skeleton>(constructor.slots.size())};
  NameScope taken = place.scope;
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const std::size_t slot = constructor.slots[i];
    if (slot >= constructor.children.size()) {
      const std::string& name = form.arguments[i].head;
      if (std::ranges::count(taken, name) > 0)
        place.where->fail("binding " + quote(name) + " here would capture the other " +
                          quote(name));
      made.slots[slot] = {Skeleton::Sort::name, name_number(taken.emplace_back(name)).value()};
      continue;
    }
    Place inner = place;
    inner.classes = classes_of_child(constructor, slot);
    inner.scope = scope_of_child(place.scope, form, constructor, slot);
    if (inner.path) inner.path->push_back(static_cast<std::uint32_t>(slot));
    made.slots[slot] = compile(form.arguments[i], inner);
  }
  return made;
}

Skeleton SkeletonCompiler::run(Form& form, const Place& place) {
  Form& item = form.arguments[0];
  Skeleton front = item.is_list && calculus_.functions.contains(item.head)
                       ? call(item, place, true)
                       : metavariable(sequence_name(item),
                                      sequence_class(item, *place.grammar, *place.where), place);
  if (form.arguments[1].head == kEnd) return front;
  Place later = place;
  later.path.reset();
  Skeleton back = compile(form.arguments[1], later);
  Skeleton whole = new_unknown();
  implied.push_back(joining(calculus_, {front, back, whole}));
  return whole;
}

Skeleton SkeletonCompiler::call(Form& form, const Place& place, bool on_each) {
  const Yaml& where = *place.where;
  if (place.grammar != &calculus_.grammar)
    where.fail(unknown_name("type", form.head, keys_of(place.grammar->constructors)));
  const auto function = calculus_.functions.find(form.head);
  const auto arithmetic = std::ranges::find(kArithmeticNames, form.head);
  Instruction last;
  std::size_t count = 2;
  if (function != calculus_.functions.end()) {
    last = {.operation = Instruction::Operation::call, .function = &function->second};
    count = function->second.takes.size();
    form.notation = &function->second.notation;
  } else if (form.head == "subst") {
    last.operation = Instruction::Operation::replace;
    count = 3;
  } else if (arithmetic != kArithmeticNames.end()) {
    last = {.operation = Instruction::Operation::calculate,
            .arithmetic = static_cast<Arithmetic>(arithmetic - kArithmeticNames.begin())};
  } else if (form.head == "plug") {
    where.fail("only the two sides of a reduction rule can have a context");
  } else {
    where.fail(unknown_name(calculus_.name + " constructor or function", form.head,
                            callable_names(calculus_)));
  }
  if (form.arguments.size() != count)
    where.fail(quote(form.head) + " takes " + std::to_string(count) + " arguments");

  const bool substitutes = last.operation == Instruction::Operation::replace;
  if (substitutes && !is_variable_name(form.arguments[1], calculus_.grammar))
    where.fail(quote(to_sexp(form.arguments[1])) + " is replaced here, so it must name a variable");
  if (substitutes && !words_.contains(form.arguments[1].head)) declare_name(form.arguments[1].head);
  const std::size_t mapped =
      on_each ? mapped_argument(
                    form, [&](const std::string& name) { return words_.contains(name); }, where)
              : count;
  Premise premise{Demand::computes, {new_unknown()}};
  for (std::size_t i = 0; i < count; ++i) {
    Place inner{place.grammar, &where, place.grammar->named_classes, place.scope,
                place.in_conclusion};
    if (substitutes && i < 2) inner.scope.push_back(form.arguments[1].head);
    Form& argument = form.arguments[i];
    premise.arguments.push_back(
        i == mapped ? metavariable(sequence_name(argument),
                                   sequence_class(argument, *place.grammar, where), inner)
                    : compile(argument, inner));
    premise.recipe.push_back({.node = i});
  }
  premise.recipe.push_back(on_each ? call_on_each(function->second, mapped, where) : last);
  return implied.emplace_back(std::move(premise)).arguments[0];
}

}  // namespace certcheck
