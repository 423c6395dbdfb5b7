#include "agda/cross_validation.h"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>

#include "agda/project/findings.h"
#include "agda/searching/probe.h"
#include "report/explain.h"
#include "search/random_terms.h"
#include "search/shrink.h"
#include "search/steps.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kLargestGenerated = 14;
constexpr std::size_t kDrawsForCoverage = 1500;
constexpr std::size_t kMostDrawsForARule = 30'000;
constexpr std::size_t kDrawsPerTerm = 50;
constexpr std::size_t kTermsInEveryRelation = 3;
constexpr std::size_t kSmallerTried = 30;
constexpr std::size_t kOtherRootsShare = 4;  // one term in so many also gives a value, say

TermSpace space_of(const Checked& checked, const CalculusMap& map) {
  TermSpace space{map.calculus, 1, map.calculus->types != nullptr};
  for (const auto& [name, constructor] : map.calculus->grammar.constructors)
    space.without.insert(&constructor);
  const std::function<void(const Form&)> allow = [&](const Form& form) {
    space.without.erase(map.calculus->grammar.constructor(form.head));
    std::ranges::for_each(form.arguments, allow);
  };
  for (const auto& [constructor, mapped] : checked.formalization->terms) {
    if (mapped.calculus == map.calculus) allow(mapped.form);
  }
  return space;
}

// Its conclusion's source is more than a variable, as a closure's is not.
bool is_congruence(const Definition& constructor, const Reduction& ends) {
  return !Telescope(constructor.type).result->arguments.at(ends.source)->is(Shape::bound);
}

void take(Generated& generated, const Probe& probed) {
  generated.samples.insert(generated.samples.end(), probed.samples.begin(), probed.samples.end());
  generated.code.merge(probed.code);
}

class CrossValidation {
 public:
  CrossValidation(const Checked& checked, const CalculusMap& map, Store& store,
                  Generated& generated, Report& report)
      : checked_(checked),
        map_(map),
        calculus_(*map.calculus),
        space_(space_of(checked, map)),
        store_(store),
        generated_(generated),
        report_(report) {
    const Formalization& formalization = *checked.formalization;
    for (const auto& rule : formalization.rules) kept_.insert(rule.first->datatype);
    for (const Definition* relation : in_order(formalization.relations)) {
      const auto steps_inside = [&](const Definition* constructor) {
        return is_congruence(*constructor, formalization.relations.at(relation));
      };
      if (is_taken(relation) || std::ranges::any_of(relation->constructors, steps_inside))
        kept_.insert(relation);
    }
  }

  void run(std::size_t terms, std::uint64_t seed) {
    RandomTerms random(space_, seed);
    for (std::size_t draw = 0;
         draw < kDrawsForCoverage || (draw < kMostDrawsForARule && lacks_a_rule()); ++draw)
      offer(random, true);
    for (std::size_t draw = 0; tried_ < terms && draw < kDrawsPerTerm * terms; ++draw)
      offer(random, false);
    for (const auto& [key, term] : smallest_) explain(key, term);
    if (!gave_up_.empty() || tried_ == 0) {
      report_.results.push_back(
          {map_.where.location(),
           calculus_.name,
           "generate",
           Verdict::undecided,
           "limit",
           {tried_ == 0 && gave_up_.empty() ? "the map can write none of the generated terms"
                                            : gave_up_}});
    } else if (smallest_.empty()) {
      pass(report_, map_.where.location(), "generate", calculus_.name,
           fmt::format(
               "on {}, the relation has exactly the calculus's steps{}: {}{}",
               counted(tried_, "generated term"),
               map_.waived_rules.empty() && map_.waived_congruences.empty()
                   ? ""
                   : " but for those waived",
               counted(derivations_, "derivation"),
               unwritten_ == 0 ? "" : fmt::format("; the map cannot write {} more", unwritten_)));
    }
  }

 private:
  using Key = std::pair<Discrepancy::Sort, std::string>;

  void offer(RandomTerms& random, bool for_coverage) {
    Store scratch(checked_.limits);
    const Term drawn = random.next(scratch, 3 + random.below(kLargestGenerated - 2));
    if (!drawn) return;
    std::vector<Step> steps = all_steps(scratch, calculus_, drawn);
    const bool reduces = !steps.empty() || calculus_.rules.empty();
    std::erase_if(steps, [&](const Step& step) { return is_waived(map_, drawn, step); });
    // A term with no step is where a rule too many shows.
    if (for_coverage ? !covers_more(drawn, steps) : !reduces && tried_ % kOtherRootsShare != 0)
      return;
    store_.refuel();
    if (seen_.insert(store_.adopt(drawn)).second) attempt(store_.adopt(drawn));
  }

  [[nodiscard]] bool lacks_a_rule() const {
    return std::ranges::any_of(calculus_.rules, [&](const Rule& rule) {
      return !covered_.contains({&rule, 0}) && std::ranges::count(map_.waived_rules, &rule) == 0;
    });
  }

  // Each constructor at the root, each rule, and each child of each constructor on the way to a
  // redex. Where a translation starts, also each mix of children that its clauses may tell apart.
  bool covers_more(Term whole, const std::vector<Step>& steps) {
    const std::size_t before = covered_.size() + shapes_.size();
    shapes_.insert({whole.constructor(), {}});
    const bool translated =
        std::ranges::any_of(checked_.project.exports, [&](const Export& exported) {
          return exported.shows == Export::Shows::translation &&
                 &exported.chain.source() == &calculus_;
        });
    Cursor cursor(calculus_.grammar, whole, kAnywhere);
    for (bool more = translated; more; more = cursor.next()) {
      const Term part = cursor.focus();
      std::vector<std::uint64_t> children;
      for (std::size_t i = 0; i < part.arity(); ++i) {
        const Term child = part.child(i);
        children.push_back(child.arity() == 0 ? 0
                                              : child.classes(calculus_.grammar) &
                                                    calculus_.grammar.named_classes);
      }
      shapes_.emplace(part.constructor(), children);
    }
    for (const Step& step : steps) {
      covered_.emplace(step.rule, 0);
      Term term = whole;
      for (const std::uint32_t child : *step.at) {
        covered_.emplace(term.constructor(), child);
        term = term.child(child);
      }
    }
    return covered_.size() + shapes_.size() > before;
  }

  std::string next_name() { return "generated" + std::to_string(generated_.samples.size()); }

  void attempt(Term term) {
    const Probe probed = probe(checked_, map_, store_, term, next_name(), nullptr,
                               tried_ < kTermsInEveryRelation ? nullptr : &kept_);
    if (!probed.gave_up.empty())
      gave_up_ = probed.gave_up + " on " + show(calculus_.grammar, term).text;
    if (!probed.expressible) {
      ++unwritten_;
      return;
    }
    ++generated_.terms;

    derivations_ += probed.samples.size() - std::min<std::size_t>(1, probed.samples.size());
    for (const Discrepancy& found : probed.discrepancies) {
      Term& known = smallest_[{found.sort, found.subject()}];
      if (!known || term.size() < known.size()) known = term;
    }
    if (probed.discrepancies.empty()) take(generated_, probed);
    if (tried_++ % kOtherRootsShare == 0 && !probed.samples.empty())
      add_parts(term, probed.samples[0].type->head);
  }

  // A translation of values, say, needs samples that are values.
  void add_parts(Term term, const Definition* root) {
    for (const Definition* datatype : in_order(checked_.formalization->term_types)) {
      if (checked_.formalization->term_types.at(datatype) != &calculus_ || datatype == root ||
          !is_taken(datatype))
        continue;
      Cursor cursor(calculus_.grammar, term, kAnywhere);
      while (cursor.next()) {
        if (cursor.focus().loose() != 0 || cursor.focus().arity() == 0) continue;
        const Probe part = probe(checked_, map_, store_, cursor.focus(), next_name(), datatype);
        take(generated_, part);
        if (!part.samples.empty()) break;
      }
    }
  }

  [[nodiscard]] bool is_taken(const Definition* datatype) const {
    AgdaCode unused;
    Report ignored;
    return std::ranges::any_of(checked_.project.exports, [&](const Export& exported) {
      const std::optional<Callable> call = resolve_call(checked_, exported, unused, ignored);
      return call && call->takes == datatype;
    });
  }

  static std::optional<Discrepancy> recurring(const Key& key, const Probe& probed) {
    const auto found = std::ranges::find_if(probed.discrepancies, [&](const Discrepancy& one) {
      return Key(one.sort, one.subject()) == key;
    });
    return found == probed.discrepancies.end() ? std::nullopt : std::optional(*found);
  }

  void explain(const Key& key, Term term) {
    using Sort = Discrepancy::Sort;
    term = shrink(store_, space_, term, [&](Term smaller) {
      return recurring(key, probe(checked_, map_, store_, smaller, "t")).has_value();
    });
    const Probe probed = probe(checked_, map_, store_, term, "example");
    const Discrepancy found = recurring(key, probed).value();
    const std::string step = found.step.rule != nullptr ? show(found.step) : "";
    const auto [code, summary] =
        found.sort == Sort::untypable
            ? std::pair("narrow-types", std::string("the calculus types this term, but the "
                                                    "formalization's types do not admit it"))
        : found.sort == Sort::missing_step
            ? std::pair("missing-step", "the relation lacks the step " + step +
                                            "; a rule or a congruence is missing")
        : found.sort == Sort::narrow_step
            ? std::pair("narrow-types", "the relation has the step " + step +
                                            " only at narrower types than this term's")
        : found.sort == Sort::extra_step
            ? std::pair(
                  "extra-step",
                  key.second + " gives a step that the calculus does not have under that name")
            : std::pair("extra-step", key.second + " relates this term to arbitrary terms");
    const Location where =
        found.constructor != nullptr ? checked_.location_of(key.second) : map_.where.location();
    Explanation& out = reject(report_, where, "generate",
                              key.second.empty() ? calculus_.name : key.second, code, summary);
    out.add("term", show(calculus_.grammar, term, {.mark = found.step.at}));
    if (found.step.to) out.add("reduct", show(calculus_.grammar, found.step.to));
    if (!probed.samples.empty()) out.add("in Agda", probed.samples[0].source);
    take(generated_,
         probe(checked_, map_, store_, term, next_name()));  // Agda confirms the derivations
  }

  const Checked& checked_;
  const CalculusMap& map_;
  const Calculus& calculus_;
  TermSpace space_;
  Store& store_;
  Generated& generated_;
  Report& report_;
  std::set<const Definition*> kept_;  // all relations but the closures that no theorem takes
  std::unordered_set<Term> seen_;
  std::set<std::pair<const void*, std::uint32_t>> covered_;
  std::set<std::pair<const Constructor*, std::vector<std::uint64_t>>> shapes_;
  std::map<Key, Term> smallest_;
  std::size_t tried_ = 0;
  std::size_t unwritten_ = 0;
  std::size_t derivations_ = 0;
  std::string gave_up_;
};

}  // namespace

Generated generate_samples(const Checked& checked, Store& store, std::size_t terms,
                           std::uint64_t seed, Report& report) {
  Generated generated;
  const std::size_t calculi = checked.project.calculi.size();
  for (const CalculusMap& map : checked.project.calculi) {
    if (terms > 0)
      CrossValidation(checked, map, store, generated, report)
          .run((terms + calculi - 1) / calculi, seed);
  }
  return generated;
}

Generated smaller_samples(const Checked& checked, Store& store, const Sample& sample) {
  const Formalization& formalization = *checked.formalization;
  const std::optional<Reduction> reduction = formalization.reduction(sample.type);
  const Calculus* calculus =
      reduction ? reduction->calculus : formalization.term_types.at(sample.type->head);
  const CalculusMap& map =
      *std::ranges::find(checked.project.calculi, calculus, &CalculusMap::calculus);
  TermSpace space = space_of(checked, map);
  space.classes = calculus->grammar.named_classes;
  const std::vector<Term> smaller = smaller_terms(store, space, sample.origin);
  Generated generated;
  for (std::size_t i = 0; i < smaller.size(); ++i) {
    // Spread over all sizes: a small one ends the shrinking early, and a large one likely still
    // fails.
    if (i % (1 + smaller.size() / kSmallerTried) != 0 && i + kSmallerTried / 2 < smaller.size())
      continue;
    take(generated, probe(checked, map, store, smaller[i], "smaller" + std::to_string(i),
                          reduction ? nullptr : sample.type->head));
  }
  return generated;
}

}  // namespace certcheck::agda
