// Typing relations, evaluators and the like, against the calculus's judgments.
#include <algorithm>
#include <unordered_set>

#include <atomic>
#include "agda/checks/checks.h"
#include "agda/checks/evidence.h"
#include "agda/checks/screening/judgment_comparison.h"
#include "agda/checks/screening/judgment_source.h"
#include "agda/checks/wording.h"
#include "agda/isolation.h"
#include "agda/lock/encoding.h"
#include "report/figure.h"
#include "search/random_terms.h"
#include "search/shrink.h"
#include "search/specimen.h"
#include "search/typed_terms.h"
#include "system/in_parallel.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kJudgmentBatches = 60;
constexpr std::size_t kBatchesInAJudgmentRound = 4;

using Sides = Compared::Outcome;

// How often a rule or a constructor was used where the two sides agree, and where they do not.
struct Blame {
  std::size_t agreed = 0;
  std::size_t differed = 0;
};

template <class Candidates, class Key>
Key most_suspect(const Candidates& candidates, const std::map<Key, Blame>& blames) {
  return *std::ranges::max_element(candidates, {}, [&](const Key& key) {
    const auto blame = blames.find(key);
    return blame == blames.end()
               ? 0.0
               : static_cast<double>(blame->second.differed) /
                     static_cast<double>(1 + blame->second.agreed + blame->second.differed);
  });
}

std::size_t size_of(const Compared& compared) {
  return compared.question.terms[0].size() + compared.question.context.size();
}

class JudgmentCheck {
 public:
  JudgmentCheck(Gate& gate, const CalculusMap& map, const CalculusMap::Link& stated,
                const JudgmentLink& link)
      : gate_(gate),
        calculus_(*map.calculus),
        link_(link),
        store_(trial_limits(gate.request.limits)),
        seed_(gate.request.seed.value_or(gate.project.seed)),
        source_(link, map, stated, TermSource(gate.loaded.formalization, map, seed_).space(),
                store_, seed_),
        pair_{link, calculus_, stated, source_.stock()} {}

  void run() {
    std::deque<Store> stores;
    for (std::size_t i = 0; i < kJudgmentBatches; ++i) stores.emplace_back(store_.limits());
    std::vector<std::vector<std::vector<Compared>>> batches(kJudgmentBatches);
    // A search that gives up is slow, and a few of them say all there is to say.
    std::atomic<std::size_t> given_up = 0;
    const auto compare_batch = [&](std::size_t i) {
      const JudgmentSource::Batch drawn = source_.batch(stores[i], i);
      for (const Term term : drawn.terms) {
        const std::vector<Compared>& all =
            batches[i].emplace_back(compare_judgment(pair_, stores[i], term, drawn.context));
        if (std::ranges::count(all, Sides::unknown, &Compared::outcome) == 0) continue;
        ++given_up;
        return;
      }
    };
    for (std::size_t first = 0; first < kJudgmentBatches && given_up < kBatchesInAJudgmentRound;
         first += kBatchesInAJudgmentRound)
      in_parallel(kBatchesInAJudgmentRound, [&](std::size_t i) { compare_batch(first + i); });
    for (const auto& batch : batches)
      std::ranges::for_each(batch, [&](const auto& of_a_term) { take(of_a_term); });
    const std::size_t failures = failures_in(gate_.report);
    for (const auto& [outcome, example] : examples_)
      report(outcome == Sides::unknown ? example : smallest_like(example));
    if (failures_in(gate_.report) == failures) report_agreement();
    record();
  }

 private:
  void take(const std::vector<Compared>& of_a_term) {
    if (of_a_term.empty()) return;
    const Query& question = of_a_term.front().question;
    const bool is_open = question.terms[0].has_free_variable();
    std::string key = fingerprint(question.terms[0]);
    for (const Term type : question.context) key += is_open ? "," + fingerprint(type) : "";
    if (!seen_.insert(key).second) return;
    if (is_open) ++open_;
    for (const Compared& compared : of_a_term) {
      ++counts_[compared.outcome];
      if (compared.outcome == Sides::unanswered_by_the_calculus) continue;
      const auto tally = compared.outcome == Sides::both ? &Blame::agreed : &Blame::differed;
      for (const Definition* constructor : compared.constructors)
        ++(constructors_[constructor].*tally);
      for (const std::string& rule : compared.rules) ++(rules_[rule].*tally);
      if (compared.outcome == Sides::neither) continue;
      const auto is_new_here = [&](const Definition* constructor) {
        return constructors_[constructor].agreed == 1;
      };
      if (compared.outcome == Sides::both) {
        gate_.judged.insert(compared.written_with.begin(), compared.written_with.end());
        if (counts_[Sides::both] == 1 || std::ranges::any_of(compared.constructors, is_new_here))
          witnesses_.push_back(compared);
        continue;
      }
      const auto [example, is_new] = examples_.try_emplace(compared.outcome, compared);
      if (!is_new && size_of(compared) < size_of(example->second)) example->second = compared;
    }
  }

  std::vector<Term> adopted(const std::vector<Term>& terms) {
    std::vector<Term> copies;
    copies.reserve(terms.size());
    for (const Term term : terms) copies.push_back(store_.adopt(term));
    return copies;
  }

  Compared smallest_like(Compared example) {
    const std::vector<Term> context = adopted(example.question.context);
    shrink(store_, source_.space(), store_.adopt(example.question.terms[0]), [&](Term smaller) {
      if (!source_.admits(smaller)) return false;
      const std::vector<Compared> all = compare_judgment(pair_, store_, smaller, context);
      const auto alike = std::ranges::find(all, example.outcome, &Compared::outcome);
      if (alike != all.end()) example = *alike;
      return alike != all.end();
    });
    return example;
  }

  // Throws AgdaFailure, as our fault, if Agda does not accept one.
  void confirm(const std::vector<Compared>& instances) {
    AgdaCode code;
    for (const Compared& instance : instances) {
      const Query question{adopted(instance.question.terms), adopted(instance.question.context)};
      const std::string name = "instance" + std::to_string(&instance - instances.data());
      code.merge(link_.ask(store_, question, 1, name).value().instances.at(0).sample.value().code);
    }
    gate_.loaded.run({code});
  }

  [[nodiscard]] std::string show_context(const std::vector<Term>& types) const {
    std::vector<std::string> entries;
    for (std::size_t i = 0; i < types.size(); ++i)
      entries.push_back(numbered_variable(i) + " : " +
                        show(calculus_.type_grammar(), types[i]).text);
    return entries.empty() ? "empty" : listing(entries);
  }

  [[nodiscard]] std::string terms_tried() const {
    if (open_ == 0) return counted(seen_.size(), "closed term");
    return counted(seen_.size(), "term") + ", " + std::to_string(open_) + " of them open";
  }

  void report(const Compared& example) {
    const LoadedProject& loaded = gate_.loaded;
    const Definition& own = link_.definition;
    const std::string often = counted(counts_[example.outcome], "instance");
    const auto about = [&](Explanation& said) -> Explanation& {
      said.add("such as", show(link_.judgment, example.question.terms));
      const bool is_open = example.question.terms[0].has_free_variable();
      if (is_open && link_.context) said.add("context", show_context(example.question.context));
      return said;
    };
    if (example.outcome == Sides::unknown) {
      about(leave_undecided(
                gate_.report, loaded.location_of(own), "judgment", own.name, "limit",
                "certcheck could not decide whether it holds, so it was not compared in full"))
          .add("because", wrapped(example.obstacle));
    } else if (example.outcome == Sides::only_agda) {
      confirm({example});
      const Definition& culprit =
          example.constructors.empty() ? own : *most_suspect(example.constructors, constructors_);
      about(reject(gate_.report, loaded.location_of(culprit), "judgment", culprit.name,
                   "extra-derivation",
                   own.short_name() + " has " + often + " that " + calculus_.name +
                       " does not derive"))
          .add("yours", declared_type(loaded, culprit));
    } else {
      about(reject(gate_.report, loaded.location_of(own), "judgment", own.name,
                   "missing-derivation",
                   "it lacks " + often + " that " + calculus_.name + " derives"))
          .add("look at", (link_.positions.size() == 1 && link_.judgment.rules.empty()
                               ? "its case for "
                               : "what stands for the rule ") +
                              most_suspect(example.rules, rules_));
    }
  }

  void note_rules_stepped() {
    for (const Rule& rule : calculus_.rules) {
      const auto used = rules_.find(rule.name);
      if (used != rules_.end() && used->second.agreed > 0) gate_.stepped.insert(&rule);
    }
  }

  void report_agreement() {
    const Definition& own = link_.definition;
    std::vector<std::string> unused;
    for (const Definition* constructor : own.constructors) {
      if (!constructors_.contains(constructor)) unused.push_back(constructor->short_name());
    }
    const Location location = gate_.loaded.location_of(own);
    if (witnesses_.empty() || !unused.empty()) {
      leave_undecided(gate_.report, location, "judgment", own.name, "unexercised",
                      unused.empty()
                          ? "it holds of no generated term"
                          : "no generated term has a derivation with " + listing(unused));
      return;
    }
    confirm(witnesses_);
    if (pair_.specification.kind == CalculusMap::Link::Kind::step) note_rules_stepped();
    Explanation& said = pass(gate_.report, location, "judgment", own.name,
                             "agrees with " + link_.judgment.name + " on " + terms_tried() +
                                 ": both derive " + counted(counts_[Sides::both], "instance") +
                                 ", of which Agda confirms " + std::to_string(witnesses_.size()) +
                                 ", and both refuse " + std::to_string(counts_[Sides::neither]));
    if (const std::size_t open = counts_[Sides::unanswered_by_the_calculus]; open > 0)
      said.add("not compared", counted(open, "term") + ", on which " + calculus_.name +
                                   " reached a limit or had no clause");
  }

  void record() {
    Ledger& ledger = gate_.ledger();
    const std::string name = written_name(link_.definition);
    const std::string judgment = row_name(calculus_, link_.judgment);
    const Ledger::Subject subject =
        link_.definition.gives_a_type() ? Ledger::Subject::relation : Ledger::Subject::function;
    if (counts_[Sides::unknown] > 0 || counts_[Sides::both] == 0) {
      ledger.explain(subject, name, "its comparison was left undecided");
      ledger.explain(Ledger::Subject::judgment, judgment, "its comparison was left undecided");
      return;
    }
    const auto compared_with = [&](const std::string& other) {
      return Evidence{Evidence::Kind::compared, "with " + other + " on " + terms_tried(),
                      seen_.size()};
    };
    ledger.add(subject, name, compared_with(judgment));
    ledger.add(Ledger::Subject::judgment, judgment, compared_with(name));
    const std::vector<const Definition*> used = in_order(constructors_);
    note_parts(ledger, {used.begin(), used.end()}, link_.definition.short_name());
    note_premises(ledger, calculus_, link_.judgment);
  }

  Gate& gate_;
  const Calculus& calculus_;
  const JudgmentLink& link_;
  Store store_;
  std::uint64_t seed_;
  JudgmentSource source_;
  JudgmentPair pair_;
  std::unordered_set<std::string> seen_;
  std::size_t open_ = 0;
  std::map<Sides, std::size_t> counts_;
  std::map<Sides, Compared> examples_;
  std::vector<Compared> witnesses_;
  std::map<const Definition*, Blame> constructors_;
  std::map<std::string, Blame> rules_;
};

}  // namespace

void check_judgments(Gate& gate) {
  const LoadedProject& loaded = gate.loaded;
  for (const CalculusMap& map : gate.project.calculi) {
    if (map.judgments.empty()) continue;
    gate.progress.phase("comparing judgments");
    const std::size_t failures = failures_in(gate.report);
    const Formalization with_types =
        resolve_types(loaded.formalization, map, loaded.reflected, gate.report);
    if (failures_in(gate.report) > failures) continue;
    for (const CalculusMap::Link& stated : map.judgments) {
      const Yaml& name = stated.definition;
      std::optional<JudgmentLink> link;
      try {
        const Definition* definition = loaded.definition(name.text());
        if (definition == nullptr)
          throw Obstacle("the formalization has not exactly one public definition of this name");
        link.emplace(with_types, *definition, *stated.judgment);
      } catch (const Obstacle& obstacle) {
        reject(gate.report, location_of(name), "map", name.string(), "unresolved", obstacle.what());
      }
      if (!link) continue;
      in_isolation(loaded.modules(), {location_of(name), "judgment", name.string()}, gate.report,
                   [&] { JudgmentCheck(gate, map, stated, link.value()).run(); });
    }
  }
}

}  // namespace certcheck::agda
