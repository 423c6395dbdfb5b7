#include "core/rules/rule.h"

#include "core/basics/impossible.h"
#include "core/rules/calculus.h"

namespace certcheck {

Premise::Written Premise::written() const {
  switch (demand) {
    case Demand::judgment:
      return judgment->is_implied() ? Written::nowhere : Written::as_a_form;
    case Demand::lookup:
    case Demand::step:
      return Written::as_a_form;
    case Demand::equal:
    case Demand::differs:
    case Demand::less:
    case Demand::at_most:
    case Demand::absent:
    case Demand::fresh:
      return Written::as_a_condition;
    case Demand::computes:
    case Demand::annotates:
    case Demand::abstracts:
    case Demand::among:
      return Written::nowhere;
  }
  impossible("a premise demands nothing");
}

bool is_derived(const Premise& premise) {
  return premise.judgment != nullptr && !premise.judgment->is_implied();
}

}  // namespace certcheck
