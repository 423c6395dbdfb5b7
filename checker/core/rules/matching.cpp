// Left sides. A context or a sequence may be split in many ways, so the matcher backtracks. It
// recurses once for each node of the schema, whatever the term.
#include "core/rules/rewriting.h"

namespace certcheck {
namespace {

// What is left to match is a list of these, on the machine's stack.
struct Pending {
  const Schema* schema;
  Term term;
  const Pending* next;
  std::size_t first_part = 0;  // of a constructor that has been matched
  Term until = {};             // if only the front of a sequence is meant, the rest
};

struct Matcher {
  bool go_on(const Pending* pending) {
    if (pending == nullptr) return !accept || accept();
    const auto& [schema, term, next, part, until] = *pending;
    switch (schema->sort) {
      case Schema::Sort::construct: {
        if (term.constructor() != schema->constructor) return false;
        if (schema->parts.empty()) return go_on(next);
        const Pending later{schema, term, next, part + 1};
        return fits({&schema->parts[part], term.child(part),
                     part + 1 < schema->parts.size() ? &later : next});
      }
      case Schema::Sort::binder:
        match.terms[schema->variable] = term;
        return go_on(next);
      case Schema::Sort::name:
        return term.kind() == Kind::bound && term.index() == schema->index && go_on(next);
      case Schema::Sort::literal:
        return term == store.leaf(schema->kind, schema->text) && go_on(next);
      case Schema::Sort::plug:
        return fill_the_hole(*schema, term, next);
      case Schema::Sort::run:
        return split(*schema, term, next);
      default:
        if (!until) return assign(schema->variable, term, next);
        const Term front =
            store.sequence(schema->calculus->grammar, elements_of(term, until.size()));
        return assign(schema->variable, front, next);
    }
  }

  bool fits(const Pending& pending) { return go_on(&pending); }

  bool avoids(const Variable& variable, Term term) {
    return std::ranges::none_of(variable.absent, std::bind_front(occurs, std::ref(store), term));
  }

  bool assign(std::size_t number, Term term, const Pending* next) {
    const Variable& variable = rule.variables[number];
    if (match.terms[number]) return match.terms[number] == term && go_on(next);
    if ((term.classes(*variable.grammar) & variable.classes) == 0 || !avoids(variable, term))
      return false;
    match.terms[number] = term;
    if (go_on(next)) return true;
    match.terms[number] = {};
    return false;
  }

  bool fill_the_hole(const Schema& plug, Term term, const Pending* next) {
    const Variable& context = rule.variables[plug.variable];
    Cursor cursor(*context.grammar, term, context.classes);
    match.holes.resize(rule.variables.size());
    match.holes[plug.variable] = &cursor;
    do {
      store.spend();
      if (cursor.at_hole() &&
          (context.absent.empty() || avoids(context, cursor.plug(store, store.free("")))) &&
          fits({&plug.parts[0], cursor.focus(), next}))
        return true;
    } while (cursor.next());
    return false;
  }

  // The front has to be built, so its turn comes after the rest has matched.
  bool split(const Schema& run, Term sequence, const Pending* next) {
    if (run.parts[1].parts.empty()) return fits({&run.parts[0], sequence, next});
    for (Term rest = sequence;; rest = rest.child(1)) {
      store.spend();
      const Pending front{&run.parts[0], sequence, next, 0, rest};
      if (fits({&run.parts[1], rest, &front})) return true;
      if (rest.arity() == 0) return false;
    }
  }

  Store& store;
  const Rule& rule;
  Match& match;
  const std::function<bool()>& accept;
};

}  // namespace

bool any_match(Store& store, const Rule& rule, std::span<const Term> subjects, Match& match,
               const std::function<bool()>& accept) {
  for (std::size_t i = 0; i < subjects.size(); ++i) {  // most rules fail here, and cheaply
    const Constructor* head = rule.left[i].constructor;
    if (head != nullptr && head != subjects[i].constructor()) return false;
  }
  match.terms.assign(rule.variables.size(), Term());
  Stack<Pending> roots(subjects.size(), boost::container::default_init);
  for (std::size_t i = 0; i < subjects.size(); ++i)
    roots[i] = {&rule.left[i], subjects[i], i + 1 < subjects.size() ? &roots[i + 1] : nullptr};
  return Matcher{store, rule, match, accept}.go_on(roots.data());
}

}  // namespace certcheck
