#include "core/rules/arithmetic.h"

#include <gmpxx.h>

#include "core/basics/impossible.h"
#include "core/rules/no_clause.h"

namespace certcheck {
namespace {

void require_numerals(Term a, Term b) {
  if (a.kind() != Kind::numeral || b.kind() != Kind::numeral)
    throw NoClause(NoClause::Of::arithmetic);
}

void require_a_divisor(const mpz_class& number) {
  if (number == 0) throw NoClause(NoClause::Of::arithmetic);
}

// Repeated squaring must run out of fuel before memory.
uint64_t cost_of(Operation operation, uint64_t digits) {
  return operation == Operation::sum ? digits : 1 + digits * digits / 256;
}

mpz_class result_of(Operation operation, const mpz_class& a, const mpz_class& b) {
  switch (operation) {
    case Operation::sum:
      return a + b;
    case Operation::difference:
      if (a < b) return 0;
      return a - b;
    case Operation::product:
      return a * b;
    case Operation::quotient:
      require_a_divisor(b);
      return a / b;
    case Operation::remainder:
      require_a_divisor(b);
      return a % b;
  }
  impossible("an operation is none of arithmetic");
}

}  // namespace

Term calculate(Store& store, Operation operation, Term a, Term b) {
  require_numerals(a, b);
  store.spend(cost_of(operation, a.text().size() + b.text().size()));
  const mpz_class left(std::string(a.text()), 10);
  const mpz_class right(std::string(b.text()), 10);
  return store.leaf(Kind::numeral, result_of(operation, left, right).get_str());
}

// Neither has leading zeros.
bool is_less(Term a, Term b) {
  require_numerals(a, b);
  if (a.text().size() != b.text().size()) return a.text().size() < b.text().size();
  return a.text() < b.text();
}

}  // namespace certcheck
