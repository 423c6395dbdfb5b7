#include "agda/checks/screening/judgment_comparison.h"

#include <algorithm>

#include "agda/checks/screening/specification.h"
#include "agda/checks/wording.h"
#include "core/judgments/solver.h"
#include "report/binder_names.h"
#include "search/types.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kProposedByAgda = 2;
constexpr std::size_t kProposedFromStock = 2;

using Proposal = std::vector<Term>;

class JudgmentComparison {
 public:
  JudgmentComparison(const JudgmentPair& pair, Store& store, Term term,
                     const std::vector<Term>& context)
      : pair_(pair),
        link_(pair.own),
        store_(store),
        context_(context),
        environment_(environment_for(store, context)),
        open_(pair.stock.size()),
        turn_(term.size()) {
    open_[0] = term;
  }

  std::vector<Compared> run() {
    try {
      propose_by_the_calculus();
      const std::optional<JudgmentLink::Reply> reply = ask_agda_to_propose();
      if (!reply) return {};
      has_a_result_ = !reply->instances.empty();
      for (const JudgmentLink::Instance& instance : reply->instances) propose(instance.terms);
      for (std::size_t i = 0; i < kProposedFromStock; ++i) propose_from_stock();
      for (const Proposal& proposal : proposals_) {
        if (compared_.empty() || compared_.back().outcome != Outcome::unknown) decide(proposal);
      }
    } catch (const Obstacle& obstacle) {
      compared_.push_back({.outcome = Outcome::unknown,
                           .question = {open_, context_},
                           .obstacle = obstacle.what()});
    } catch (const LimitReached&) {  // the term diverges, say
      compared_.push_back({Outcome::unanswered_by_the_calculus, {open_, context_}});
    } catch (const NoClause&) {
      compared_.push_back({Outcome::unanswered_by_the_calculus, {open_, context_}});
    }
    return compared_;
  }

 private:
  using Outcome = Compared::Outcome;

  std::optional<Specified> ask_the_calculus(const Proposal& terms) {
    return specified(store_, pair_.calculus, pair_.specification, environment_, terms);
  }

  // A function of two terms proposes nothing until it is given both.
  std::optional<JudgmentLink::Reply> ask_agda_to_propose() {
    Proposal given = open_;
    for (std::size_t place = 1; place < link_.places_that_must_be_given(); ++place)
      given[place] = from_stock(place);
    if (!std::all_of(given.data(), given.data() + link_.places_that_must_be_given(), is_given))
      return std::nullopt;
    return link_.ask(store_, {given, context_}, kProposedByAgda);
  }

  static bool is_given(Term term) { return static_cast<bool>(term); }

  Term from_stock(std::size_t place) {
    const std::vector<Term>& terms = pair_.stock[place];
    return terms.empty() ? Term() : store_.adopt(terms[turn_++ % terms.size()]);
  }

  void propose(const Proposal& proposal) {
    if (std::ranges::all_of(proposal, is_given) && !is_among(proposal, proposals_))
      proposals_.push_back(proposal);
  }

  void propose_from_stock() {
    Proposal proposal = open_;
    for (std::size_t place = 1; place < open_.size(); ++place) proposal[place] = from_stock(place);
    propose(proposal);
  }

  // What the rules leave open gets terms that differ, so that a needless tie between them shows.
  void propose_by_the_calculus() {
    const std::optional<Specified> found = ask_the_calculus(open_);
    if (!found) return;
    Proposal proposal = found->terms;
    std::unordered_map<Term, Term> chosen;
    for (const Term variable : free_variables(open_[0])) chosen.emplace(variable, variable);
    for (std::size_t place = 1; place < proposal.size(); ++place) {
      for (const Term unknown : free_variables(proposal[place])) {
        if (const Term filler = from_stock(place)) chosen.try_emplace(unknown, filler);
      }
      proposal[place] = substitute(store_, proposal[place], chosen);
    }
    propose(proposal);
  }

  // A relation may give a term every type above its own.
  bool holds_by_subsumption(const Proposal& proposal) {
    const std::optional<TypeSystem>& types = pair_.calculus.types;
    if (!types || types->main != &link_.judgment || types->subtyping == nullptr) return false;
    return has_type(store_, *types, environment_, proposal[0], proposal[1]);
  }

  // A function takes one of a term's steps, and need not take the others.
  [[nodiscard]] bool takes_another_step() const {
    return pair_.specification.kind == CalculusMap::Link::Kind::step &&
           link_.mode == JudgmentLink::Mode::function && has_a_result_;
  }

  void decide(const Proposal& proposal) {
    const std::optional<Specified> found = ask_the_calculus(proposal);
    const std::optional<JudgmentLink::Reply> reply = link_.ask(store_, {proposal, context_}, 1);
    if (!reply) return;
    Compared made{Outcome::neither, {proposal, context_}};
    if (found) made.rules = found->rules;
    if (!reply->instances.empty()) {
      made.outcome = found || holds_by_subsumption(proposal) ? Outcome::both : Outcome::only_agda;
      made.constructors = reply->instances.front().constructors;
      made.written_with = reply->instances.front().written_with;
    } else if (reply->answer == Answer::unknown) {
      made.outcome = Outcome::unknown;
      made.obstacle = where_it_gave_up(reply->undecided);
    } else if (found) {
      if (takes_another_step()) return;
      made.outcome = Outcome::only_the_calculus;
    }
    compared_.push_back(std::move(made));
  }

  static std::string where_it_gave_up(const PremiseOf& premise) {
    if (premise.constructor == nullptr) return "the search gave up";
    return "the search gave up in " + premise.constructor->short_name() + ": " +
           premise_as_stated(premise);
  }

  const JudgmentPair& pair_;
  const JudgmentLink& link_;
  Store& store_;
  const std::vector<Term>& context_;
  Environment environment_;
  Proposal open_;
  std::size_t turn_;
  bool has_a_result_ = false;  // in Agda, for the term alone
  std::vector<Proposal> proposals_;
  std::vector<Compared> compared_;
};

}  // namespace

std::vector<Compared> compare_judgment(const JudgmentPair& pair, Store& store, Term term,
                                       const std::vector<Term>& context) {
  const Arena arena;
  return JudgmentComparison(pair, store, term, context).run();
}

Environment environment_for(Store& store, const std::vector<Term>& context) {
  Environment environment;
  for (std::size_t i = 0; i < context.size(); ++i)
    environment.emplace(store.free(numbered_variable(i)), context[i]);
  return environment;
}

}  // namespace certcheck::agda
