#include "search/hunt.h"

#include <algorithm>
#include <unordered_set>

#include "report/results.h"
#include "search/random_terms.h"
#include "search/shrink.h"

namespace certcheck {
namespace {

// A term that diverges must cost little, since thousands do.
constexpr std::uint64_t kLargestTermInATrial = 3000;
constexpr std::uint64_t kFuelInATrial = 300'000;
constexpr std::size_t kFruitlessDraws = 20'000;  // in a row, before the space counts as used up
constexpr std::size_t kListedPerTerm = 20;       // most small terms are ill-typed
constexpr std::size_t kTermsBetweenProgress = 256;

class Hunter {
 public:
  Hunter(const Conjecture& conjecture, const HuntOptions& options, const Library& library,
         const Limits& limits, const std::function<void(const Hunt&)>& on_progress)
      : conjecture_(conjecture),
        options_(options),
        library_(library),
        limits_(limits),
        trial_limits_(limits),
        on_progress_(on_progress),
        values_(options.space) {
    trial_limits_.term_size = std::min(limits.term_size, kLargestTermInATrial);
    trial_limits_.fuel = std::min(limits.fuel, kFuelInATrial);
    values_.classes = options.value_classes;
  }

  Hunt run() {
    for (std::size_t size = 1; size <= options_.exhaustive_size && list(size); ++size)
      hunt_.exhausted_size = size;
    draw();
    return hunt_;
  }

 private:
  [[nodiscard]] bool found() const { return !hunt_.certificate.empty(); }
  [[nodiscard]] bool has_values() const {
    return conjecture_.sort == Conjecture::Sort::commutation;
  }

  // A term and its value share the size.
  bool list(std::size_t size) {
    Store store(limits_);
    const auto offer = [&](Term term, Term value) {
      if (options_.space.contains(store, term) && (!value || values_.contains(store, value)))
        attempt(term, value);
      return !found() && hunt_.tried < options_.terms / 2 &&
             ++listed_ < options_.terms * kListedPerTerm;
    };
    const TermSpace& space = options_.space;
    try {
      if (!has_values())
        return enumerate(store, space, space.classes, {}, size,
                         [&](Term term) { return offer(term, {}); });
      for (std::size_t part = 1; part < size; ++part) {
        const auto with_values = [&](Term term) {
          return enumerate(store, values_, values_.classes, {}, size - part,
                           [&](Term value) { return offer(term, value); });
        };
        if (!enumerate(store, space, space.classes, {}, part, with_values)) return false;
      }
      return true;
    } catch (const LimitReached&) {
      return false;
    }
  }

  void draw() {
    RandomTerms terms(options_.space, options_.seed);
    RandomTerms values(has_values() ? values_ : options_.space, options_.seed + 1);
    for (std::size_t fruitless = 0;
         !found() && hunt_.tried < options_.terms && fruitless < kFruitlessDraws;) {
      const std::size_t before = hunt_.tried;
      try {
        Store store(trial_limits_);
        const Term term = terms.next(store, 1 + terms.below(options_.random_size));
        const Term value = has_values()
                               ? values.next(store, 1 + values.below(options_.random_size / 2 + 1))
                               : Term();
        if (term && (value || !has_values())) attempt(term, value);
      } catch (const LimitReached&) {
        // The draw is no term that could be tried.
      }
      fruitless = hunt_.tried == before ? fruitless + 1 : 0;
    }
  }

  [[nodiscard]] std::string describe(Term term, Term value, bool notation) const {
    const Grammar& grammar = conjecture_.calculus->grammar;
    const auto text = [&](Term part) {
      return notation ? show(grammar, part, {.shorten = false}).text : to_sexp(grammar, part);
    };
    return text(term) +
           (value ? "  with  " + text(value) + "  for " + std::string(kSubstituted) : "");
  }

  Trial trial(Term term, Term value, RuleCounts& fired) const {
    Store store(trial_limits_);
    try {
      return try_conjecture(store, conjecture_, store.adopt(term),
                            value ? store.adopt(value) : Term(), fired);
    } catch (const LimitReached&) {
      return {Trial::Outcome::undecided};
    }
  }

  // The kernel has the last word.
  bool confirm(const Trial& failed) {
    return failed.outcome == Trial::Outcome::fails &&
           std::ranges::any_of(failed.certificates, [&](const std::string& certificate) {
             Report report = check_source({"<counterexample>", certificate}, library_, limits_);
             if (report.verdict() != Verdict::verified) return false;
             hunt_.report = std::move(report);
             hunt_.certificate = certificate;
             return true;
           });
  }

  void attempt(Term term, Term value) {
    if (!seen_.insert(std::hash<std::string>{}(describe(term, value, false))).second) return;
    const Trial result = trial(term, value, hunt_.fired);
    if (result.outcome == Trial::Outcome::inapplicable) {
      ++hunt_.inapplicable;
      return;
    }
    ++hunt_.tried;
    if (confirm(result)) {
      make_small(term, value);
    } else if (result.outcome != Trial::Outcome::holds) {
      ++hunt_.undecided;
    }
    if (on_progress_ && hunt_.tried % kTermsBetweenProgress == 0) on_progress_(hunt_);
  }

  // Each term that is kept has just been confirmed, so the last certificate is the smallest's.
  void make_small(Term term, Term value) {
    Store store({});
    RuleCounts ignored;
    term = store.adopt(term);
    if (value) value = store.adopt(value);
    term = shrink(store, options_.space, term,
                  [&](Term smaller) { return confirm(trial(smaller, value, ignored)); });
    if (value)
      value = shrink(store, values_, value,
                     [&](Term smaller) { return confirm(trial(term, smaller, ignored)); });
    hunt_.counterexample = describe(term, value, true);
  }

  const Conjecture& conjecture_;
  const HuntOptions& options_;
  const Library& library_;
  const Limits& limits_;
  Limits trial_limits_;
  const std::function<void(const Hunt&)>& on_progress_;
  TermSpace values_;
  Hunt hunt_;
  std::unordered_set<std::size_t> seen_;
  std::size_t listed_ = 0;
};

}  // namespace

Hunt hunt(const Conjecture& conjecture, const HuntOptions& options, const Library& library,
          const Limits& limits, const std::function<void(const Hunt&)>& on_progress) {
  return Hunter(conjecture, options, library, limits, on_progress).run();
}

}  // namespace certcheck
