// Calculi for the naive solver, and terms for them. Every premise and every recursive call is about
// a proper part of its rule's subject, so each search ends.
#pragma once

#include <random>

#include "support/naive_calculus.h"

namespace certcheck::test {

NaiveCalculus random_calculus(std::mt19937_64& random);
// Its free variables are p and q, and its binders often hide them or one another.
Form random_term(const NaiveCalculus& calculus, std::mt19937_64& random, std::size_t size);

// The calculus is called `random`.
std::string as_calculus_file(const NaiveCalculus& calculus);

}  // namespace certcheck::test
