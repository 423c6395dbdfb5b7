#include "kernel/arithmetic.h"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <string>

#include "kernel/recipe.h"

namespace certcheck {
namespace {

using Natural = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

// Changing the base takes quadratic time, which a sum does without.
std::string decimal_sum(std::string_view a, std::string_view b) {
  const auto digit = [](std::string_view numeral, std::size_t place) {
    return place < numeral.size() ? numeral[numeral.size() - 1 - place] - '0' : 0;
  };
  std::string sum(std::max(a.size(), b.size()) + 1, '0');
  int carry = 0;
  for (std::size_t place = 0; place < sum.size(); ++place) {
    carry += digit(a, place) + digit(b, place);
    sum[sum.size() - 1 - place] = static_cast<char>('0' + carry % 10);
    carry /= 10;
  }
  return sum;
}

void require_numerals(Term a, Term b) {
  if (a.kind() != Kind::numeral || b.kind() != Kind::numeral) throw NoClause(nullptr, {}, true);
}

}  // namespace

Term calculate(Store& store, Arithmetic operation, Term a, Term b) {
  require_numerals(a, b);
  const std::uint64_t digits = a.text().size() + b.text().size();
  store.spend(operation == Arithmetic::sum ? digits : 1 + digits * digits / 256);
  if (operation == Arithmetic::sum)
    return store.leaf(Kind::numeral, decimal_sum(a.text(), b.text()));
  const Natural x{std::string(a.text())};
  const Natural y{std::string(b.text())};
  if (operation >= Arithmetic::quotient && y == 0) throw NoClause(nullptr, {}, true);
  const Natural result = operation == Arithmetic::difference ? x - std::min(x, y)
                         : operation == Arithmetic::product  ? x * y
                         : operation == Arithmetic::quotient ? x / y
                                                             : x % y;
  return store.leaf(Kind::numeral, result.str());
}

bool is_less(Term a, Term b) {
  require_numerals(a, b);
  return std::pair(a.text().size(), a.text()) < std::pair(b.text().size(), b.text());
}

}  // namespace certcheck
