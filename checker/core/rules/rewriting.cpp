#include "core/rules/rewriting.h"

#include <gmpxx.h>

namespace certcheck {
namespace {

using Sort = Schema::Sort;

// What is left to match is a list of these, on the machine's stack.
struct Pending {
  const Schema* schema;
  Term term;
  const Pending* next;
  size_t first_part = 0;  // of a constructor that has been matched
  Term until = {};        // if only the front of a sequence is meant, the rest
};

// Left sides. A context or a sequence may be split in many ways, so the matcher backtracks. It
// recurses once for each node of the schema, whatever the term.
struct Matcher {
  bool go_on(const Pending* pending) {
    if (pending == nullptr) return !accept || accept();
    const auto& [schema, term, next, part, until] = *pending;
    switch (schema->sort) {
      case Sort::construct: {
        if (term.constructor() != schema->constructor) return false;
        if (schema->parts.empty()) return go_on(next);
        const Pending later{schema, term, next, part + 1};
        return fits({&schema->parts[part], term.child(part),
                     part + 1 < schema->parts.size() ? &later : next});
      }
      case Sort::binder:
        match.terms[schema->variable] = term;
        return go_on(next);
      case Sort::name:
        return term.kind() == Kind::bound && term.index() == schema->index && go_on(next);
      case Sort::literal:
        return term == store.leaf(schema->kind, schema->text) && go_on(next);
      case Sort::plug:
        return fill_the_hole(*schema, term, next);
      case Sort::run:
        return split(*schema, term, next);
      default:
        if (!until) return assign(schema->variable, term, next);
        const Terms front = elements_of(term, until.size());
        return assign(schema->variable, store.sequence(schema->calculus->grammar, front), next);
    }
  }

  bool fits(const Pending& pending) { return go_on(&pending); }

  bool avoids(const Variable& variable, Term term) {
    return std::ranges::none_of(variable.absent, std::bind_front(occurs, std::ref(store), term));
  }

  bool assign(size_t number, Term term, const Pending* next) {
    const Variable& own = rule.variables[number];
    if (match.terms[number]) return match.terms[number] == term && go_on(next);
    const ClassSet admitted = own.classes | own.also_takes;
    if ((term.classes(*own.grammar) & admitted) == 0 || !avoids(own, term)) return false;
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
      if (!cursor.at_hole()) continue;
      if (!context.absent.empty() && !avoids(context, cursor.plug(store, store.free("")))) continue;
      if (fits({&plug.parts[0], cursor.focus(), next})) return true;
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

void require_arithmetic(bool is_defined) {
  if (!is_defined) throw NoClause(nullptr, {});
}

mpz_class compute(Store& store, std::string_view operation, Term a, Term b) {
  require_arithmetic(a.kind() == Kind::numeral && b.kind() == Kind::numeral);
  const uint64_t digits = a.text().size() + b.text().size();
  store.spend(operation == "sum" ? digits : 1 + digits * digits / 256);
  const mpz_class x(std::string(a.text()), 10), y(std::string(b.text()), 10);
  if (operation == "sum") return x + y;
  if (operation == "difference") return x - std::min(x, y);
  if (operation == "product") return x * y;
  require_arithmetic(y != 0);
  return operation == "quotient" ? mpz_class(x / y) : x % y;
}

// Right sides. They run on a stack of their own, since a function that loops goes millions deep.
struct Builder {
  struct Task {
    const Schema* schema;
    size_t parts, matched;     // where their values start on the stack, and its clause's terms
    size_t binders;            // how many are being built around it
    bool is_a_clause = false;  // whose terms go when it does
  };
  struct Binder {
    const Grammar* grammar;  // null if the variable is to be substituted for
    VariableSort sort;
  };

  // The first `known` parts are on the stack already.
  Term build(const Schema& whole, size_t known) {
    for (tasks.push_back({&whole, stack.size() - known, 0, 0}); !tasks.empty();) {
      const auto [schema, parts, matched, binders, is_a_clause] = tasks.back();
      around.resize(binders);
      const std::span<const Term> done = stack.from(parts);
      if (done.size() < schema->parts.size()) {
        const Schema& part = schema->parts[done.size()];
        enter_binders(*schema, done.size());
        part.parts.empty() ? stack.push_back(operate(part, {}, matched))
                           : tasks.push_back({&part, stack.size(), matched, around.size()});
      } else if (schema->sort == Sort::call_each && done[schema->index].arity() > 0) {
        // The sequence gets shorter, and the results gather after the parts.
        Terms arguments(done.data(), done.data() + schema->parts.size());
        stack[parts + schema->index] = done[schema->index].child(1);
        arguments[schema->index] = arguments[schema->index].child(0);
        enter(clause_for(*schema->function, arguments));
      } else {
        auto* clause = schema->sort == Sort::call ? &clause_for(*schema->function, done) : nullptr;
        const Term result = clause != nullptr ? Term() : operate(*schema, done, matched);
        stack.resize(is_a_clause ? (--clauses, matched) : parts);
        tasks.pop_back();  // first, so that a tail call takes no room
        clause != nullptr ? enter(*clause) : stack.push_back(result);
      }
    }
    return stack.back();
  }

  void enter_binders(const Schema& schema, size_t part) {
    if (schema.sort == Sort::instantiate && part == 0) around.push_back({nullptr, 0});
    if (schema.sort != Sort::construct || part >= schema.constructor->arity()) return;
    const Constructor& own = *schema.constructor;
    for (const size_t binder : own.children[part].binders)
      around.push_back({own.grammar, sort_of(*own.grammar, own.binders[binder])});
  }

  // A variable that passes to another grammar takes the class of the binder that it will be under.
  Term crossed(Term leaf, const Grammar& grammar) {
    if (leaf.kind() != Kind::bound) return leaf;
    if (leaf.index() >= around.size()) return store.bound(leaf.index());
    const Binder binder = around[around.size() - 1 - leaf.index()];
    return store.bound(leaf.index(), binder.grammar == &grammar ? binder.sort : 0);
  }

  const Rule& clause_for(const Function& function, std::span<const Term> arguments) {
    for (const Rule& clause : function.clauses)
      if (store.spend(), any_match(store, clause, arguments, match)) return clause;
    throw NoClause(&function, arguments);
  }

  void enter(const Rule& clause) {
    require_within(++clauses, store.limits().term_depth, "term-depth");
    tasks.push_back(
        {&clause.right, stack.size() + match.terms.size(), stack.size(), around.size(), true});
    stack.insert(stack.end(), match.terms.begin(), match.terms.end());
  }

  Term operate(const Schema& schema, std::span<const Term> parts, size_t matched) {
    const auto own = [&] { return stack[matched + schema.variable]; };
    switch (schema.sort) {
      case Sort::metavariable:
        if (schema.crosses)
          return crossed(rename(store, own(), schema.renaming), schema.calculus->grammar);
        return rename(store, own(), schema.renaming);
      case Sort::binder:
        return own() ? own() : store.free(schema.text);
      case Sort::name:
        if (schema.crosses) return crossed(store.bound(schema.index), schema.calculus->grammar);
        return store.bound(schema.index, schema.variable_sort);
      case Sort::literal:
        return store.leaf(schema.kind, schema.text);
      case Sort::construct:
        if (schema.changes_a_class) return construct(store, *schema.constructor, parts);
        return store.make(*schema.constructor, parts);
      case Sort::plug:
        return holes[schema.variable]->plug(store, parts[0], &schema.renaming);
      case Sort::run:
        if (parts[1].arity() == 0) return parts[0];
        return store.sequence(schema.calculus->grammar, elements_of(parts[0]), parts[1]);
      case Sort::call_each:
        return store.sequence(schema.calculus->grammar, parts.subspan(schema.parts.size()));
      case Sort::instantiate:
        return instantiate(store, parts[0], parts[1]);
      case Sort::replace:
        return replace(store, parts[0], parts[1], parts[2]);
      case Sort::calculate:
        return store.leaf(Kind::numeral, compute(store, schema.text, parts[0], parts[1]).get_str());
      default:  // Only translations evaluate, so this nests once at most. Only fuel stops a loop.
        Term term = parts[0];
        while (const auto step = first_step(store, *schema.calculus, term)) term = step->to;
        return term;
    }
  }

  Store& store;
  Stack<Term> stack;
  std::span<const Cursor* const> holes = {};
  Match match = {};
  Stack<Task> tasks = {};
  Stack<Binder> around = {};  // outermost first
  uint64_t clauses = 0;       // that are under way
};

}  // namespace

bool any_match(Store& store, const Rule& rule, std::span<const Term> subjects, Match& match,
               const std::function<bool()>& accept) {
  for (size_t i = 0; i < subjects.size(); ++i) {  // most rules fail here, and cheaply
    const Constructor* head = rule.left[i].constructor;
    if (head != nullptr && head != subjects[i].constructor()) return false;
  }
  match.terms.assign(rule.variables.size(), Term());
  Stack<Pending> roots(subjects.size(), boost::container::default_init);
  for (size_t i = 0; i < subjects.size(); ++i)
    roots[i] = {&rule.left[i], subjects[i], i + 1 < subjects.size() ? &roots[i + 1] : nullptr};
  return Matcher{store, rule, match, accept}.go_on(roots.data());
}

Term build(Store& store, const Schema& schema, const Match& match) {
  return Builder{store, match.terms, match.holes}.build(schema, 0);
}

Term apply(Store& store, const Schema& schema, std::span<const Term> parts) {
  return Builder{store, {parts.begin(), parts.end()}}.build(schema, parts.size());
}

bool is_less(Term a, Term b) {
  require_arithmetic(a.kind() == Kind::numeral && b.kind() == Kind::numeral);
  return std::pair(a.text().size(), a.text()) < std::pair(b.text().size(), b.text());
}

Term translate(Store& store, const Translation& used, Term term, std::span<const Term> arguments) {
  store.refuel();
  std::vector<Term> inputs{term};
  for (const auto& [name, calculus, fallback] : used.parameters) {
    const Term given = inputs.size() <= arguments.size() ? arguments[inputs.size() - 1] : Term();
    if (!given && !fallback) throw NoClause(nullptr, inputs);
    const Match none{Stack<Term>(given ? 0 : fallback->variables.size())};
    inputs.push_back(given ? given : build(store, fallback->right, none));
  }
  Match match;
  if (!any_match(store, used.clause, inputs, match)) throw NoClause(nullptr, inputs);
  return build(store, used.clause.right, match);
}

}  // namespace certcheck
