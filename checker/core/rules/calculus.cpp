#include "core/rules/calculus.h"

namespace certcheck {

const Environment kNoEnvironment;

bool Calculus::extends(const Calculus& other) const {
  for (const Calculus* ancestor = base; ancestor != nullptr; ancestor = ancestor->base) {
    if (ancestor == &other) return true;
  }
  return false;
}

}  // namespace certcheck
