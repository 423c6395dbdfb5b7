#include "agda/searching/probe.h"

#include <algorithm>

#include "agda/searching/term_import.h"
#include "search/steps.h"

namespace certcheck::agda {
namespace {

struct Derived {
  const Definition* relation;
  const Definition* constructor;
  Term target;  // null if it may be anything
};

// The term in the user's constructors, and the steps that the user's relations give it.
class Subject {
 public:
  Subject(const Formalization& formalization, Prover::Types types)
      : formalization_(formalization), prover_(formalization, types) {}

  bool express(Term term, const Definition& datatype) {
    type_ = make({.shape = Shape::defined,
                  .head = &datatype,
                  .arguments = prover_.arguments_for(Telescope(datatype.type))});
    return TermImporter(prover_).express(term, type_, {}, [&](const Ref& made) {
      term_ = made;
      return prover_.settle([&] {
        return prover_.close({term_, type_}, false, [] { return true; });
      });
    });
  }

  void add_sample(Probe& out, const std::string& name, Term origin, const Ref& type,
                  const Ref& value) {
    out.samples.push_back({name,
                           name,
                           {},
                           prover_.metas().resolved(type),
                           origin,
                           prover_.define(name, type, value, out.code, false),
                           prover_.define(name, type, value, out.code, true) + "\n"});
  }

  void add_own_sample(Probe& out, const std::string& name, Term origin) {
    add_sample(out, name, origin, type_, term_);
  }

  // `keep` sees each new step's type and derivation.
  std::vector<Derived> steps(Store& store,
                             const std::function<void(const Ref&, const Ref&)>& keep) {
    std::vector<Derived> found;
    Metas& metas = prover_.metas();
    const Ref term = metas.resolved(term_);
    for (const Definition* relation : in_order(formalization_.relations)) {
      const Reduction& ends = formalization_.relations.at(relation);
      if (ends.endpoints != type_->head) continue;
      metas.trying([&] {
        const Telescope telescope(relation->type);
        std::vector<Ref> arguments;
        for (std::size_t i = 0; i < telescope.binders.size(); ++i) {
          const Ref domain = instantiate(telescope.domain(i), arguments);
          if (i == ends.source && !metas.unify(domain, type_)) return false;
          arguments.push_back(i == ends.source ? term : metas.meta(domain));
        }
        const Ref goal = make({.shape = Shape::defined, .head = relation, .arguments = arguments});
        return prover_.prove(goal, Prover::Steps::one, [&](const Ref& derivation) {
          return metas.trying([&] { return note(store, goal, derivation, found, keep); });
        });
      });
    }
    return found;
  }

 private:
  // Always false, so that the search goes on.
  bool note(Store& store, const Ref& goal, const Ref& derivation, std::vector<Derived>& found,
            const std::function<void(const Ref&, const Ref&)>& keep) {
    Derived step{goal->head, prover_.latest_rule(), {}};
    try {
      if (!prover_.close({goal, derivation}, false, [] { return true; })) return false;
      const Ref target =
          prover_.metas().resolved(goal->arguments[formalization_.reduction(goal)->target]);
      step.target = TermExporter(formalization_, store, prover_.metas().locals()).term(target);
    } catch (const OpenTerm&) {
      // The target stays null.
    }
    const auto same = [&](const Derived& known) {
      return known.constructor == step.constructor && known.relation == step.relation &&
             (known.target && step.target ? known.target == step.target
                                          : !known.target && !step.target);
    };
    if (std::ranges::any_of(found, same)) return false;
    found.push_back(step);
    if (step.target && keep && formalization_.rules.contains(step.constructor))
      keep(goal, derivation);
    return false;
  }

  const Formalization& formalization_;
  Prover prover_;
  Ref term_;
  Ref type_;
};

// Those that no injection wraps come first.
std::vector<const Definition*> root_datatypes(const Formalization& formalization,
                                              const Calculus& calculus) {
  std::set<const Definition*> wrapped;
  for (const auto& [constructor, map] : formalization.terms) {
    const auto only = map.arguments.find(map.form.head);
    if (only != map.arguments.end())
      wrapped.insert(final_head(Telescope(constructor->type).domain(only->second.position)));
  }
  std::vector<const Definition*> roots = in_order(formalization.term_types);
  std::erase_if(roots, [&](const Definition* datatype) {
    return formalization.term_types.at(datatype) != &calculus;
  });
  std::stable_partition(roots.begin(), roots.end(),
                        [&](const Definition* datatype) { return !wrapped.contains(datatype); });
  return roots;
}

class Prober {
 public:
  Prober(const Checked& checked, const CalculusMap& map, Store& store, Term term)
      : formalization_(*checked.formalization), map_(map), store_(store), term_(term) {}

  // False if the datatype cannot hold the term, whatever its types.
  bool run(const Definition& datatype, const std::string& name, bool with_steps,
           const std::set<const Definition*>* kept, Probe& out) {
    Subject typed(formalization_, Prover::Types::varied);
    Subject untyped(formalization_, Prover::Types::ignored);
    if (!untyped.express(term_, datatype)) return false;
    out.expressible = true;
    if (!typed.express(term_, datatype)) {
      // An untyped calculus has terms that a typed formalization rightly lacks.
      out.expressible = map_.calculus->types != nullptr;
      if (out.expressible) out.discrepancies.push_back({Discrepancy::Sort::untypable});
      return true;
    }
    if (with_steps) compare(typed.steps(store_, nullptr), untyped, out);
    Subject plain(formalization_, Prover::Types::smallest);
    Subject& shown = out.discrepancies.empty() && plain.express(term_, datatype) ? plain : typed;
    shown.add_own_sample(out, name, term_);
    if (!with_steps) return true;
    shown.steps(store_, [&](const Ref& type, const Ref& derivation) {
      if (kept == nullptr || kept->contains(type->head))
        shown.add_sample(out, name + "-step" + std::to_string(out.samples.size()), term_, type,
                         derivation);
    });
    return true;
  }

 private:
  [[nodiscard]] bool agree(const Derived& own, const Step& step) const {
    const auto rules = formalization_.rules.find(own.constructor);
    return own.target && own.target == step.to && rules != formalization_.rules.end() &&
           std::ranges::count(rules->second, step.rule) > 0;
  }

  void compare(const std::vector<Derived>& derived, Subject& untyped, Probe& out) {
    using Sort = Discrepancy::Sort;
    const std::vector<Step> steps = all_steps(store_, *map_.calculus, term_);
    for (const Derived& own : derived) {
      const auto waives = [&](const Yaml& name) {
        return abbreviates(name.text(), own.constructor->name);
      };
      if (std::ranges::any_of(steps, [&](const Step& step) { return agree(own, step); })) continue;
      if (!formalization_.rules.contains(own.constructor) &&
          std::ranges::any_of(map_.waived_constructors, waives))
        continue;
      out.discrepancies.push_back(
          {own.target ? Sort::extra_step : Sort::open_target, {.to = own.target}, own.constructor});
    }
    std::optional<std::vector<Derived>> regardless_of_types;
    for (const Step& step : steps) {
      const auto gives_it = [&](const Derived& own) { return agree(own, step); };
      if (std::ranges::any_of(derived, gives_it) || is_waived(map_, term_, step)) continue;
      if (!regardless_of_types) regardless_of_types = untyped.steps(store_, nullptr);
      out.discrepancies.push_back({std::ranges::any_of(*regardless_of_types, gives_it)
                                       ? Sort::narrow_step
                                       : Sort::missing_step,
                                   step});
    }
  }

  const Formalization& formalization_;
  const CalculusMap& map_;
  Store& store_;
  Term term_;
};

}  // namespace

bool is_waived(const CalculusMap& map, Term term, const Step& step) {
  for (const std::uint32_t child : *step.at) {
    for (const auto& [constructor, frame] : map.waived_congruences) {
      bool fits = constructor == term.constructor() && frame.hole == child;
      for (std::size_t i = 0; fits && i < term.arity(); ++i)
        fits = (term.child(i).classes(map.calculus->grammar) & frame.siblings[i]) != 0;
      if (fits) return true;
    }
    term = term.child(child);
  }
  return std::ranges::count(map.waived_rules, step.rule) > 0;
}

Probe probe(const Checked& checked, const CalculusMap& map, Store& store, Term term,
            const std::string& name, const Definition* datatype,
            const std::set<const Definition*>* kept) {
  Probe out;
  try {
    Prober prober(checked, map, store, term);
    for (const Definition* root : datatype != nullptr
                                      ? std::vector{datatype}
                                      : root_datatypes(*checked.formalization, *map.calculus)) {
      if (prober.run(*root, name, datatype == nullptr, kept, out)) break;
    }
  } catch (const Obstacle& obstacle) {
    out = {};
    out.gave_up = obstacle.what();
  }
  for (Sample& sample : out.samples) sample.location = map.where.location();
  return out;
}

}  // namespace certcheck::agda
