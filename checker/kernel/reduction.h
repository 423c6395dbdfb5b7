// The one-step relation of a calculus. A step costs its path and what it rewrites.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "kernel/calculus.h"
#include "kernel/cursor.h"

namespace certcheck {

// What a certificate says about one step. Any part may be missing.
struct Step {
  const Rule* rule = nullptr;
  std::optional<Path> at = {};
  Term to = {};
};

struct Redex {
  const Rule& rule;
  const Cursor& cursor;
  Term contractum;
};

// Calls `accept` on each redex that fits the step's `rule` and `at`, until it returns true.
bool any_redex(Store& store, const Calculus& calculus, Term term, const Step& step,
               const std::function<bool(const Redex&)>& accept);

struct Replay {
  enum class Outcome { stepped, no_redex, wrong_result, ambiguous };
  Outcome outcome = Outcome::no_redex;
  Term result;
  const Rule* rule = nullptr;
};

Replay replay(Store& store, const Calculus& calculus, Term term, const Step& step);

// The first step from a term that fits `wanted`, with all its parts; nothing if there is none.
std::optional<Step> first_step(Store& store, const Calculus& calculus, Term term,
                               const Step& wanted = {});

// Takes first steps until there is none. Only fuel stops a loop.
Term evaluate(Store& store, const Calculus& calculus, Term term);

bool is_final(Store& store, const Calculus& calculus, Term term);

}  // namespace certcheck
