// One claim of a certificate, and what the checks of several kinds share. A check reads all of its
// claim before it judges any of it. If it returns, the claim holds. Otherwise it throws Refusal,
// Rejection, NoClause or LimitReached.
#pragma once

#include "core/calculi/definitions.h"
#include "core/claims/rejection.h"
#include "core/terms/term_reader.h"

namespace certcheck {

struct Stated {
  Term term;
  Offset where = 0;
};

struct StatedTyping {
  std::vector<std::pair<Term, Stated>> environment;
  Stated type;  // null if any type will do
};

// Translations applied from left to right.
struct Chain {
  [[nodiscard]] const Calculus& source() const { return *translations.front()->source; }
  [[nodiscard]] const Calculus& target() const { return *translations.back()->target; }
  void append(const Translation& next, const Place& where);
  // The position of each argument: by its parameter's name, and by `TRANSLATION.NAME`.
  [[nodiscard]] ByName<std::size_t> positions() const;
  void read_arguments(Store& store, const Entries& with, const Place& where);

  std::vector<const Translation*> translations;
  // For each translation's parameters in turn. A null or missing term takes the default.
  std::vector<Stated> arguments = {};
};

struct Claim : Fields {
  // Which part a check is at: step 3, or the node n1.
  struct Part {
    std::string_view sort = {};
    std::size_t number = 0;  // from 1
    std::string_view name = {};
  };

  [[nodiscard]] const Calculus& calculus() const {
    return definitions.calculus(required("calculus"));
  }
  [[nodiscard]] Stated stated(const Grammar& grammar, const Yaml& node) const {
    return {read_term(store, grammar, node), node.offset()};
  }
  [[nodiscard]] Stated term(const Calculus& own, std::string_view key) const {
    return stated(own.grammar, required(key));
  }
  [[nodiscard]] Term variable(const Calculus& own, const Yaml& node) const;
  [[nodiscard]] StatedTyping typing() const;
  // One name or a list, and the translations' parameters.
  [[nodiscard]] Chain chain(const Yaml& names, const Entries& with) const;

  Store& store;  // graphs that are compared must share theirs
  const Definitions& definitions;
  ByName<ReductionGraph>& graphs;  // of the document, so far
  Part part = {};
};

void check_trace(Claim& claim);
void check_typing(Claim& claim);
void check_derivation(Claim& claim);
void check_translation(Claim& claim);
void check_substitution(Claim& claim);
void check_commutation(Claim& claim);
void check_residual(Claim& claim);
void check_graph(Claim& claim);
void check_simulation(Claim& claim);
void check_connection(Claim& claim);

// Of a step or an edge, whose `to` is left null.
Step read_rule_and_path(const Fields& step, const Calculus& calculus);
Step read_step(Store& store, const Calculus& calculus, const Yaml& node);
// The translation behind a residual claim's strategy.
const Translation& residual_translation(const Definitions& definitions, std::string_view strategy,
                                        const Place& where);
inline constexpr std::array<std::string_view, 4> kStrengthNames{"weak", "strict", "lockstep",
                                                                "join"};
bool related(const ReductionGraph& graph, std::string_view strength, Vertex from, Vertex to);

bool well_formed(const Grammar& grammar, Term term);
// Each of these throws Rejection unless it holds.
void require_well_formed(const Calculus& calculus, const Stated& stated, bool is_computed = false);
void require_well_formed(const Chain& chain);
void require_in(const Grammar& grammar, ClassSet wanted, const Stated& stated, Code code);
void require_between(const Chain& chain, const Calculus& source, const Calculus& target,
                     const Place& where);
Replay require_step(Store& store, const Calculus& calculus, Term term, const Step& step,
                    Offset where);
Environment require_environment(const Calculus& calculus, const StatedTyping& typing);
void require_type(Store& store, const Calculus& calculus, const StatedTyping& typing,
                  const Stated& term);
Term require_image(Store& store, const Chain& chain, const Stated& input);

}  // namespace certcheck
