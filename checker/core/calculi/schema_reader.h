// Gives each word of one rule its meaning. A right side that could let a variable escape is
// refused: each metavariable must stay under the binders that it was matched under.
#pragma once

#include "core/calculi/classes.h"

namespace certcheck {

inline std::optional<uint32_t> index_in(const NameScope& scope, std::optional<size_t> name) {
  const auto found = std::find(scope.rbegin(), scope.rend(), name);
  if (found == scope.rend()) return std::nullopt;
  return static_cast<uint32_t>(found - scope.rbegin());
}

// The text of a metavariable for a sequence.
inline std::string with_dots(const Form& item) { return to_sexp(item) + " " + kDots; }

inline void require_arity(const Form& form, size_t wanted, const Place& where) {
  if (form.size() != wanted)
    where.fail("arity", {form.head, std::to_string(wanted), std::to_string(form.size())});
}

struct SchemaReader {
  using Sort = Schema::Sort;
  using Role = Variable::Role;
  // A conclusion is a premise here. In a constant, an unknown name is a free variable.
  enum class Side { left, right, premise, constant };
  struct Site : Place {
    ClassSet class_of(std::string_view word) const { return by_stem(grammar->classes, word); }

    Side side;
    const Calculus* calculus;
    NameScope scope = {};
    const Grammar* grammar = &calculus->grammar;
    ClassSet classes = grammar->named_classes;  // that may stand here
  };

  Schema read(const Yaml& node, Side side, const Calculus* calculus) {
    return read(read_form(node), {node, side, calculus});
  }

  std::optional<size_t> find(std::string_view text, Role role) const {
    for (size_t i = 0; i < rule.variables.size(); ++i)
      if (rule.variables[i].name == text && rule.variables[i].role == role) return i;
    return std::nullopt;
  }

  // A name has the class of its first binder, or else the one that it is spelt like.
  size_t name(const Form& form, const Site& site, ClassSet of_binder = 0) {
    if (const auto known = find(to_sexp(form), Role::name)) return *known;
    if (site.side == Side::constant ? form.is_list : !is_variable_name(form, *site.grammar))
      site.fail("binder-name", {to_sexp(form)});
    rule.variables.push_back({form.head, Role::name, site.grammar,
                              of_binder != 0 ? of_binder : site.class_of(form.head)});
    return rule.variables.size() - 1;
  }

  // In premises, a word that any of them binds is a name throughout. So all are surveyed first.
  void survey(const Form& form, const Site& site, bool in_substitution = false) {
    const Constructor* own = site.grammar->constructor(form.head);
    for (size_t i = 0; i < form.size(); ++i) {
      const Form& argument = form[i];
      const bool is_substituted = in_substitution || (form.head == "subst" && i < 2);
      if (i > 0 && argument.head == kDots) words.insert(with_dots(form[i - 1]));
      if (!argument.is_list && !is_substituted) words.insert(argument.head);
      if (own && i < own->slots.size() && own->slots[i] >= own->arity())
        name(argument, site, own->binders[own->slots[i] - own->arity()]);
      survey(argument, site, is_substituted);
    }
  }

  Schema read(Form form, const Site& site) {
    if (site.side == Side::right) before_right = std::min(before_right, rule.variables.size());
    Schema made{.text = form.head, .calculus = site.calculus, .where = site};
    const Grammar& grammar = *site.grammar;
    const auto* own = form.is_list ? grammar.constructor(form.head) : grammar.constant(form.head);
    const bool is_grouped = own != nullptr && own->ends_in_a_sequence;
    group_sequence(form, is_grouped ? std::optional(own->slots.size() - 1) : std::nullopt, site);
    if ((made.constructor = own) != nullptr) {
      construct(form, site, made);
    } else if (form.head == kRun) {
      made.sort = Sort::run;
      made.parts = {sequence(form[0], site), read(form[1], site)};
      made.variable = made.parts[0].variable;
      if (site.side == Side::premise && form[1].head != kEnd) imply(made, Demand::judgment);
    } else {
      form.is_list ? operation(form, site, made) : word(site, made);
    }
    return made;
  }

  void construct(Form& form, const Site& site, Schema& made) {
    const Constructor& constructor = *made.constructor;
    require_arity(form, constructor.slots.size(), site);
    made.sort = Sort::construct;
    made.parts.resize(constructor.slots.size());
    for (size_t i = 0; i < form.size(); ++i) {  // a binder precedes its scope
      const size_t slot = constructor.slots[i];
      if (slot >= constructor.arity()) {
        const ClassSet own = constructor.binders[slot - constructor.arity()];
        made.parts[slot] = {Sort::binder, name(form[i], site, own)};
        const Variable& bound = rule.variables[made.parts[slot].variable];
        if (bound.grammar == site.grammar && bound.classes != own) made.changes_a_class = true;
        made.parts[slot].text = form[i].head;
        continue;
      }
      Site inner = site;
      inner.classes = classes_of_child(constructor, slot);
      for (const size_t binder : constructor.children[slot].binders)
        inner.scope.push_back(made.parts[constructor.arity() + binder].variable);
      made.parts[slot] = read(std::move(form.arguments[i]), inner);
    }
  }

  void word(const Site& site, Schema& made) {
    const Grammar& grammar = *site.grammar;
    const std::string& text = made.text;
    const bool of_terms = &grammar == &site.calculus->grammar;
    const std::optional<size_t> bound = of_terms ? find(text, Role::name) : std::nullopt;
    if (of_terms && is_numeral(text)) made.kind = Kind::numeral;
    if (of_terms && is_string_literal(text)) made.kind = Kind::string;
    if (bound && (site.side == Side::premise || index_in(site.scope, bound))) {
      made.sort = Sort::name, made.variable = *bound;
      made.index = index_in(site.scope, bound).value_or(0);
      made.crosses = rule.variables[*bound].grammar != &grammar;
      made.variable_sort = sort_of(grammar, rule.variables[*bound].classes);
    } else if (of_terms && (made.kind != Kind::free || site.side == Side::constant)) {
      if (made.kind == Kind::string && !grammar.strings) site.fail("no-strings", {grammar.name});
      made.sort = Sort::literal;
    } else {
      ClassSet classes = site.class_of(text);
      if (classes == 0 && of_terms && text == "any") classes = grammar.named_classes;
      if (classes == 0 && site.side != Side::right)
        site.fail_unknown(of_terms ? grammar.name + " class" : "type", text, grammar.classes,
                          grammar.constructors);
      made.variable = use(text, of_terms ? Role::term : Role::type, classes, site, made);
    }
  }

  // A left side or a premise brings a variable in. A right side moves it under its own binders.
  size_t use(const std::string& text, Role role, ClassSet own, const Site& site, Schema& made) {
    const size_t number = find(text, role).value_or(rule.variables.size());
    if (number == rule.variables.size()) {
      if (site.side == Side::right || site.side == Side::constant) {
        if (find(text, Role::name)) site.fail("escapes", {text});
        site.fail_unknown(role == Role::context ? "context" : "metavariable", text, rule.variables);
      }
      rule.variables.push_back({text, role, site.grammar, own, site.scope});
      rule.variables.back().is_matched = site.side == Side::left;
    }
    Variable& variable = rule.variables[number];
    variable.places |= site.classes;
    if (site.side != Side::right) return number;
    made.crosses = variable.grammar != site.grammar;
    if (!variable.is_matched && !std::exchange(variable.is_output, true)) {
      variable.scope = site.scope;
      std::erase_if(variable.scope, [&](size_t name) { return name >= before_right; });
    }
    made.renaming.new_binders = static_cast<uint32_t>(site.scope.size());
    for (auto binder = variable.scope.rbegin(); binder != variable.scope.rend(); ++binder) {
      const bool is_absent = std::ranges::count(variable.absent, made.renaming.targets.size()) > 0;
      if (!made.renaming.targets.emplace_back(index_in(site.scope, *binder)) && !is_absent)
        site.fail("could-escape", {rule.variables[*binder].name, text});
    }
    return number;
  }

  // What `...` repeats.
  Schema sequence(const Form& item, const Site& site) {
    Schema made{.text = item.head, .calculus = site.calculus, .where = site};
    if (item.is_list && site.side != Side::left) return operation(item, site, made, true), made;
    const auto classes = site.grammar->sequences.find(item.is_list ? 0 : site.class_of(item.head));
    const bool is_known = classes != site.grammar->sequences.end();
    if (!is_known && site.side != Side::right) site.fail("no-such-sequence", {to_sexp(item)});
    made.variable = use(with_dots(item), Role::term, is_known ? classes->second : 0, site, made);
    return made;
  }

  void operation(const Form& form, const Site& site, Schema& made, bool on_each = false) {
    const ByName<Function>& own = site.calculus->functions;
    const ByName<Function>& functions = shared && shared->contains(form.head) ? *shared : own;
    const Grammar& grammar = *site.grammar;
    const bool computes = site.side != Side::left && &grammar == &site.calculus->grammar;
    if (computes && functions.contains(form.head)) {
      made.sort = on_each ? Sort::call_each : Sort::call;
      made.function = &functions.at(form.head);
      require_arity(form, made.function->takes.size(), site);
      const auto is_mapped = [&](const Form& part) {
        return on_each && (words.contains(with_dots(part)) || find(with_dots(part), Role::term));
      };
      if (on_each && std::ranges::count_if(form.arguments, is_mapped) != 1)
        site.fail("not-one-mapped", {to_sexp(form)});
      for (size_t i = 0; i < form.size(); ++i) {
        const Site inner{site, site.side, made.function->takes[i], site.scope};
        if (is_mapped(form[i])) made.index = static_cast<uint32_t>(i);
        made.parts.push_back(is_mapped(form[i]) ? sequence(form[i], inner) : read(form[i], inner));
      }
    } else if (on_each) {
      site.fail("repeats-no-call", {to_sexp(form)});
    } else if (form.head == "plug") {
      if (!allows_contexts || site.side == Side::premise) site.fail("misplaced-context");
      require_arity(form, 2, site);
      const ContextSet context = by_stem(grammar.contexts, to_sexp(form[0]));
      if (context == 0) site.fail_unknown("context", to_sexp(form[0]), grammar.contexts);
      if ((context & grammar.binding_contexts) != 0) site.fail("binding-context", {form[0].head});
      made.sort = Sort::plug;
      made.variable = use(form[0].head, Role::context, context, site, made);
      made.parts = {read(form[1], site)};
    } else if (computes && form.head == "subst") {
      require_arity(form, 3, site);
      const bool is_used = site.side == Side::premise && words.contains(form[1].head);
      const bool is_free =
          is_variable_name(form[1], grammar) && (is_used || find(form[1].head, Role::term));
      Site body = site;
      if (!is_free) body.scope.push_back(made.variable = name(form[1], site));
      made.sort = is_free || site.side == Side::premise ? Sort::replace : Sort::instantiate;
      made.parts = {read(form[0], body), read(form[2], site)};
      if (made.sort == Sort::replace) made.parts.insert(made.parts.end() - 1, read(form[1], site));
    } else {
      const bool evaluates = form.head == "evaluate" && shared != nullptr;
      const std::string what = grammar.name + " constructor" + (computes ? " or function" : "");
      if (!computes) site.fail_unknown(what, form.head, grammar.constructors);
      if (!evaluates && !is_among(form.head, kArithmetic))
        site.fail_unknown(what, form.head, grammar.constructors, own, shared ? *shared : own);
      require_arity(form, evaluates ? 1 : 2, site);
      made.sort = evaluates ? Sort::evaluate : Sort::calculate;
      for (const Form& part : form.arguments) made.parts.push_back(read(part, site));
    }
    if (site.side == Side::premise) imply(made, Demand::computes);
  }

  // The unifier takes the part for an unknown, and a premise says what that is.
  void imply(Schema& made, Demand demand) {
    made.variable = rule.variables.size();
    rule.variables.emplace_back();
    Premise& premise = implied.emplace_back(Premise{demand, made.parts});
    premise.arguments.insert(premise.arguments.begin(), made);
  }

  Rule& rule;
  const ByName<Function>* shared = nullptr;  // the functions of a document of translations
  bool allows_contexts = false;
  std::vector<Premise> implied = {};  // by calls and runs in the premises so far, innermost first
  std::set<std::string> words = {};   // of the premises, outside the bodies of substitutions
  size_t before_right = SIZE_MAX;     // variables
};

}  // namespace certcheck
