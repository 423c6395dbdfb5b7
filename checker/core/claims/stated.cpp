#include "core/claims/stated.h"

#include "core/terms/well_formed.h"

namespace certcheck {

void require_well_formed(const Calculus& calculus, Stated stated) {
  if (well_formed(calculus.grammar, stated.term)) return;
  throw Rejection(Code::ill_formed, stated.where,
                  OutsideTheGrammar{&calculus.grammar, stated.term});
}

void require_well_formed_result(const Calculus& calculus, Stated computed) {
  if (well_formed(calculus.grammar, computed.term)) return;
  throw Rejection(
      Code::ill_formed, computed.where,
      OutsideTheGrammar{&calculus.grammar, computed.term, OutsideTheGrammar::Origin::computed});
}

void require_in(const Grammar& grammar, ClassSet classes, Stated stated, Code code) {
  if (stated.term.is_in(grammar, classes) && !misplaced_variable(grammar, stated.term)) return;
  throw Rejection(code, stated.where,
                  OutsideTheGrammar{.grammar = &grammar, .term = stated.term, .wanted = classes});
}

void require_equal(Code code, Offset where, const OtherTerm& facts) {
  if (facts.computed != facts.stated) throw Rejection(code, where, facts);
}

}  // namespace certcheck
