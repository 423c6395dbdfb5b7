// Right sides. They run on explicit stacks, so a function may recurse as deep as its argument is.
#include <boost/multiprecision/cpp_int.hpp>

#include "core/rules/rewriting.h"

namespace certcheck {
namespace {

using Sort = Schema::Sort;
using Natural = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

void require_numerals(Term a, Term b) {
  if (a.kind() != Kind::numeral || b.kind() != Kind::numeral) throw NoClause(nullptr, {}, true);
}

// Changing the base takes quadratic time, which a sum does without.
std::string decimal_sum(std::string_view a, std::string_view b) {
  std::string sum(std::max(a.size(), b.size()) + 1, '0');
  int carry = 0;
  for (std::size_t place = 1; place <= sum.size(); ++place, carry /= 10) {
    for (const std::string_view one : {a, b})
      carry += place <= one.size() ? one[one.size() - place] - '0' : 0;
    sum[sum.size() - place] = static_cast<char>('0' + carry % 10);
  }
  return sum;
}

std::string calculate(Store& store, std::string_view operation, Term a, Term b) {
  require_numerals(a, b);
  const std::uint64_t digits = a.text().size() + b.text().size();
  store.spend(operation == "sum" ? digits : 1 + digits * digits / 256);
  if (operation == "sum") return decimal_sum(a.text(), b.text());
  const Natural x{std::string(a.text())};
  const Natural y{std::string(b.text())};
  if (operation == "difference") return (x - std::min(x, y)).str();
  if (operation == "product") return (x * y).str();
  if (y == 0) throw NoClause(nullptr, {}, true);
  return (operation == "quotient" ? x / y : x % y).str();
}

class Machine {
 public:
  Machine(Store& store, const Match& match)
      : store_(store), holes_(match.holes), matched_(match.terms) {}

  // The schema's first parts have these values.
  Term run(const Schema& schema, std::span<const Term> parts) {
    values_.assign(parts.begin(), parts.end());
    for (tasks_.push_back({&schema, 0, 0, false}); !tasks_.empty();) {
      const Task task = tasks_.back();
      const std::span<const Term> done = all_of(values_).subspan(task.first_value);
      if (done.size() < task.schema->parts.size()) {
        const Schema& part = task.schema->parts[done.size()];
        part.parts.empty() ? values_.push_back(result_of(part, {}, task.first_matched))
                           : tasks_.push_back({&part, values_.size(), task.first_matched, false});
      } else if (task.schema->sort == Sort::call) {
        const Rule& clause = clause_for(*task.schema->function, done);
        finish();  // first, so that a tail call takes no room
        enter(clause);
      } else if (task.schema->sort == Sort::call_each && done[task.schema->index].arity() > 0) {
        call_on_the_next(*task.schema, task.first_value);
      } else {
        const Term result = result_of(*task.schema, done, task.first_matched);
        finish();
        values_.push_back(result);
      }
    }
    return values_.back();
  }

 private:
  struct Task {
    const Schema* schema;
    std::size_t first_value;
    std::size_t first_matched;
    bool is_a_clause;  // its matched terms go when it does
  };

  const Rule& clause_for(const Function& function, std::span<const Term> arguments) {
    for (const Rule& clause : function.clauses) {
      store_.spend();
      if (any_match(store_, clause, arguments, match_)) return clause;
    }
    throw NoClause(&function, arguments);
  }

  void enter(const Rule& clause) {
    if (++clauses_ > store_.limits().term_depth)
      throw LimitReached("term-depth", store_.limits().term_depth);
    tasks_.push_back({&clause.right, values_.size(), matched_.size(), true});
    matched_.insert(matched_.end(), match_.terms.begin(), match_.terms.end());
  }

  void finish() {
    values_.resize(tasks_.back().first_value);
    if (tasks_.back().is_a_clause) matched_.resize(tasks_.back().first_matched), --clauses_;
    tasks_.pop_back();
  }

  // The sequence gets shorter, and the results gather after the parts.
  void call_on_the_next(const Schema& schema, std::size_t first_value) {
    Stack<Term> arguments(&values_[first_value], &values_[first_value] + schema.parts.size());
    values_[first_value + schema.index] = arguments[schema.index].child(1);
    arguments[schema.index] = arguments[schema.index].child(0);
    enter(clause_for(*schema.function, all_of(arguments)));
  }

  Term result_of(const Schema& schema, std::span<const Term> parts, std::size_t first_matched) {
    const auto matched = [&] { return matched_[first_matched + schema.variable]; };
    switch (schema.sort) {
      case Sort::metavariable:
        return rename(store_, matched(), schema.renaming);
      case Sort::binder:
        return matched() ? matched() : store_.free(schema.text);
      case Sort::name:
        return store_.bound(schema.index);
      case Sort::literal:
        return store_.leaf(schema.kind, schema.text);
      case Sort::construct:
        return construct(store_, *schema.constructor, parts);
      case Sort::plug:
        return holes_[schema.variable]->plug(store_, parts[0], &schema.renaming);
      case Sort::run:
        return parts[1].arity() == 0 ? parts[0] : append(parts[0], parts[1]);
      case Sort::call_each:
        return store_.sequence(schema.calculus->grammar, parts.subspan(schema.parts.size()));
      case Sort::instantiate:
        return instantiate(store_, parts[0], parts[1]);
      case Sort::replace:
        return replace(store_, parts[0], parts[1], parts[2]);
      case Sort::calculate:
        return store_.leaf(Kind::numeral, calculate(store_, schema.text, parts[0], parts[1]));
      default:  // Only translations evaluate, so this nests once at most. Only fuel stops a loop.
        Term term = parts[0];
        while (const std::optional<Step> step = first_step(store_, *schema.calculus, term))
          term = step->to;
        return term;
    }
  }

  Term append(Term front, Term back) {
    Stack<Term> elements;
    for (; front.arity() > 0; front = front.child(1)) elements.push_back(front.child(0));
    return store_.sequence(*back.constructor()->grammar, all_of(elements), back);
  }

  Store& store_;
  const Stack<const Cursor*>& holes_;
  Stack<Term> matched_;
  Match match_;
  Stack<Task> tasks_;
  Stack<Term> values_;
  std::uint64_t clauses_ = 0;  // that are under way
};

}  // namespace

Term build(Store& store, const Schema& schema, const Match& match) {
  return Machine(store, match).run(schema, {});
}

Term apply(Store& store, const Schema& schema, std::span<const Term> parts) {
  return Machine(store, {}).run(schema, parts);
}

bool is_less(Term a, Term b) {
  require_numerals(a, b);
  return std::pair(a.text().size(), a.text()) < std::pair(b.text().size(), b.text());
}

Term translate(Store& store, const Translation& translation, Term term,
               std::span<const Term> arguments) {
  store.refuel();
  std::vector<Term> inputs{term};
  for (const Translation::Parameter& parameter : translation.parameters) {
    const Term given = inputs.size() <= arguments.size() ? arguments[inputs.size() - 1] : Term();
    const std::optional<Rule>& fallback = parameter.fallback;
    if (!given && !fallback) throw NoClause(nullptr, inputs);
    inputs.push_back(
        given ? given
              : build(store, fallback->right, {Stack<Term>(fallback->variables.size()), {}}));
  }
  Match match;
  if (!any_match(store, translation.clause, inputs, match)) throw NoClause(nullptr, inputs);
  return build(store, translation.clause.right, match);
}

}  // namespace certcheck
