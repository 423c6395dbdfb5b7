// On numerals, which are unbounded naturals. Both throw NoClause at anything else.
#pragma once

#include <array>
#include <string_view>

#include "kernel/store.h"

namespace certcheck {

// A difference stops at 0. Division by 0 has no result.
enum class Arithmetic { sum, difference, product, quotient, remainder };
inline constexpr std::array<std::string_view, 5> kArithmeticNames{"sum", "difference", "product",
                                                                  "quotient", "remainder"};

Term calculate(Store& store, Arithmetic operation, Term a, Term b);
bool is_less(Term a, Term b);

}  // namespace certcheck
