#include "core/calculi/schema_reader.h"

#include <utility>

#include "core/calculi/classes.h"
#include "core/text/names.h"
#include "core/text/tokens.h"

namespace certcheck {
namespace {

// The text of a metavariable for a sequence.
std::string with_dots(const Form& item) { return to_sexp(item) + " " + kDots; }

void require_arity(const Form& form, size_t wanted, const Site& site) {
  if (form.size() != wanted)
    site.where.fail("arity", {form.head, std::to_string(wanted), std::to_string(form.size())});
}

bool is_for_terms(const Site& site) { return site.grammar == &site.calculus->grammar; }

bool may_compute(const Site& site) { return site.side != Side::left && is_for_terms(site); }

Schema schema_at(const Form& form, const Site& site) {
  return {.text = form.head, .calculus = site.calculus, .where = site.where};
}

Kind kind_of_word(std::string_view text) {
  if (is_numeral(text)) return Kind::numeral;
  return is_string_literal(text) ? Kind::string : Kind::free;
}

}  // namespace

Schema SchemaReader::read(const Yaml& node, Side side, const Calculus* calculus) {
  return read(read_form(node), {node, side, calculus});
}

Schema SchemaReader::read(const Form& form, const Site& site) {
  if (site.side == Side::right) variables_.begin_the_right_side();
  return read_part(form, site);
}

void SchemaReader::survey(const std::vector<Form>& arguments, const Site& site) {
  survey_arguments({.head = "", .arguments = arguments}, site, Position::plain);
}

void SchemaReader::survey_arguments(const Form& form, const Site& site, Position position) {
  const Constructor* constructor = site.grammar->constructor(form.head);
  for (size_t i = 0; i < form.size(); ++i) {
    const Form& argument = form[i];
    const bool is_a_body_or_its_variable = form.head == "subst" && i < 2;
    const Position inner = is_a_body_or_its_variable ? Position::in_a_substitution : position;
    if (i > 0 && argument.head == kDots) words_.insert(with_dots(form[i - 1]));
    if (!argument.is_list && inner == Position::plain) words_.insert(argument.head);
    const bool has_a_slot = constructor != nullptr && i < constructor->slots.size();
    if (has_a_slot && constructor->is_a_binder(constructor->slots[i]))
      variables_.name(argument, site, constructor->class_bound_at(constructor->slots[i]));
    survey_arguments(argument, site, inner);
  }
}

std::vector<Premise> SchemaReader::take_implied() { return std::exchange(implied_, {}); }

Schema SchemaReader::read_part(Form form, const Site& site) {
  Schema made = schema_at(form, site);
  const Grammar& grammar = *site.grammar;
  made.constructor = form.is_list ? grammar.constructor(form.head) : grammar.constant(form.head);
  std::optional<size_t> fixed;
  if (made.constructor != nullptr && made.constructor->ends_in_a_sequence)
    fixed = made.constructor->slots.size() - 1;
  group_sequence(form, fixed, site.where);

  if (made.constructor != nullptr) {
    read_constructor(form, site, made);
  } else if (form.head == kRun) {
    read_run(form, site, made);
  } else if (form.is_list) {
    read_operation(form, site, made);
  } else {
    read_word(site, made);
  }
  return made;
}

// A binder comes before the children that it binds in, so they find its name among the parts.
void SchemaReader::read_constructor(const Form& form, const Site& site, Schema& made) {
  const Constructor& constructor = *made.constructor;
  require_arity(form, constructor.slots.size(), site);
  made.sort = Schema::Sort::construct;
  made.parts.resize(constructor.slots.size());
  for (size_t i = 0; i < form.size(); ++i) {
    const size_t slot = constructor.slots[i];
    if (constructor.is_a_binder(slot)) {
      const ClassSet bound = constructor.class_bound_at(slot);
      const VariableId name = variables_.name(form[i], site, bound);
      made.parts[slot] = {.sort = Schema::Sort::binder, .variable = name, .text = form[i].head};
      if (variables_[name].grammar == site.grammar && variables_[name].classes != bound)
        made.changes_a_class = true;
      continue;
    }
    Site inner = site;
    inner.classes = classes_of_child(constructor, slot);
    for (const size_t binder : constructor.children[slot].binders)
      inner.scope.push_back(made.parts[constructor.arity() + binder].variable);
    made.parts[slot] = read_part(form[i], inner);
  }
}

// A grammar of types has neither names nor literals.
void SchemaReader::read_word(const Site& site, Schema& made) {
  if (!is_for_terms(site)) {
    read_metavariable(site, made);
    return;
  }
  made.kind = kind_of_word(made.text);
  const std::optional<VariableId> name = variables_.find(made.text, Variable::Role::name);
  if (name && (site.side == Side::premise || index_in(site.scope, name))) {
    read_name(*name, site, made);
  } else if (made.kind != Kind::free || site.side == Side::constant) {
    if (made.kind == Kind::string && site.grammar->strings == 0)
      site.where.fail("no-strings", {site.grammar->name});
    made.sort = Schema::Sort::literal;
  } else {
    read_metavariable(site, made);
  }
}

// In a premise it need not be under its binder, and its index is of no use.
void SchemaReader::read_name(VariableId name, const Site& site, Schema& made) {
  made.sort = Schema::Sort::name;
  made.variable = name;
  made.index = index_in(site.scope, name).value_or(0);
  made.crosses = variables_[name].grammar != site.grammar;
  if (!made.crosses) made.variable_sort = site.grammar->sort_of(variables_[name].classes);
}

void SchemaReader::read_metavariable(const Site& site, Schema& made) {
  const Grammar& grammar = *site.grammar;
  const bool is_a_term = is_for_terms(site);
  ClassSet classes = by_stem(grammar.classes, made.text);
  if (classes == 0 && is_a_term && made.text == "any") classes = grammar.named_classes;
  if (classes == 0 && site.side != Side::right)
    site.where.fail_unknown(is_a_term ? grammar.name + " class" : "type", made.text,
                            grammar.classes, grammar.constructors);
  const Variable::Role role = is_a_term ? Variable::Role::term : Variable::Role::type;
  variables_.use({.name = made.text, .role = role, .classes = classes}, site, made);
}

void SchemaReader::read_run(const Form& run, const Site& site, Schema& made) {
  made.sort = Schema::Sort::run;
  made.parts.push_back(read_repeated(run[0], site));
  made.parts.push_back(read_part(run[1], site));
  if (site.side != Side::premise) return;
  if (run[1].head == kEnd) {
    made.result = made.parts[0].stand_in();
  } else {
    imply(Demand::judgment, made);
  }
}

// What `...` repeats is a metavariable, or a call on each element of one.
Schema SchemaReader::read_repeated(const Form& item, const Site& site) {
  Schema made = schema_at(item, site);
  if (item.is_list && site.side != Side::left) {
    made.function = function_for(item, site);
    if (made.function == nullptr) site.where.fail("repeats-no-call", {to_sexp(item)});
    made.sort = Schema::Sort::call_each;
    read_call(item, site, made);
    if (site.side == Side::premise) imply(Demand::computes, made);
    return made;
  }
  const ClassSet element = item.is_list ? 0 : by_stem(site.grammar->classes, item.head);
  const auto sequences = site.grammar->sequences.find(element);
  const ClassSet classes = sequences == site.grammar->sequences.end() ? 0 : sequences->second;
  if (classes == 0 && site.side != Side::right)
    site.where.fail("no-such-sequence", {to_sexp(item)});
  variables_.use({.name = with_dots(item), .classes = classes}, site, made);
  return made;
}

void SchemaReader::read_operation(const Form& form, const Site& site, Schema& made) {
  made.function = function_for(form, site);
  if (made.function != nullptr) {
    made.sort = Schema::Sort::call;
    read_call(form, site, made);
  } else if (form.head == "plug") {
    read_plug(form, site, made);
  } else if (!may_compute(site)) {
    site.where.fail_unknown(site.grammar->name + " constructor", form.head,
                            site.grammar->constructors);
  } else if (form.head == "subst") {
    read_substitution(form, site, made);
  } else {
    read_built_in(form, site, made);
  }
  if (site.side == Side::premise) imply(Demand::computes, made);
}

// Null if the form calls none. A document's own functions hide the calculus's.
const Function* SchemaReader::function_for(const Form& form, const Site& site) const {
  if (!may_compute(site)) return nullptr;
  for (const ByName<Function>* functions : {options_.shared, &site.calculus->functions}) {
    if (functions != nullptr && functions->contains(form.head)) return &functions->at(form.head);
  }
  return nullptr;
}

void SchemaReader::read_call(const Form& form, const Site& site, Schema& made) {
  require_arity(form, made.function->takes.size(), site);
  const auto is_mapped = [&](const Form& argument) {
    return made.sort == Schema::Sort::call_each && is_a_sequence(argument);
  };
  if (made.sort == Schema::Sort::call_each && std::ranges::count_if(form.arguments, is_mapped) != 1)
    site.where.fail("not-one-mapped", {to_sexp(form)});
  for (size_t i = 0; i < form.size(); ++i) {
    const Site inner{site.where, site.side, made.function->takes[i], site.scope};
    if (is_mapped(form[i])) {
      made.mapped_part = i;
      made.parts.push_back(read_repeated(form[i], inner));
    } else {
      made.parts.push_back(read_part(form[i], inner));
    }
  }
}

bool SchemaReader::is_a_sequence(const Form& form) const {
  const std::string text = with_dots(form);
  return words_.contains(text) || variables_.find(text, Variable::Role::term).has_value();
}

void SchemaReader::read_plug(const Form& form, const Site& site, Schema& made) {
  if (!options_.allows_contexts || site.side == Side::premise) site.where.fail("misplaced-context");
  require_arity(form, 2, site);
  const Grammar& grammar = *site.grammar;
  const std::string name = to_sexp(form[0]);
  const ContextSet contexts = by_stem(grammar.contexts, name);
  if (contexts == ContextSet::none) site.where.fail_unknown("context", name, grammar.contexts);
  if (overlap(contexts, grammar.binding_contexts)) site.where.fail("binding-context", {name});
  made.sort = Schema::Sort::plug;
  variables_.use({.name = form[0].head, .role = Variable::Role::context, .contexts = contexts},
                 site, made);
  made.parts.push_back(read_part(form[1], site));
}

// In `(subst M x N)`, x is a metavariable if it also stands as a term elsewhere. Otherwise it is a
// name, and M is under it. On a right side that name's binder then goes, but in a premise names are
// free variables.
void SchemaReader::read_substitution(const Form& form, const Site& site, Schema& made) {
  require_arity(form, 3, site);
  const Form& variable = form[1];
  const bool is_in_a_premise = site.side == Side::premise;
  const bool is_a_term_elsewhere = (is_in_a_premise && words_.contains(variable.head)) ||
                                   variables_.find(variable.head, Variable::Role::term);
  const bool is_a_name = !is_a_term_elsewhere || !is_variable_name(variable, *site.grammar);
  Site in_the_body = site;
  if (is_a_name) in_the_body.scope.push_back(variables_.name(variable, site));
  Schema body = read_part(form[0], in_the_body);
  Schema value = read_part(form[2], site);
  if (is_a_name && !is_in_a_premise) {
    made.sort = Schema::Sort::instantiate;
    made.variable = in_the_body.scope.back();
    made.parts = {std::move(body), std::move(value)};
  } else {
    made.sort = Schema::Sort::replace;
    made.parts = {std::move(body), read_part(variable, site), std::move(value)};
  }
}

void SchemaReader::read_built_in(const Form& form, const Site& site, Schema& made) {
  const auto* const operation = std::ranges::find(kOperationNames, form.head);
  if (form.head == "evaluate" && options_.shared != nullptr) {
    require_arity(form, 1, site);
    made.sort = Schema::Sort::evaluate;
  } else if (operation != kOperationNames.end()) {
    require_arity(form, 2, site);
    made.sort = Schema::Sort::calculate;
    made.operation = static_cast<Operation>(operation - kOperationNames.begin());
  } else {
    const ByName<Function>& own = site.calculus->functions;
    site.where.fail_unknown(site.grammar->name + " constructor or function", form.head,
                            site.grammar->constructors, own,
                            options_.shared != nullptr ? *options_.shared : own);
  }
  for (const Form& operand : form.arguments) made.parts.push_back(read_part(operand, site));
}

void SchemaReader::imply(Demand demand, Schema& made) {
  made.result = variables_.add_a_result();
  Premise premise{.demand = demand, .arguments = {made}};
  premise.arguments.insert(premise.arguments.end(), made.parts.begin(), made.parts.end());
  implied_.push_back(std::move(premise));
}

}  // namespace certcheck
