// Right sides. They run on a stack of their own, since a function that loops goes millions deep.
#include <gmpxx.h>

#include "core/rules/rewriting.h"

namespace certcheck {
namespace {

using Sort = Schema::Sort;

void require_arithmetic(bool is_defined) {
  if (!is_defined) throw NoClause(nullptr, {});
}

mpz_class calculate(Store& store, std::string_view operation, Term a, Term b) {
  require_arithmetic(a.kind() == Kind::numeral && b.kind() == Kind::numeral);
  const std::uint64_t digits = a.text().size() + b.text().size();
  store.spend(operation == "sum" ? digits : 1 + digits * digits / 256);
  const mpz_class x(std::string(a.text()), 10), y(std::string(b.text()), 10);
  if (operation == "sum") return x + y;
  if (operation == "difference") return x - std::min(x, y);
  if (operation == "product") return x * y;
  require_arithmetic(y != 0);
  return operation == "quotient" ? mpz_class(x / y) : x % y;
}

struct Builder {
  struct Task {
    const Schema* schema;
    std::size_t parts, matched;  // where their values start on the stack, and its clause's terms
    bool is_a_clause = false;    // whose terms go when it does
  };

  // The first `known` parts are on the stack already.
  Term build(const Schema& whole, std::size_t known) {
    for (tasks.push_back({&whole, stack.size() - known, 0}); !tasks.empty();) {
      const auto [schema, parts, matched, is_a_clause] = tasks.back();
      const std::span<const Term> done = stack.from(parts);
      if (done.size() < schema->parts.size()) {
        const Schema& part = schema->parts[done.size()];
        part.parts.empty() ? stack.push_back(operate(part, {}, matched))
                           : tasks.push_back({&part, stack.size(), matched});
      } else if (schema->sort == Sort::call_each && done[schema->index].arity() > 0) {
        // The sequence gets shorter, and the results gather after the parts.
        Terms arguments(done.data(), done.data() + schema->parts.size());
        stack[parts + schema->index] = done[schema->index].child(1);
        arguments[schema->index] = arguments[schema->index].child(0);
        enter(clause_for(*schema->function, arguments));
      } else {
        const Rule* clause =
            schema->sort == Sort::call ? &clause_for(*schema->function, done) : nullptr;
        const Term result = clause != nullptr ? Term() : operate(*schema, done, matched);
        stack.resize(is_a_clause ? (--clauses, matched) : parts);
        tasks.pop_back();  // first, so that a tail call takes no room
        clause != nullptr ? enter(*clause) : stack.push_back(result);
      }
    }
    return stack.back();
  }

  const Rule& clause_for(const Function& function, std::span<const Term> arguments) {
    for (const Rule& clause : function.clauses)
      if (store.spend(), any_match(store, clause, arguments, match)) return clause;
    throw NoClause(&function, arguments);
  }

  void enter(const Rule& clause) {
    require_within(++clauses, store.limits().term_depth, "term-depth");
    tasks.push_back({&clause.right, stack.size() + match.terms.size(), stack.size(), true});
    stack.insert(stack.end(), match.terms.begin(), match.terms.end());
  }

  Term operate(const Schema& schema, std::span<const Term> parts, std::size_t matched) {
    const auto own = [&] { return stack[matched + schema.variable]; };
    switch (schema.sort) {
      case Sort::metavariable:
        return rename(store, own(), schema.renaming);
      case Sort::binder:
        return own() ? own() : store.free(schema.text);
      case Sort::name:
        return store.bound(schema.index);
      case Sort::literal:
        return store.leaf(schema.kind, schema.text);
      case Sort::construct:
        return construct(store, *schema.constructor, parts);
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
        return store.leaf(Kind::numeral,
                          calculate(store, schema.text, parts[0], parts[1]).get_str());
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
  std::uint64_t clauses = 0;  // that are under way
};

}  // namespace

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
    inputs.push_back(
        given ? given : build(store, fallback->right, {Stack<Term>(fallback->variables.size())}));
  }
  Match match;
  if (!any_match(store, used.clause, inputs, match)) throw NoClause(nullptr, inputs);
  return build(store, used.clause.right, match);
}

}  // namespace certcheck
