// One inference rule, or the premises of a reduction rule, from what stands under `if` and `then`.
#pragma once

#include "reader/calculus/description.h"
#include "reader/calculus/skeleton_compiler.h"

namespace certcheck {

// Adds the rule to its judgment. See SkeletonCompiler for `keeps_scopes`.
void read_inference_rule(const Definition& definition, Calculus& calculus, bool keeps_scopes);

class PremiseReader {
 public:
  // It surveys the premises at once.
  PremiseReader(Calculus& calculus, InferenceRule& rule, std::vector<Yaml> premises,
                bool keeps_scopes = false);

  // These go in this order, and a reduction rule has no conclusion.
  Judgment& conclusion(const Yaml& where);
  void premises();
  void memberships();

  // The terms that a reduction rule's left side has matched, as the premises are to have them.
  void take_left_side(const LeftSide& left, const Yaml& where, bool is_at_root,
                      std::vector<Conditions::Shared>& inputs);
  // Makes it a metavariable of the left side, if a premise gives it.
  void give_output(const std::string& name, const NameScope& scope, LeftSide& left,
                   std::vector<Conditions::Shared>& outputs);

 private:
  Judgment& judgment_of(Form& form, const Yaml& where);
  void survey(const Form& form, const Yaml& where);
  Premise statement(Form& form, const Yaml& where, NameScope scope = {});
  Premise side_condition(Form& form, const Yaml& where);
  void add(Premise premise);
  [[nodiscard]] const Grammar& type_grammar() const;
  [[nodiscard]] bool may_be_a_type(ClassSet classes) const;

  Calculus& calculus_;
  InferenceRule& rule_;
  std::vector<Yaml> nodes_;
  SkeletonCompiler terms_;
  std::vector<Premise> last_;      // what computes a part of the conclusion
  std::optional<Skeleton> redex_;  // if it is the whole term
  std::size_t inputs_ = 0;         // unknowns that the left side has matched
};

// A judgment, or a side condition such as `n1 < n2`, whose head is then its operator.
Form read_premise(const Yaml& node);

}  // namespace certcheck
