#include "agda/checks/screening/judgment_comparison.h"

#include <algorithm>

#include "agda/checks/wording.h"
#include "core/judgments/solver.h"
#include "report/binder_names.h"
#include "search/derivation.h"
#include "search/types.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kProposedByAgda = 2;
constexpr std::size_t kProposedFromStock = 2;

using Proposal = std::vector<Term>;

class JudgmentComparison {
 public:
  JudgmentComparison(const JudgmentLink& link, const Calculus& calculus, Store& store, Term term,
                     const std::vector<std::vector<Term>>& stock)
      : link_(link),
        calculus_(calculus),
        store_(store),
        stock_(stock),
        open_(stock.size()),
        turn_(term.size()) {
    open_[0] = term;
  }

  std::vector<Compared> run() {
    try {
      propose_by_the_calculus();
      const std::optional<JudgmentLink::Reply> reply = ask_agda_to_propose();
      if (!reply) return {};
      for (const JudgmentLink::Instance& instance : reply->instances) propose(instance.terms);
      for (std::size_t i = 0; i < kProposedFromStock; ++i) {
        Proposal proposal = open_;
        for (std::size_t place = 1; place < open_.size(); ++place)
          proposal[place] = from_stock(place);
        propose(proposal);
      }
      for (const Proposal& proposal : proposals_) {
        if (compared_.empty() || compared_.back().outcome != Compared::Outcome::unknown)
          decide(proposal);
      }
    } catch (const Obstacle& obstacle) {
      compared_.push_back(
          {.outcome = Compared::Outcome::unknown, .terms = open_, .obstacle = obstacle.what()});
    } catch (const LimitReached&) {  // the term diverges, say
      compared_.push_back({Compared::Outcome::unanswered_by_the_calculus, open_});
    } catch (const NoClause&) {
      compared_.push_back({Compared::Outcome::unanswered_by_the_calculus, open_});
    }
    return compared_;
  }

 private:
  // A function of two terms proposes nothing until it is given both.
  std::optional<JudgmentLink::Reply> ask_agda_to_propose() {
    Proposal given = open_;
    const bool is_a_function = link_.positions.back() == link_.definition.telescope.size();
    for (std::size_t place = 1; is_a_function && place + 1 < given.size(); ++place)
      given[place] = from_stock(place);
    return link_.ask(store_, given, kProposedByAgda);
  }

  Term from_stock(std::size_t place) {
    const std::vector<Term>& terms = stock_[place];
    return terms.empty() ? Term() : store_.adopt(terms[turn_++ % terms.size()]);
  }

  void propose(const Proposal& proposal) {
    const bool is_whole = std::ranges::all_of(proposal, [](Term term) { return !!term; });
    if (is_whole && std::ranges::count(proposals_, proposal) == 0) proposals_.push_back(proposal);
  }

  // What the rules leave open gets terms that differ, so that a needless tie between them shows.
  void propose_by_the_calculus() {
    const Derived derived = derive(store_, calculus_, {}, {&link_.judgment, open_});
    if (derived.lines.empty()) return;
    Proposal proposal = derived.lines.front().terms;
    std::unordered_map<Term, Term> chosen;
    for (std::size_t place = 1; place < proposal.size(); ++place) {
      for (const Term unknown : free_variables(proposal[place])) {
        if (const Term filler = from_stock(place)) chosen.try_emplace(unknown, filler);
      }
      proposal[place] = substitute(store_, proposal[place], chosen);
    }
    propose(proposal);
  }

  void decide(const Proposal& proposal) {
    const Derived derived = derive(store_, calculus_, {}, {&link_.judgment, proposal});
    const std::optional<JudgmentLink::Reply> reply = link_.ask(store_, proposal, 1);
    if (!reply) return;
    const bool in_agda = !reply->instances.empty();
    // A relation may give a term every type above its own.
    const bool by_subsumption = in_agda && calculus_.types &&
                                calculus_.types->main == &link_.judgment &&
                                calculus_.types->subtyping != nullptr &&
                                has_type(store_, *calculus_.types, {}, proposal[0], proposal[1]);
    using Outcome = Compared::Outcome;
    Compared made{derived.lines.empty() && !by_subsumption
                      ? (in_agda ? Outcome::only_agda : Outcome::neither)
                      : (in_agda ? Outcome::both : Outcome::only_the_calculus),
                  proposal};
    for (const Derived::Line& line : derived.lines) made.rules.insert(line.rule->name);
    if (in_agda) made.constructors = reply->instances.front().constructors;
    if (!in_agda && reply->answer == Answer::unknown) {
      made.outcome = Outcome::unknown;
      const PremiseOf& premise = reply->undecided;
      made.obstacle = premise.constructor == nullptr
                          ? "the search gave up"
                          : "the search gave up in " + premise.constructor->short_name() + ": " +
                                premise_as_stated(premise);
    }
    compared_.push_back(std::move(made));
  }

  const JudgmentLink& link_;
  const Calculus& calculus_;
  Store& store_;
  const std::vector<std::vector<Term>>& stock_;
  Proposal open_;
  std::size_t turn_;
  std::vector<Proposal> proposals_;
  std::vector<Compared> compared_;
};

}  // namespace

std::vector<Compared> compare_judgment(const JudgmentLink& link, const Calculus& calculus,
                                       Store& store, Term term,
                                       const std::vector<std::vector<Term>>& stock) {
  const Arena arena;
  return JudgmentComparison(link, calculus, store, term, stock).run();
}

}  // namespace certcheck::agda
