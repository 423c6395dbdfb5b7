#include "core/claims/trace.h"

#include "core/claims/judgments.h"
#include "core/claims/steps.h"
#include "core/terms/well_formed.h"

namespace certcheck {
namespace {

class TraceCheck {
 public:
  explicit TraceCheck(Claim& claim)
      : claim_(claim),
        store_(claim.store),
        calculus_(claim.calculus()),
        steps_(claim.required("steps").items()),
        current_(claim.term(calculus_, "from")),
        end_(claim.term(calculus_, "to")),
        is_normal_(claim.flag("normal")),
        typing_(claim.typing()) {}

  // A wrong step says more than a wrong type, so the type's turn comes last.
  void run() {
    try {
      follow_the_steps();
    } catch (const Refusal&) {
      throw;
    } catch (const std::exception&) {
      read_the_remaining_steps();
      throw;
    }
    claim_.part = {};
    require_equal(Code::wrong_result, end_.where,
                  {&calculus_, {}, &calculus_.grammar, current_.term, end_.term});
    if (is_normal_) require_normal();
    if (!untypable_.term) return;
    claim_.part = untypable_at_;
    require_type(store_, calculus_, typing_, untypable_);
  }

 private:
  void follow_the_steps() {
    require_well_formed(calculus_, current_);
    require_well_formed(calculus_, end_);
    note_if_untypable();
    const std::vector<Term*> roots = terms_in_use();
    for (size_t i = 0; i < steps_.size(); ++i) {
      store_.collect_if_worthwhile(roots);
      claim_.part = {Claim::Part::Sort::step, i + 1};
      take_step(steps_[i]);
      note_if_untypable();
    }
  }

  std::vector<Term*> terms_in_use() {
    std::vector<Term*> roots{&current_.term, &end_.term, &typing_.type.term, &untypable_.term};
    for (auto& [variable, type] : typing_.environment) {
      roots.push_back(&variable);
      roots.push_back(&type.term);
    }
    return roots;
  }

  // The environment is made anew, since a collection moves its keys.
  void take_step(const Yaml& node) {
    Step step = read_step(store_, calculus_, node);
    if (step.to) require_well_formed(calculus_, {step.to, node.offset()});
    const Replay replayed = require_step(store_, calculus_, current_.term, std::move(step),
                                         node.offset(), environment_of(typing_));
    current_ = {replayed.result, node.offset()};
  }

  void note_if_untypable() {
    if (!typing_.type.term || untypable_.term) return;
    try {
      require_type(store_, calculus_, typing_, current_);
    } catch (const Rejection&) {
      untypable_ = current_;
      untypable_at_ = claim_.part;
    }
  }

  // A later step that is malformed goes before the failure at hand, and after that, one whose term
  // is ill formed.
  void read_the_remaining_steps() {
    Store scratch(store_.limits());
    std::optional<size_t> ill_formed;
    for (size_t i = claim_.part.number; i < steps_.size(); ++i) {
      const Term to = read_step(scratch, calculus_, steps_[i]).to;
      if (to && !ill_formed && !well_formed(calculus_.grammar, to)) ill_formed = i;
      scratch.collect_if_worthwhile({});
    }
    if (!ill_formed) return;
    claim_.part = {Claim::Part::Sort::step, *ill_formed + 1};
    const Yaml& node = steps_[*ill_formed];
    require_well_formed(calculus_, {read_step(store_, calculus_, node).to, node.offset()});
  }

  void require_normal() {
    store_.refuel();
    const std::optional<Step> step =
        first_step(store_, calculus_, end_.term, {}, environment_of(typing_));
    if (step)
      throw Rejection(Code::not_normal, end_.where, FurtherStep{&calculus_, end_.term, *step});
  }

  Claim& claim_;
  Store& store_;
  const Calculus& calculus_;
  std::vector<Yaml> steps_;
  Stated current_;
  Stated end_;
  bool is_normal_;
  StatedTyping typing_;
  // The first term that lacks the type, if any does.
  Stated untypable_;
  Claim::Part untypable_at_;
};

}  // namespace

void check_trace(Claim& claim) { TraceCheck(claim).run(); }

}  // namespace certcheck
