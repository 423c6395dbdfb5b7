// trace: the steps lead from `from` to `to`. With `normal`, `to` has no step. With `type`, every
// term on the way has that type.
#include "claims/check.h"
#include "claims/requirements.h"

namespace certcheck {
namespace {

class TraceCheck {
 public:
  TraceCheck(Store& store, TraceClaim& claim)
      : store_(store), claim_(claim), calculus_(*claim.calculus), current_(claim.from) {
    roots_ = {&claim.from.term, &claim.to.term, &claim.typing.type.term, &current_.term,
              &untypable_.term};
    for (auto& [variable, type] : claim.typing.environment) {
      roots_.insert(roots_.end(), {&variable, &type.term});
    }
  }

  Coverage run() {
    try {
      replay_steps();
    } catch (const Rejection&) {
      read_remaining_steps();
      throw;
    } catch (const NoClause&) {
      read_remaining_steps();
      throw;
    } catch (const LimitReached&) {
      read_remaining_steps();
      throw;
    }
    if (current_.term != claim_.to.term) {
      throw Rejection(Code::wrong_result, claim_.to.where,
                      fault::Differs{fault::Differs::Subject::end_of_trace, &calculus_,
                                     current_.term, claim_.to.term});
    }
    if (claim_.normal) require_normal();
    if (untypable_.term) require_type(store_, calculus_, claim_.typing, untypable_, untypable_at_);
    return {.steps = step_.number};
  }

 private:
  void replay_steps() {
    require_well_formed(calculus_, claim_.from);
    require_well_formed(calculus_, claim_.to);
    note_if_untypable();
    while (const std::optional<StatedStep> stated = next_step(store_)) {
      if (stated->step.to) require_well_formed(calculus_, {stated->step.to, stated->where}, step_);
      current_ = {require_step(store_, calculus_, current_.term, *stated, step_).result,
                  stated->where};
      note_if_untypable();
      store_.collect_if_worthwhile(roots_);
    }
  }

  std::optional<StatedStep> next_step(Store& store) {
    std::optional<StatedStep> stated = claim_.next_step(store);
    if (stated) ++step_.number;
    return stated;
  }

  // A wrong step says more than a wrong type, so the type's turn comes last.
  void note_if_untypable() {
    if (!claim_.typing.type.term || untypable_.term) return;
    try {
      require_type(store_, calculus_, claim_.typing, current_);
    } catch (const Rejection&) {
      untypable_ = current_;
      untypable_at_ = step_.number == 0 ? Part() : step_;
    }
  }

  // A later step that is malformed or ill-formed goes before the failure at hand.
  void read_remaining_steps() {
    Store scratch(store_.limits());
    std::optional<Rejection> first;
    while (const std::optional<StatedStep> stated = next_step(scratch)) {
      try {
        if (stated->step.to && !first) require_well_formed(calculus_, {stated->step.to, 0});
      } catch (const Rejection&) {
        store_.refuel();
        const fault::OutsideGrammar fault{&calculus_.grammar, store_.adopt(stated->step.to)};
        first.emplace(Code::ill_formed, stated->where, fault, step_);
      }
      scratch.collect_if_worthwhile({});
    }
    if (first) throw Rejection(*first);
  }

  void require_normal() {
    store_.refuel();
    if (const std::optional<Step> step = first_step(store_, calculus_, claim_.to.term)) {
      throw Rejection(Code::not_normal, claim_.to.where,
                      fault::FurtherStep{&calculus_, claim_.to.term, *step});
    }
  }

  Store& store_;
  TraceClaim& claim_;
  const Calculus& calculus_;
  Stated current_;
  Part step_{Part::Sort::step};
  Stated untypable_;
  Part untypable_at_;
  std::vector<Term*> roots_;
};

}  // namespace

Coverage check(Store& store, TraceClaim& claim) { return TraceCheck(store, claim).run(); }

}  // namespace certcheck
