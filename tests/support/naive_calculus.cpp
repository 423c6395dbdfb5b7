#include "support/naive_calculus.h"

#include <algorithm>
#include "core/text/tokens.h"

namespace certcheck::test {
namespace {

bool is_a_constant(const std::string& word) {
  return word == "unit" || word == "A" || word == "B" || is_numeral(word);
}

// One that stands for a binder, such as x_7. Its first letter is its class.
bool is_opened(const std::string& variable) { return variable.find('_') != std::string::npos; }

bool is_free(const std::string& variable, const Form& term) {
  if (!term.is_list) return term.head == variable;
  if (binds(term) && term[0].head == variable) return false;
  return std::ranges::any_of(term.arguments,
                             [&](const Form& part) { return is_free(variable, part); });
}

Form renamed(Form term, const std::string& variable, const std::string& other) {
  if (!term.is_list) return {term.head == variable ? other : term.head};
  if (binds(term) && term[0].head == variable) return term;
  for (Form& part : term.arguments) part = renamed(part, variable, other);
  return term;
}

Form with_binders_numbered(Form term, std::size_t depth) {
  if (binds(term)) {
    const std::string number = "#" + std::to_string(depth++);
    term.arguments = {{number}, renamed(term[1], term[0].head, number)};
  }
  for (Form& part : term.arguments) part = with_binders_numbered(part, depth);
  return term;
}

char class_bound_by(const Form& binder) { return binder.head == "lam" ? 'x' : 'a'; }

bool has_dots_after(std::span<const Form> parts, std::size_t i) {
  return i + 1 < parts.size() && parts[i + 1].head == "...";
}

void add_tags(const Form& schema, std::set<std::string>& tags) {
  if (schema.head.starts_with('T')) tags.insert(schema.head);
  for (const Form& part : schema.arguments) add_tags(part, tags);
}

}  // namespace

bool binds(const Form& term) { return term.head == "lam" || term.head == "mu"; }

bool alike(const Form& one, const Form& other) {
  return to_sexp(with_binders_numbered(one, 0)) == to_sexp(with_binders_numbered(other, 0));
}

bool NaiveSolver::is_in(char class_name, const Form& term) const {
  const bool is_a_variable = !term.is_list && !is_a_constant(term.head);
  const auto is_a_value = [&](const Form& part) { return is_in('V', part); };
  switch (class_name) {
    case 'x':
    case 'a':
      return is_a_variable && (!is_opened(term.head) || term.head[0] == class_name);
    case 'n':
      return is_numeral(term.head);
    case 'T':
      return term.head == "A" || term.head == "B";
    case 'V':
      if (term.head == "tuple")
        return calculus_.has_tuples_of_values && std::ranges::all_of(term.arguments, is_a_value);
      return term.head == "lam" || term.head == "unit" || is_in('n', term) ||
             (calculus_.x_is_a_value && is_in('x', term));
    default:
      if (is_a_variable) return is_in('x', term) || calculus_.a_is_a_term;
      return !is_in('T', term);
  }
}

Form NaiveSolver::new_variable(char class_name) {
  return {class_name + ("_" + std::to_string(++variables_))};
}

Form NaiveSolver::substitute(const Form& body, const std::string& variable, const Form& value) {
  if (!body.is_list) return body.head == variable ? value : body;
  Form result = body;
  if (binds(body)) {
    const Form own = new_variable(class_bound_by(body));
    result.arguments = {own, renamed(body[1], body[0].head, own.head)};
  }
  for (Form& part : result.arguments) part = substitute(part, variable, value);
  return result;
}

NaiveSolver::Instances NaiveSolver::match(const Form& pattern, const Form& term,
                                          Instance instance) {
  if (!pattern.is_list && !is_a_constant(pattern.head)) {
    const auto [known, is_new] = instance.values.try_emplace(pattern.head, term);
    const bool fits = is_new ? is_in(pattern.head[0], term) : alike(known->second, term);
    return fits ? Instances{instance} : Instances();
  }
  if (pattern.head != term.head) return {};
  if (!binds(pattern)) return match_all(pattern.arguments, term.arguments, instance);
  const Form own = new_variable(class_bound_by(term));
  instance.values[pattern[0].head] = own;
  instance.opened.insert(own.head);
  return match(pattern[1], renamed(term[1], term[0].head, own.head), instance);
}

NaiveSolver::Instances NaiveSolver::match_all(std::span<const Form> patterns,
                                              std::span<const Form> terms,
                                              const Instance& instance) {
  if (patterns.empty()) return terms.empty() ? Instances{instance} : Instances();
  Instances all;
  const auto go_on = [&](std::size_t patterns_used, std::size_t terms_used,
                         const Instance& so_far) {
    std::ranges::move(match_all(patterns.subspan(patterns_used), terms.subspan(terms_used), so_far),
                      std::back_inserter(all));
  };
  if (!has_dots_after(patterns, 0)) {
    if (terms.empty()) return {};
    for (const Instance& first : match(patterns[0], terms[0], instance)) go_on(1, 1, first);
    return all;
  }
  Instance longer = instance;
  Form& run = longer.values[patterns[0].head] = {"tuple", {}, true};
  go_on(2, 0, longer);
  for (const Form& element : terms) {
    if (!is_in(patterns[0].head[0], element)) break;
    run.arguments.push_back(element);
    go_on(2, run.size(), longer);
  }
  return all;
}

Form NaiveSolver::build(const Form& schema, Instance& instance) {
  if (!schema.is_list) return is_a_constant(schema.head) ? schema : instance.values.at(schema.head);
  if (binds(schema) && !instance.values.contains(schema[0].head))
    instance.values[schema[0].head] = new_variable(class_bound_by(schema));
  std::vector<Form> parts;
  for (std::size_t i = 0; i < schema.size(); i += has_dots_after(schema.arguments, i) ? 2 : 1) {
    const Form& part = schema[i];
    if (!has_dots_after(schema.arguments, i)) {
      parts.push_back(build(part, instance));
      continue;
    }
    for (const Form& element :
         instance.values.at(part.is_list ? part[0].head : part.head).arguments)
      parts.push_back(part.is_list ? call(part.head, {element}) : element);
  }
  if (schema.head == "subst") return substitute(parts[0], parts[1].head, parts[2]);
  if (calculus_.functions.contains(schema.head)) return call(schema.head, parts);
  return {schema.head, parts, true};
}

Form NaiveSolver::call(const std::string& function, const std::vector<Form>& arguments) {
  for (const NaiveRule& clause : calculus_.functions.at(function)) {
    Instances ways = match_all(clause.left, arguments, {});
    if (!ways.empty()) return build(clause.right, ways[0]);
  }
  throw Undefined();
}

NaiveSolver::Instances NaiveSolver::with_every_tag(const NaiveRule& rule,
                                                   const Instance& instance) const {
  std::set<std::string> tags;
  add_tags(rule.right, tags);
  for (const Form& premise : rule.premises) add_tags(premise, tags);
  Instances all{instance};
  for (const std::string& tag : tags) {
    if (instance.values.contains(tag)) continue;
    for (Instance fewer : std::exchange(all, {})) {
      for (const char* value : {"A", "B"}) {
        fewer.values[tag] = {value};
        all.push_back(fewer);
      }
    }
  }
  return all;
}

// What the premise's last argument may be.
std::vector<Form> NaiveSolver::outputs_of(const Form& premise, Instance& instance,
                                          const Scope& scope) {
  const Form first = build(premise[0], instance);
  if (calculus_.judgments.contains(premise.head)) return derive(premise.head, first, scope);
  if (premise.head == "=") return {first};
  if (premise.head == "lookup") {
    if (is_opened(first.head) && !scope.opened.contains(first.head)) throw NoAnswer();
    if (!scope.types.contains(first.head)) return {};
    return {{scope.types.at(first.head)}};
  }
  if (premise.head == "step") {
    std::vector<Form> terms;
    for (const Reduct& reduct : reducts(first)) terms.push_back(reduct.term);
    return terms;
  }
  const Form second = build(premise[1], instance);
  const bool holds = premise.head == "!=" ? !alike(first, second) : !is_free(first.head, second);
  return holds ? std::vector{second} : std::vector<Form>();
}

NaiveSolver::Instances NaiveSolver::meet(const Form& premise, Instance instance, Scope scope) {
  if (premise.head == "assume") {
    scope.types[instance.values.at(premise[0].head).head] = build(premise[1], instance).head;
    return meet(premise[2], instance, scope);
  }
  scope.opened.insert(instance.opened.begin(), instance.opened.end());
  Instances all;
  try {
    for (const Form& output : outputs_of(premise, instance, scope))
      std::ranges::move(match(premise[1], output, instance), std::back_inserter(all));
  } catch (const Undefined&) {
    return {};
  }
  return all;
}

void NaiveSolver::open_binders(const Form& schema, Instance& instance) {
  if (binds(schema) && !instance.values.contains(schema[0].head)) {
    const Form own = new_variable(class_bound_by(schema));
    instance.values[schema[0].head] = own;
    instance.opened.insert(own.head);
  }
  for (const Form& part : schema.arguments) open_binders(part, instance);
}

// `unbound` has the rule's new variables that no binder around this part binds again.
bool NaiveSolver::lets_one_escape(const Form& schema, const Instance& instance,
                                  std::set<std::string> unbound) {
  if (!schema.is_list) {
    const auto value = instance.values.find(schema.head);
    const auto is_in_it = [&](const std::string& variable) {
      return is_free(variable, value->second);
    };
    return value != instance.values.end() && std::ranges::any_of(unbound, is_in_it);
  }
  if (schema.head == "subst") {
    if (lets_one_escape(schema[2], instance, unbound)) return true;
    unbound.erase(instance.values.at(schema[1].head).head);
    return lets_one_escape(schema[0], instance, unbound);
  }
  if (binds(schema)) unbound.erase(instance.values.at(schema[0].head).head);
  return std::ranges::any_of(
      schema.arguments, [&](const Form& part) { return lets_one_escape(part, instance, unbound); });
}

NaiveSolver::Instances NaiveSolver::instances_of(const NaiveRule& rule, const Form& subject,
                                                 const Scope& scope) {
  Instances all;
  for (Instance& matched : match(rule.left[0], subject, {})) {
    open_binders(rule.right, matched);
    std::ranges::move(with_every_tag(rule, matched), std::back_inserter(all));
  }
  for (const Form& premise : rule.premises) {
    for (const Instance& so_far : std::exchange(all, {}))
      std::ranges::move(meet(premise, so_far, scope), std::back_inserter(all));
  }
  return all;
}

std::vector<Form> NaiveSolver::derive(const std::string& judgment, const Form& subject) {
  return derive(judgment, subject, {environment_, {}});
}

std::vector<Form> NaiveSolver::derive(const std::string& judgment, const Form& subject,
                                      const Scope& scope) {
  std::vector<Form> all;
  for (const NaiveRule& rule : calculus_.judgments.at(judgment)) {
    for (Instance& instance : instances_of(rule, subject, scope)) {
      try {
        const Form other = build(rule.right, instance);
        const auto escapes = [&](const std::string& variable) { return is_free(variable, other); };
        const auto is_it = [&](const Form& known) { return alike(known, other); };
        if (std::ranges::none_of(instance.opened, escapes) && std::ranges::none_of(all, is_it))
          all.push_back(other);
      } catch (const Undefined&) {
        continue;  // a call in a conclusion is one more premise
      }
    }
  }
  return all;
}

std::vector<NaiveSolver::Reduct> NaiveSolver::reducts(const Form& term) {
  std::vector<Reduct> all;
  for (const NaiveRule& rule : calculus_.steps) {
    for (Instance& instance : instances_of(rule, term, {environment_, {}})) {
      if (lets_one_escape(rule.right, instance, instance.opened)) continue;
      try {
        all.push_back({rule.name, {}, build(rule.right, instance)});
      } catch (const Undefined&) {
        throw NoAnswer();
      }
    }
  }
  Form opened = term;
  const std::size_t first_child = binds(term) ? 1 : 0;
  if (binds(term)) {
    const Form own = new_variable(class_bound_by(term));
    opened.arguments = {own, renamed(term[1], term[0].head, own.head)};
  }
  for (std::size_t i = first_child; i < opened.size(); ++i) {
    for (Reduct inner : reducts(opened[i])) {
      Form whole = opened;
      whole.arguments[i] = inner.term;
      inner.at.insert(inner.at.begin(), i - first_child);
      all.push_back({inner.rule, inner.at, whole});
    }
  }
  return all;
}

}  // namespace certcheck::test
