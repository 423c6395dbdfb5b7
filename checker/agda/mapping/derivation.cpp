#include "agda/mapping/derivation.h"

#include <algorithm>

namespace certcheck::agda {
namespace {

constexpr std::size_t kMostPremiseBinders = 5;

std::optional<Cursor> cursor_at(const Grammar& grammar, Term term, const Path& path) {
  Cursor cursor(grammar, term, kAnywhere);
  const bool inside =
      std::ranges::all_of(path, [&](std::uint32_t child) { return cursor.descend(child); });
  return inside ? std::optional(cursor) : std::nullopt;
}

// The binders that a path passes, outermost first, as a formalization with names would have them.
Bindings binders_along(Term term, const Path& path) {
  Bindings passed;
  for (const std::uint32_t child : path) {
    for (const std::size_t binder : term.constructor()->children[child].binders)
      passed.push_back({.name = std::string(term.binder(binder).text())});
    term = term.child(child);
  }
  return passed;
}

// The ways in which a premise's variables can be the binders that a path passes. With names or de
// Bruijn indices it has none; and it has more than the path if the calculus has some as constants.
std::vector<Bindings> scopes_for(const Bindings& outer, Refs variables, const Bindings& passed) {
  std::vector<Bindings> scopes;
  if (variables.empty()) {
    scopes.push_back(outer);
    scopes[0].insert(scopes[0].end(), passed.begin(), passed.end());
  }
  if (variables.empty() || variables.size() < passed.size()) return scopes;
  do {
    Bindings& scope = scopes.emplace_back(outer);
    for (std::size_t i = 0; i < variables.size(); ++i)
      scope.push_back({variables[i], i < passed.size()});
  } while (std::ranges::next_permutation(variables, {}, &Expr::number).found);
  return scopes;
}

class Walker {
 public:
  Walker(const Formalization& formalization, Store& store, std::set<const Definition*>& exercised)
      : formalization_(formalization),
        store_(store),
        exporter_(formalization, store, evaluator_),
        exercised_(exercised) {}

  Trace run(Ref derivation, Ref type) {
    const std::optional<Ends> reduction =
        formalization_.ends_of(type = evaluator_.evaluate(type).expr);
    if (!reduction) throw Obstacle("its type is no reduction relation of the map's");
    trace_ = {formalization_.calculus_of.at(reduction->source_type),
              exporter_.term(type->arguments[reduction->source])};
    walk(derivation, type, {}, {});
    return trace_;
  }

 private:
  struct Place {
    Path path;
    Bindings scope;
  };

  [[nodiscard]] Cursor here(const Path& path) const {
    return cursor_at(trace_.calculus->grammar, trace_.last(), path).value();
  }

  void walk(Ref derivation, Ref type, const Path& path, const Bindings& scope) {
    const Ref proof = evaluator_.evaluate(derivation).expr;
    if (!proof->is(Shape::constructor) || proof->head->datatype != type->head) throw_stuck(proof);
    const Definition& constructor = *proof->head;
    exercised_.insert(&constructor);
    const Term target =
        exporter_.term(type->arguments[formalization_.ends_of(type)->target], scope);
    if (formalization_.rules.contains(&constructor))
      return step(formalization_.rules.at(&constructor), path, target);
    if (!formalization_.is_structural(constructor))
      throw Obstacle("the constructor " + constructor.name +
                     " is a rule, and is not mapped to one");

    const Telescope& telescope = constructor.telescope;
    std::vector<Ref> values;
    for (std::size_t i = 0; i < telescope.binders.size() && i < proof->arguments.size(); ++i) {
      const bool parameter = i < type->head->parameters;
      if (!parameter)
        premise(constructor, proof->arguments[i], instantiate(telescope.domain(i), values),
                {path, scope}, target);
      values.push_back(parameter ? type->arguments[i] : proof->arguments[i]);
    }
    if (here(path).focus() != target) {
      throw Obstacle("the constructor " + constructor.name +
                     " changes more than its premises do, and is not mapped to a rule");
    }
  }

  // A rule may be stated for a larger term than the calculus states it for. It then has no `at`.
  void step(const std::vector<const Rule*>& rules, const Path& path, Term target) {
    const Term before = trace_.last();
    const Term after = here(path).plug(store_, target);
    for (const std::optional<Path>& at : {std::optional(path), std::optional<Path>()}) {
      for (const Rule* rule : rules) {
        if (first_step(store_, *trace_.calculus, before, {rule, at, after}))
          return trace_.steps.push_back({rule, at, after});
      }
    }
    trace_.steps.push_back({rules.front(), path, after});  // for the core to reject
  }

  void premise(const Definition& constructor, Ref derivation, Ref type, const Place& outer,
               Term target) {
    Refs variables;
    for (; type->is(Shape::pi) && variables.size() < kMostPremiseBinders;
         type = open(type, variables.back())) {
      variables.push_back(fresh_local(type->text));
    }
    if (!formalization_.ends_of(type)) return;
    derivation = apply_to(derivation, all_of(variables));
    const std::optional<Place> place = locate(type, variables, outer, target);
    if (!place)
      throw Obstacle("a premise of " + constructor.name +
                     " is about no part of its conclusion, and it is not mapped to a rule");
    walk(derivation, type, place->path, place->scope);
  }

  // Where the premise's source stands. Below the root, its target must stand there in the end.
  std::optional<Place> locate(Ref type, const Refs& variables, const Place& outer, Term target) {
    const Ends reduction = formalization_.ends_of(type).value();
    const Grammar& grammar = trace_.calculus->grammar;
    const Term whole = here(outer.path).focus();
    ByName<std::vector<std::pair<Bindings, Term>>> sources;  // by the binders passed
    Cursor cursor(grammar, whole, kAnywhere);
    do {
      const Path path = cursor.path();
      const Bindings passed = binders_along(whole, path);
      std::string key;
      for (const Binding& binding : passed) key += (variables.empty() ? binding.name : "") + " ";
      if (!sources.contains(key))
        sources[key] =
            readings(type->arguments[reduction.source], scopes_for(outer.scope, variables, passed));
      for (const auto& [scope, source] : sources[key]) {
        if (source != cursor.focus()) continue;
        const std::optional<Cursor> in_target = cursor_at(grammar, target, path);
        const auto targets =
            path.empty() ? sources[key] : readings(type->arguments[reduction.target], {scope});
        if (!path.empty() &&
            (!in_target || targets.empty() || in_target->focus() != targets[0].second))
          continue;
        Place place{outer.path, scope};
        place.path.insert(place.path.end(), path.begin(), path.end());
        return place;
      }
    } while (cursor.next());
    return std::nullopt;
  }

  std::vector<std::pair<Bindings, Term>> readings(Ref expr, const std::vector<Bindings>& scopes) {
    std::vector<std::pair<Bindings, Term>> found;
    for (const Bindings& scope : scopes) {
      try {
        found.emplace_back(scope, exporter_.term(expr, scope));
      } catch (const NoTerm&) {
        // The term uses a variable in a way that this scope rules out.
      }
    }
    return found;
  }

  const Formalization& formalization_;
  Store& store_;
  Evaluator evaluator_{.lenient = true};
  TermExporter exporter_;
  std::set<const Definition*>& exercised_;
  Trace trace_{};
};

}  // namespace

Trace trace_of(const Formalization& formalization, Store& store, Ref derivation, Ref type,
               std::set<const Definition*>& exercised) {
  return Walker(formalization, store, exercised).run(derivation, type);
}

}  // namespace certcheck::agda
