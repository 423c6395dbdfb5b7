#include "reader/calculus/sequences.h"

#include <algorithm>

#include "kernel/calculus.h"

namespace certcheck {
namespace {

using Operation = Instruction::Operation;

// The clause for an empty sequence, or for one with a first element.
Clause clause_on_each(const Function& function, const Function& lifted, std::size_t argument,
                      bool is_empty) {
  Clause clause;
  std::vector<Pattern::Node>& nodes = clause.pattern.nodes;
  for (std::size_t i = 0; i < function.takes.size(); ++i) {
    const Grammar& grammar = function.takes[i]->grammar;
    const auto add = [&]() -> Pattern::Node& {
      nodes.emplace_back().grammar = &grammar;
      nodes.back().classes = ~ClassSet{0};
      return nodes.back();
    };
    clause.pattern.roots.push_back(nodes.size());
    add();
    if (i != argument) continue;
    nodes.back().test = Pattern::Node::Test::constructor;
    nodes.back().constructor = is_empty ? grammar.end : grammar.link;
    for (std::size_t child = 0; child < 2 && !is_empty; ++child) {
      add().parent = clause.pattern.roots.back();
      nodes.back().child = child;
    }
  }
  for (std::size_t child = 0; child < 2 && !is_empty; ++child) {
    for (std::size_t i = 0; i < function.takes.size(); ++i)
      clause.recipe.push_back({.node = clause.pattern.roots[i] + (i == argument ? 1 + child : 0)});
    clause.recipe.push_back(
        {.operation = Operation::call, .function = child == 0 ? &function : &lifted});
  }
  const Grammar& result = function.gives->grammar;
  clause.recipe.push_back(
      {.operation = Operation::construct, .constructor = is_empty ? result.end : result.link});
  return clause;
}

}  // namespace

void group_sequence(Form& form, std::size_t fixed, const Yaml& where) {
  std::vector<Form>& parts = form.arguments;
  if (parts.size() == fixed + 1 && is_sequence(parts.back())) return;
  if (parts.size() < fixed ||
      std::ranges::count(std::span(parts).first(fixed), kDots, &Form::head) > 0)
    where.fail(quote(form.head) + " takes " + std::to_string(fixed) +
               " arguments before its sequence");
  Form chain{std::string(kEnd), {}};
  for (; parts.size() > fixed; parts.pop_back()) {
    const bool repeats = parts.back().head == kDots;
    if (repeats) parts.pop_back();
    if (parts.size() == fixed || parts.back().head == kDots)
      where.fail("`...` must follow what it repeats, as in `(call M N ...)`");
    chain = {std::string(repeats ? kRun : kLink), {parts.back(), std::move(chain)}, true};
  }
  parts.push_back(std::move(chain));
}

void require_no_sequence(const Form& form, const Yaml& where) {
  if (!form.is_list || is_sequence(form)) return;
  if (form.arguments[0].head == kEnd) where.fail("a list needs an argument");
  if (std::ranges::count(form.arguments, kDots, &Form::head) > 0)
    where.fail(quote(form.head) +
               " takes no sequence; `syntax` gives a constructor one, as in `(call M N ...)`");
}

Form read_key(const Yaml& key, std::string_view suffix) {
  Form form = read_form(key);
  if (form.arguments.size() < 2 || form.arguments.back().head != kDots) return form;
  form.arguments.pop_back();
  form.arguments.back().head += suffix;
  return form;
}

std::string sequence_name(const Form& item) { return to_sexp(item) + " " + std::string(kDots); }

ClassSet sequence_class(const Form& item, const Grammar& grammar, const Yaml& where) {
  const auto stem = find_stem(grammar.classes, item.head);
  if (item.is_list || stem == grammar.classes.end()) {
    where.fail("only a metavariable can be matched with `...`, and " + quote(to_sexp(item)) +
               " is none; give it a class under `syntax`");
  }
  const auto found = grammar.sequences.find(stem->second);
  if (found == grammar.sequences.end())
    where.fail("the 64 classes of " + grammar.name + " leave no room for " +
               quote(sequence_name(item)));
  return found->second;
}

std::size_t mapped_argument(const Form& call,
                            const std::function<bool(const std::string&)>& is_known,
                            const Yaml& where) {
  const auto is_one = [&](const Form& argument) { return is_known(sequence_name(argument)); };
  if (std::ranges::count_if(call.arguments, is_one) != 1)
    where.fail("exactly one argument of " + quote(to_sexp(call)) +
               " must have been matched with `...`");
  return static_cast<std::size_t>(std::ranges::find_if(call.arguments, is_one) -
                                  call.arguments.begin());
}

Instruction call_on_each(const Function& function, std::size_t argument, const Yaml& where) {
  if (function.takes[argument]->grammar.link == nullptr)
    where.fail(quote(function.name) + " takes a term of " + function.takes[argument]->name +
               " there");
  const auto lifted = std::make_shared<Function>();
  *lifted = {function.name, function.takes, function.gives, {}, {}};
  for (const bool is_empty : {true, false})
    lifted->clauses.push_back(clause_on_each(function, *lifted, argument, is_empty));
  return {.operation = Operation::call, .function = lifted.get(), .lifted = lifted};
}

}  // namespace certcheck
