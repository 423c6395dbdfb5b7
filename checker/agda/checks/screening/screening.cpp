#include "agda/checks/screening/screening.h"

#include <algorithm>

#include "agda/lock/encoding.h"
#include "agda/mapping/relations.h"
#include "search/shrink.h"
#include "system/in_parallel.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kFewestTerms =
    600;  // with fewer, some rule or position is likely to be missed
constexpr std::size_t kMostBatchesAtOnce = 40;
constexpr std::size_t kDrawsForATerm = 8;
constexpr std::size_t kDrawsForCoverage = 8'000;
// A search that gives up is slow, and one verdict of `undecided` is as good as many.
constexpr std::size_t kMostUndecided = 20;

std::size_t undecided_in(const Examination& examination) {
  return std::ranges::count(examination.faults, Fault::Sort::unknown, &Fault::sort) > 0 ? 1 : 0;
}

// An example that says more goes before a smaller one.
std::pair<bool, std::uint32_t> rank_of(const Fault& fault) {
  return {fault.detail.empty(), fault.term.size()};
}

}  // namespace

struct Screening::Batch {
  Store store;
  std::vector<Term> terms = {};
  std::vector<std::size_t> hashes = {};
  std::vector<Examination> examinations = {};
};

Screening::Screening(const LoadedProject& loaded, const CalculusMap& map, std::size_t terms,
                     std::uint64_t seed)
    : map(map), loaded_(loaded), source_(loaded.formalization, map, seed), store_(loaded.limits) {
  terms = std::max(terms, kFewestTerms);
  const auto is_hopeless = [&] {
    return std::ranges::any_of(mistakes, [](const auto& entry) {
      return entry.second.example.sort == Fault::Sort::unknown &&
             entry.second.terms >= kMostUndecided;
    });
  };
  while (!is_hopeless()) {
    const std::size_t draws = batches_ * TermSource::kBatchSize;
    const bool wants_more = screened < terms && draws < kDrawsForATerm * terms;
    if (!wants_more && (draws >= kDrawsForCoverage || has_findings() || !lacks_a_comparison()))
      break;
    const std::size_t lacking = wants_more ? terms - screened : kFewestTerms;
    run_round(std::clamp<std::size_t>(lacking / TermSource::kBatchSize, 4,
                                      batches_ == 0 ? 4 : kMostBatchesAtOnce));
    loaded.progress.count(std::min(screened, terms), terms, "terms of " + map.calculus->name);
  }
  for (auto& [key, mistake] : mistakes) shrink_example(mistake);
}

bool Screening::has_findings() const { return mistakes.size() > (has_given_up_on_types() ? 1 : 0); }

bool Screening::has_given_up_on_types() const {
  return mistakes.contains(Fault{Fault::Sort::untyped}.key());
}

bool Screening::lacks_a_comparison() const {
  const Formalization& formalization = loaded_.formalization;
  return std::ranges::any_of(formalization.relations, [&](const Relation& relation) {
    return relation.calculus == map.calculus && relation.kind <= Relation::Kind::part &&
           !relation.waived &&
           std::ranges::any_of(relation.datatype->constructors, [&](const Definition* constructor) {
             return !compared.contains(constructor) &&
                    !lists(map.waived_constructors, *constructor) &&
                    !formalization.excluded.contains(constructor) &&
                    !only_chains(formalization, *constructor);
           });
  });
}

void Screening::run_round(std::size_t batches) {
  std::deque<Batch> round;
  while (round.size() < batches) round.push_back({Store(loaded_.limits)});
  in_parallel(batches, [&](std::size_t i) {
    round[i].terms = source_.batch(round[i].store, batches_ + i);
    for (const Term term : round[i].terms)
      round[i].hashes.push_back(std::hash<std::string>()(fingerprint(term)));
  });
  batches_ += batches;
  for (Batch& batch : round) {
    std::size_t i = 0;
    std::erase_if(batch.terms, [&](Term) { return !seen_.insert(batch.hashes[i++]).second; });
  }
  in_parallel(batches, [&](std::size_t i) {
    Batch& batch = round[i];
    bool compares_types = !has_given_up_on_types();
    for (std::size_t undecided = 0;
         batch.examinations.size() < batch.terms.size() && undecided < kMostUndecided / 2;) {
      const Term term = batch.terms[batch.examinations.size()];
      Examiner examiner(loaded_, map, batch.store, term);
      examiner.compares_types = compares_types;
      const Examination& examination = batch.examinations.emplace_back(examiner.run());
      undecided += undecided_in(examination);
      if (std::ranges::count(examination.faults, Fault::Sort::untyped, &Fault::sort) > 0)
        compares_types = false;
    }
  });
  for (Batch& batch : round) {
    for (std::size_t i = 0; i < batch.examinations.size(); ++i)
      take(batch.terms[i], std::move(batch.examinations[i]));
  }
}

void Screening::take(Term term, Examination examination) {
  store_.refuel();
  for (Fault& fault : examination.faults) take(std::move(fault));
  for (const Definition* constructor : examination.constructors) ++typed[constructor];
  typings += examination.constructors.empty() ? 0U : 1U;
  for (const Relation* relation : examination.relations) ++terms_of[relation];
  if (!examination.written && !examination.ill_typed && examination.faults.empty()) {
    ++unwritten;
    if (term.size() < unwritten_size_) smallest_unwritten = show(map.calculus->grammar, term).text;
    unwritten_size_ = std::min<std::size_t>(unwritten_size_, term.size());
  }
  if (!examination.written) return;
  ++screened;
  open += term.has_free_variable() ? 1U : 0U;
  largest = std::max<std::size_t>(largest, term.size());
  for (const Rule* rule : examination.rules) ++compared[rule];
  for (const std::size_t number : examination.images) ++images[number];
  for (Witness& witness : examination.witnesses) {
    derivations += witness.relation != nullptr ? 1U : 0U;
    ++serial_;
    std::ranges::sort(witness.features);
    witness.features.erase(std::unique(witness.features.begin(), witness.features.end()),
                           witness.features.end());
    for (const Feature& feature : witness.features) {
      ++compared[feature.first];
      const auto known = best_.find(feature);
      if (known == best_.end() || term.size() < known->second.term.size())
        best_.insert_or_assign(feature, Best{store_.adopt(term), witness, serial_});
    }
  }
}

void Screening::take(Fault fault) {
  const auto [entry, is_new] =
      mistakes.try_emplace(fault.key(), Mistake{fault, 0, false, fault.siblings});
  Mistake& mistake = entry->second;
  ++mistake.terms;
  mistake.on_closed_terms = mistake.on_closed_terms || !fault.term.has_free_variable();
  for (std::size_t i = 0; i < fault.siblings.size(); ++i) mistake.siblings[i] &= fault.siblings[i];
  if (fault.step.rule != nullptr) mistake.rules.insert(fault.step.rule);
  if (fault.relation != nullptr) mistake.relations.insert(fault.relation);
  for (const Definition* suspect : fault.suspects) ++mistake.suspected[suspect];
  if (!is_new && rank_of(mistake.example) <= rank_of(fault)) return;
  for (Term* term : {&fault.term, &fault.step.to, &fault.found}) {
    if (*term) *term = store_.adopt(*term);
  }
  mistake.example = std::move(fault);
}

void Screening::shrink_example(Mistake& mistake) {
  const auto recurrence = [&](Term term, bool explained) -> std::optional<Fault> {
    for (Fault& fault : Examiner(loaded_, map, store_, term, explained).run().faults) {
      if (fault.key() == mistake.example.key() &&
          rank_of(fault).first <= rank_of(mistake.example).first)
        return std::move(fault);
    }
    return std::nullopt;
  };
  Term term = mistake.example.term;
  if (mistake.example.sort != Fault::Sort::unknown && mistake.example.sort != Fault::Sort::untyped)
    term = shrink(store_, source_.space(), term,
                  [&](Term smaller) { return recurrence(smaller, false).has_value(); });
  mistake.example = recurrence(term, true).value_or(mistake.example);
}

std::vector<Sample> Screening::samples(std::size_t first_number) {
  std::vector<Sample> made;
  const auto add = [&](Term term, const Witness& witness) {
    made.push_back(Examiner(loaded_, map, store_, term)
                       .sample(witness, "generated" + std::to_string(first_number + made.size())));
  };
  // A larger witness often has the features of the smaller ones too. A term's features are its own.
  std::map<std::pair<std::uint32_t, std::size_t>, std::pair<const Best*, std::vector<Feature>>,
           std::greater<>>
      chosen;
  for (const auto& [feature, best] : best_) {
    auto& [own, features] = chosen[{best.term.size(), best.serial}];
    own = &best;
    features.push_back(feature);
  }
  std::set<Feature> covered;
  for (const auto& [rank, candidate] : chosen) {
    const auto& [best, features] = candidate;
    if (std::ranges::all_of(features,
                            [&](const Feature& feature) { return covered.contains(feature); }))
      continue;
    covered.insert(best->witness.features.begin(), best->witness.features.end());
    add(best->term, best->witness);
  }
  for (auto& [key, mistake] : mistakes) {
    const Fault& fault = mistake.example;
    if (fault.witness.relation == nullptr && fault.sort != Fault::Sort::wrong_image &&
        fault.sort != Fault::Sort::wide_term)
      continue;
    add(fault.term, {fault.datatype, fault.witness.relation, fault.witness.number});
    made.back().shows_a_mistake = fault.sort != Fault::Sort::wrong_image;
    mistake.sample = made.back().name;
  }
  confirmed = made.size();
  return made;
}

}  // namespace certcheck::agda
