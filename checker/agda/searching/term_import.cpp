#include "agda/searching/term_import.h"

#include <algorithm>

#include "reader/calculus/pattern_compiler.h"

namespace certcheck::agda {

struct TermImporter::Attempt {
  const TermMap& map;
  Prover::Use use;
  std::vector<Part> parts;
  const Bindings& scope;
  const Prover::Found& found;
};

bool TermImporter::take_apart(const TermMap& map, const Form& form, Term term,
                              const std::vector<std::string>& binders, std::vector<Part>& parts) {
  using Sort = TermMap::Argument::Sort;
  const Constructor* constructor = map.calculus->grammar.constructor(form.head);
  if (const auto named = map.arguments.find(form.head); named != map.arguments.end()) {
    parts.push_back({&named->second, &form, term, binders, false});
    const bool variable = term.kind() == Kind::bound || term.kind() == Kind::free;
    return named->second.sort == Sort::term ||
           (named->second.sort == Sort::variable ? variable : term.kind() == Kind::numeral);
  }
  if (constructor == nullptr) {
    parts.push_back({&map.arguments.at(form.arguments[0].head), &form, term, binders, true});
    return term.kind() == Kind::bound;
  }
  if (term.constructor() != constructor) return false;
  for (const auto& [name, argument] :
       map.arguments) {  // a variable that the calculus has as this constant
    if (&form == &map.form && !form.is_list && argument.sort == Sort::variable)
      parts.push_back({&argument, &form, term, binders, false});
  }
  for (std::size_t i = 0; i < form.arguments.size(); ++i) {
    const std::size_t slot = constructor->slots[i];
    if (slot < term.arity() &&
        !take_apart(map, form.arguments[i], term.child(slot),
                    scope_of_child(binders, form, *constructor, slot), parts))
      return false;
  }
  return true;
}

bool TermImporter::express(Term term, const Ref& type, const Bindings& scope,
                           const Prover::Found& found) {
  const Ref goal = metas_.head(type).expr;
  if (!formalization_.is_term_type(goal->head)) return false;
  return std::ranges::any_of(goal->head->constructors, [&](const Definition* constructor) {
    const auto mapped = formalization_.terms.find(constructor);
    std::vector<Part> parts;
    if (mapped == formalization_.terms.end() ||
        !take_apart(mapped->second, mapped->second.form, term, {}, parts))
      return false;
    return metas_.trying([&] {
      const Attempt attempt{mapped->second, prover_.use(*constructor, goal), parts, scope, found};
      return metas_.unify(attempt.use.conclusion, goal) && express_parts(attempt, 0);
    });
  });
}

bool TermImporter::express_parts(const Attempt& attempt, std::size_t next) {
  if (next == attempt.parts.size()) return attempt.found(attempt.use.term);
  const Part& part = attempt.parts[next];
  const std::size_t position = part.argument->position;
  return express_part(part, attempt.use.types[position], attempt.scope,
                      attempt.map.calculus->grammar, [&](const Ref& made) {
                        return metas_.unify(attempt.use.values[position], made) &&
                               express_parts(attempt, next + 1);
                      });
}

bool TermImporter::express_part(const Part& part, Ref type, Bindings scope, const Grammar& grammar,
                                const Prover::Found& found) {
  if (part.is_index) return express_index(part.term.index(), type, found);
  const std::size_t first = scope.size();
  scope.resize(first + part.binders.size());
  std::vector<Ref> variables;
  for (const Form& operand : part.form->arguments) {
    type = metas_.head(type).expr;
    if (!type->is(Shape::pi)) return false;
    variables.push_back(metas_.local(operand.head, type->arguments[0]));
    type = open(type, variables.back());
    const auto binder = std::ranges::find(part.binders, operand.head);
    if (binder == part.binders.end()) {
      scope.push_back({variables.back(), false, grammar.constant(operand.head)});
    } else {
      scope[first + static_cast<std::size_t>(binder - part.binders.begin())].local =
          variables.back();
    }
  }
  const Prover::Found under_binders = [&](Ref made) {
    made = metas_.resolved(made);
    for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable)
      made = abstract(*variable, made);
    return found(made);
  };
  using Sort = TermMap::Argument::Sort;
  if (part.argument->sort == Sort::term) return express(part.term, type, scope, under_binders);
  if (part.argument->sort == Sort::variable)
    return express_variable(part.term, type, scope, under_binders);
  return under_binders(make({.shape = Shape::natural, .text = std::string(part.term.text())}));
}

// The term is a variable, or a constant that the formalization has as one.
bool TermImporter::express_variable(Term term, const Ref& type, const Bindings& scope,
                                    const Prover::Found& found) {
  std::uint32_t passed = 0;
  const auto binding = std::find_if(scope.rbegin(), scope.rend(), [&](const Binding& candidate) {
    if (term.kind() == Kind::bound) return candidate.takes_index && passed++ == term.index();
    return term.constructor() != nullptr && candidate.constant == term.constructor();
  });
  if (binding != scope.rend())
    return binding->local && metas_.unify(metas_.type_of(binding->local), type) &&
           found(binding->local);

  const std::string name =
      term.constructor() != nullptr ? "(" + term.constructor()->name : std::string(term.text());
  if (free_.contains(name))
    return metas_.unify(metas_.type_of(free_.at(name)), type) && found(free_.at(name));
  if (found(free_[name] = prover_.parameter(type, Visibility::visible))) return true;
  prover_.drop_last_parameter();
  free_.erase(name);
  return false;
}

bool TermImporter::express_index(std::size_t index, const Ref& type, const Prover::Found& found) {
  const Ref goal = metas_.head(type).expr;
  if (is_natural_type(goal->head))
    return found(make({.shape = Shape::natural, .text = std::to_string(index)}));
  if (!goal->is(Shape::defined)) return false;
  return std::ranges::any_of(goal->head->constructors, [&](const Definition* constructor) {
    return metas_.trying([&] {
      const Prover::Use use = prover_.use(*constructor, goal);
      const bool successor =
          !use.types.empty() && use.types.back() && final_head(use.types.back()) == goal->head;
      if (successor != (index > 0) || !metas_.unify(use.conclusion, goal)) return false;
      if (!successor) return found(use.term);
      return express_index(index - 1, use.types.back(), [&](const Ref& rest) {
        return metas_.unify(use.values.back(), rest) && found(use.term);
      });
    });
  });
}

}  // namespace certcheck::agda
