// A search over the constructors of the user's own relations, as a logic program would run them.
// Every function takes what comes next, and returns true to stop and keep what it has solved.
#pragma once

#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "agda/exporting/checked.h"
#include "agda/searching/metas.h"
#include "agda/syntax/agda_text.h"

namespace certcheck::agda {

// A term is left that nothing determines.
struct OpenTerm : Obstacle {
  OpenTerm() : Obstacle("a part of the result may be any term") {}
};

class Prover {
 public:
  using Next = std::function<bool()>;
  using Found = std::function<bool(const Ref&)>;
  // For a reduction relation: how many rules the derivation uses.
  enum class Steps { none, one };

  // A constructor of a type, with a metavariable for each argument.
  struct Use {
    Ref term;
    std::vector<Ref> values;
    std::vector<Ref> types;
    Ref conclusion;
  };

  // What stands where any type would do. Varied types show up a rule that needs two to be equal,
  // and Agda is quickest on the smallest.
  enum class Types { ignored, smallest, varied };

  Prover(const Formalization& formalization, Types types)
      : formalization_(formalization),
        types_(types),
        metas_(formalization, types != Types::ignored) {}

  [[nodiscard]] Metas& metas() { return metas_; }
  [[nodiscard]] const Formalization& formalization() const { return formalization_; }

  Use use(const Definition& constructor, const Ref& type, std::size_t splits = 0);
  // A metavariable for each argument, but a parameter of the definition for each that is a Set.
  std::vector<Ref> arguments_for(const Telescope& telescope);
  // A new parameter of the definition being built.
  Ref parameter(const Ref& type, Visibility visibility);
  void drop_last_parameter() { parameters_.pop_back(); }

  // Solves the equations that were put off, by cases on what blocks them.
  bool settle(const Next& next);
  bool prove(const Ref& type, Steps steps, const Found& found);
  // The constructor that the latest derivation's one step is by.
  [[nodiscard]] const Definition* latest_rule() const { return rule_; }

  // Proves the side conditions that are left open in the expressions. Types that are left open
  // become parameters if `general`, and else small types. Throws OpenTerm at a term.
  bool close(const std::vector<Ref>& expressions, bool general, const Next& next);

  // `name : type` and `name = value`, over the parameters.
  std::string define(const std::string& name, const Ref& type, const Ref& value, AgdaCode& code,
                     bool abbreviate);

 private:
  struct Goal;

  bool split(std::uint64_t meta, const Next& next);
  bool is_plausible(const Ref& call, const Ref& result);
  bool prove_by(const Definition& constructor, const Ref& type, Steps steps, const Found& found);
  bool prove_premises(const Goal& goal, std::size_t next, const Found& found);
  Ref small_type(const Ref& type, std::size_t variety);
  void spend();

  const Formalization& formalization_;
  Types types_;
  Metas metas_;
  std::vector<std::pair<Ref, Visibility>> parameters_;
  std::vector<std::pair<const Definition*, Ref>>
      ancestors_;  // relation and source of each open step
  const Definition* rule_ = nullptr;
  std::size_t types_chosen_ = 0;
  std::size_t effort_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace certcheck::agda
