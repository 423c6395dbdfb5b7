#include "agda/searching/prover.h"

#include <algorithm>
#include <utility>

#include "agda/syntax/agda_text.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kMostEffort = 400'000;
constexpr std::size_t kDeepestSearch = 600;
constexpr std::size_t kMostContextSplits = 12;
constexpr std::size_t kMostTypeSplits = 4;
constexpr std::size_t kTypeVarieties = 4;

bool ends_in_sort(const Ref& type) { return Telescope(type).result->is(Shape::sort); }

// Whether the two could be equal, going by their constructors alone.
bool resembles(const Ref& a, const Ref& b) {
  if (!a->is(Shape::constructor) || !b->is(Shape::constructor)) return true;
  return a->head == b->head && std::ranges::equal(a->arguments, b->arguments, resembles);
}

bool is_dependent(const Telescope& telescope, std::size_t i) {
  for (std::size_t later = i + 1; later < telescope.binders.size(); ++later) {
    if (mentions(telescope.domain(later), later - i - 1)) return true;
  }
  return mentions(telescope.result, telescope.binders.size() - i - 1);
}

}  // namespace

struct Prover::Goal {
  Use use;
  std::vector<std::size_t> premises;
  std::optional<std::size_t> stepping;   // the premise that takes the step
  std::vector<Metas::Equation> outputs;  // unified last, when the premises have determined them
};

void Prover::spend() {
  if (++effort_ > kMostEffort || depth_ > kDeepestSearch) throw Obstacle("the search gave up");
}

Prover::Use Prover::use(const Definition& constructor, const Ref& type, std::size_t splits) {
  spend();
  const Telescope telescope(constructor.type);
  Use made;
  std::vector<Ref> arguments;
  for (std::size_t i = 0; i < telescope.binders.size(); ++i) {
    const bool parameter = i < type->head->parameters;
    made.types.push_back(parameter ? nullptr : instantiate(telescope.domain(i), made.values));
    made.values.push_back(parameter ? type->arguments.at(i)
                                    : metas_.meta(made.types.back(), splits));
    arguments.push_back(parameter ? make({}) : made.values.back());
  }
  made.term = make({.shape = Shape::constructor, .head = &constructor, .arguments = arguments});
  made.conclusion = instantiate(telescope.result, made.values);
  return made;
}

Ref Prover::parameter(const Ref& type, Visibility visibility) {
  const std::string name =
      parameters_.empty() && ends_in_sort(type) ? "var" : "p" + std::to_string(parameters_.size());
  return parameters_.emplace_back(metas_.global(name, type), visibility).first;
}

std::vector<Ref> Prover::arguments_for(const Telescope& telescope) {
  std::vector<Ref> values;
  for (std::size_t i = 0; i < telescope.binders.size(); ++i) {
    const Ref type = instantiate(telescope.domain(i), values);
    values.push_back(ends_in_sort(type) ? parameter(type, Visibility::hidden) : metas_.meta(type));
  }
  return values;
}

bool Prover::split(std::uint64_t meta, const Next& next) {
  const Metas::Meta info = metas_.info(meta);
  const Ref type = metas_.head(info.type).expr;
  if (!type->is(Shape::defined)) return false;
  if (info.splits >=
      (formalization_.is_object_type(type->head) ? kMostTypeSplits : kMostContextSplits))
    return false;
  return std::ranges::any_of(type->head->constructors, [&](const Definition* constructor) {
    return metas_.trying([&] {
      const Use made = use(*constructor, type, info.splits + 1);
      return metas_.unify(made.conclusion, type) &&
             metas_.unify(make({.shape = Shape::meta, .number = meta}), made.term) && next();
    });
  });
}

// What is plugged into a context is part of the result. This ends the search for an inside-out
// context, whose equation otherwise stays open for ever.
bool Prover::is_plausible(const Ref& call, const Ref& result) {
  if (!result->is(Shape::constructor) || !formalization_.is_term_type(result->head->datatype))
    return true;
  const Ref whole = metas_.resolved(result);
  return std::ranges::all_of(call->arguments, [&](const Ref& argument) {
    const Ref part = metas_.resolved(metas_.head(argument).expr);
    if (!part->is(Shape::constructor) || !formalization_.is_term_type(part->head->datatype))
      return true;
    bool found = false;
    for_each_part(whole, [&](const Ref& candidate) {
      found = found || (candidate->head == part->head && resembles(part, candidate));
    });
    return found;
  });
}

bool Prover::settle(const Next& next) {
  for (bool changed = true; changed && !metas_.put_off().empty();) {
    const std::size_t before = metas_.changes();
    for (const auto& [left, right] : std::exchange(metas_.put_off(), {})) {
      if (!metas_.unify(left, right)) return false;
    }
    changed = metas_.changes() != before;
  }
  for (const auto& [left, right] : std::vector(metas_.put_off())) {
    for (const auto& [call, result] : {std::pair(left, right), std::pair(right, left)}) {
      const std::optional<std::uint64_t> blocking = metas_.head(call).waiting_for;
      if (blocking)
        return is_plausible(call, result) && split(*blocking, [&] { return settle(next); });
    }
  }
  return next();
}

bool Prover::prove(const Ref& type, Steps steps, const Found& found) {
  const Evaluator::Head head = metas_.head(type);
  const Ref& goal = head.expr;
  if (goal->is(Shape::pi)) {
    const Ref variable = metas_.local(goal->text, goal->arguments[0]);
    return prove(open(goal, variable), steps, [&](const Ref& proof) {
      return found(abstract(variable, metas_.resolved(proof), goal->visibility));
    });
  }
  if (head.waiting_for)
    return split(*head.waiting_for,
                 [&] { return settle([&] { return prove(type, steps, found); }); });
  if (!goal->is(Shape::defined)) return false;

  // Transitivity asks for a step from the very term that a step is being sought from.
  const std::optional<Reduction> reduction =
      steps == Steps::one ? formalization_.reduction(goal) : std::nullopt;
  const auto outer = ancestors_;
  if (reduction) {
    const Ref source = metas_.resolved(goal->arguments[reduction->source]);
    if (std::ranges::any_of(outer, [&](const auto& open) {
          return open.first == goal->head && identical(open.second, source);
        }))
      return false;
    ancestors_.emplace_back(goal->head, source);
  }
  // Two proofs of one statement are worth one.
  std::set<std::pair<const Definition*, std::string>> proved;
  const auto inner = ancestors_;
  const Found once = [&](const Ref& proof) {
    if (!proved.emplace(reduction ? rule_ : nullptr, to_canonical(metas_.resolved(goal))).second)
      return false;
    ancestors_ = outer;
    const bool done = found(proof);
    ancestors_ = inner;
    return done;
  };
  ++depth_;
  const bool done =
      std::ranges::any_of(goal->head->constructors, [&](const Definition* constructor) {
        return metas_.trying([&] { return prove_by(*constructor, goal, steps, once); });
      });
  --depth_;
  ancestors_ = outer;
  return done;
}

bool Prover::prove_by(const Definition& constructor, const Ref& type, Steps steps,
                      const Found& found) {
  const bool reduces = formalization_.reduction(type).has_value();
  const bool is_rule = reduces && !formalization_.is_structural(constructor);
  if (is_rule && steps == Steps::none) return false;
  Goal goal{use(constructor, type), {}, {}, {}};
  for (std::size_t i = type->head->parameters; i < type->arguments.size(); ++i) {
    const Ref& own = goal.use.conclusion->arguments.at(i);
    if (metas_.head(type->arguments[i]).expr->is(Shape::meta)) {
      goal.outputs.emplace_back(type->arguments[i], own);
    } else if (!metas_.unify(own, type->arguments[i])) {
      return false;
    }
  }
  const Telescope telescope(constructor.type);
  std::vector<std::size_t> derivations;
  for (std::size_t i = type->head->parameters; i < telescope.binders.size(); ++i) {
    if (is_dependent(telescope, i)) continue;
    goal.premises.push_back(i);
    if (formalization_.reduction(Telescope(goal.use.types[i]).result)) derivations.push_back(i);
  }
  return settle([&] {
    if (is_rule) rule_ = &constructor;
    if (!reduces || is_rule) return prove_premises(goal, 0, found);
    if (steps == Steps::none) return derivations.empty() && prove_premises(goal, 0, found);
    return std::ranges::any_of(derivations, [&](std::size_t stepping) {
      goal.stepping = stepping;
      return metas_.trying([&] { return prove_premises(goal, 0, found); });
    });
  });
}

bool Prover::prove_premises(const Goal& goal, std::size_t next, const Found& found) {
  if (next == goal.premises.size()) {
    const auto holds = [&](const Metas::Equation& equation) {
      return metas_.unify(equation.first, equation.second);
    };
    return std::ranges::all_of(goal.outputs, holds) && settle([&] { return found(goal.use.term); });
  }
  const std::size_t premise = goal.premises[next];
  const Ref& type = goal.use.types[premise];
  const Ref& value = goal.use.values[premise];
  if (formalization_.is_object_type(final_head(type))) return prove_premises(goal, next + 1, found);
  return prove(type, goal.stepping == premise ? Steps::one : Steps::none, [&](const Ref& proof) {
    return metas_.unify(value, proof) && prove_premises(goal, next + 1, found);
  });
}

// Variety 0 is the smallest type.
Ref Prover::small_type(const Ref& type, std::size_t variety) {
  const Ref head = metas_.head(type).expr;
  if (is_natural_type(head->head)) return make({.shape = Shape::natural, .text = "0"});
  if (!head->is(Shape::defined) || head->head->constructors.empty())
    throw Obstacle("no type can be chosen for " + to_outline(head));
  const auto arity = [](const Definition* constructor) {
    return Telescope(constructor->type).binders.size();
  };
  const std::vector<const Definition*>& choices = head->head->constructors;
  const Use made = use(**(variety == 0 ? std::ranges::min_element(choices, {}, arity)
                                       : std::ranges::max_element(choices, {}, arity)),
                       head);
  for (std::size_t i = head->head->parameters; i < made.values.size(); ++i) {
    metas_.unify(made.values[i],
                 small_type(made.types[i], i - head->head->parameters + 2 == variety ? 1 : 0));
  }
  return made.term;
}

bool Prover::close(const std::vector<Ref>& expressions, bool general, const Next& next) {
  std::vector<Ref> open_types;
  Ref open_other;
  std::vector<Ref> all = expressions;
  for (const auto& known : parameters_) all.push_back(metas_.type_of(known.first));
  for (const Ref& expression : all) {
    for_each_part(metas_.resolved(expression), [&](const Ref& part) {
      if (!part->is(Shape::meta)) return;
      const Definition* head = final_head(metas_.info(part->number).type);
      if (formalization_.is_object_type(head) || is_natural_type(head)) {
        open_types.push_back(part);
      } else if (!open_other) {
        open_other = make({.shape = Shape::meta, .number = part->number});
      }
    });
  }
  if (open_other) {
    const Ref type = metas_.info(open_other->number).type;
    if (final_head(type) == nullptr || formalization_.is_term_type(final_head(type)))
      throw OpenTerm();
    return prove(type, Steps::none, [&](const Ref& proof) {
      return metas_.unify(open_other, proof) && close(expressions, general, next);
    });
  }
  for (const Ref& open : open_types) {
    if (!metas_.typed() || !metas_.head(open).expr->is(Shape::meta)) continue;
    const Ref type = metas_.info(open->number).type;
    metas_.unify(
        open,
        general ? parameter(type, Visibility::hidden)
                : small_type(type, types_ == Types::varied ? types_chosen_++ % kTypeVarieties : 0));
  }
  return settle(next);
}

std::string Prover::define(const std::string& name, const Ref& type, const Ref& value,
                           AgdaCode& code, bool abbreviate) {
  const auto source = [&](const Ref& expr) {
    return to_source(metas_.resolved(expr), code,
                     abbreviate ? formalization_.object_types : std::set<const Definition*>());
  };
  auto ordered = parameters_;  // the hidden ones are sets and types, which the others depend on
  std::stable_partition(ordered.begin(), ordered.end(),
                        [](const auto& known) { return known.second == Visibility::hidden; });
  std::string telescope;
  std::string patterns;
  for (const auto& [local, visibility] : ordered) {
    const bool hidden = visibility == Visibility::hidden;
    const std::string declared = local->text + " : " + source(metas_.type_of(local));
    telescope += hidden ? "{" + declared + "} → " : "(" + declared + ") → ";
    patterns += hidden ? " {" + local->text + "}" : " " + local->text;
  }
  return name + " : " + telescope + source(type) + "\n" + name + patterns + " = " + source(value);
}

}  // namespace certcheck::agda
