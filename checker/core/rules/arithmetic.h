// Numerals are unbounded naturals, kept as their decimal digits. GMP computes with them.
#pragma once

#include <array>
#include <string_view>

#include "core/terms/store.h"

namespace certcheck {

// A difference stops at 0.
enum class Operation { sum, difference, product, quotient, remainder };
inline constexpr std::array<std::string_view, 5> kOperationNames{"sum", "difference", "product",
                                                                 "quotient", "remainder"};

// Both throw NoClause for what is no numeral, and so does a division by 0.
Term calculate(Store& store, Operation operation, Term a, Term b);
bool is_less(Term a, Term b);

}  // namespace certcheck
