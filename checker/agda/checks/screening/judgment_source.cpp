#include "agda/checks/screening/judgment_source.h"

#include "agda/checks/screening/judgment_comparison.h"
#include "agda/checks/screening/specification.h"
#include "search/random_terms.h"
#include "search/typed_terms.h"

namespace certcheck::agda {
namespace {

constexpr std::size_t kTermsInAJudgmentBatch = 50;
constexpr std::size_t kLargestJudged = 12;
constexpr std::size_t kLargestInStock = 5;
constexpr std::size_t kMostInStock = 7;
constexpr std::size_t kLongestContext = 3;
constexpr std::uint64_t kSeedsApart = 60;

std::vector<std::string> first_variables(std::size_t count) {
  std::vector<std::string> names;
  while (names.size() < count) names.push_back(numbered_variable(names.size()));
  return names;
}

}  // namespace

JudgmentSource::JudgmentSource(const JudgmentLink& own, const CalculusMap& map,
                               const CalculusMap::Link& link, TermSpace space, Store& store,
                               std::uint64_t seed)
    : calculus_(*map.calculus), space_(std::move(space)), seed_(seed) {
  const Judgment& judgment = *link.judgment;
  space_.classes = judgment.classes[0];
  for (std::size_t place = 0; place < judgment.grammars.size(); ++place)
    stock_.push_back(smallest(store, *judgment.grammars[place], judgment.classes[place]));
  if (own.context && calculus_.types) {
    looked_up_ = variables_looked_up(judgment);
    variable_types_ = smallest(store, calculus_.types->grammar, calculus_.types->variable_types);
  }
  if (variable_types_.empty()) looked_up_ = 0;
  // A judgment without a context is about closed terms. A class and a step are about any.
  const bool is_about_any_term = link.kind != CalculusMap::Link::Kind::judgment && !map.closed;
  const bool has_open_terms = looked_up_ != 0 || is_about_any_term;
  space_.free_variables = first_variables(has_open_terms ? kLongestContext + 1 : 0);
}

std::vector<Term> JudgmentSource::smallest(Store& store, const Grammar& grammar,
                                           ClassSet classes) const {
  const TermSpace closed{.calculus = &calculus_,
                         .without = space_.without,
                         .of_types = &grammar != &calculus_.grammar};
  std::vector<Term> found;
  for (std::size_t size = 1; size <= kLargestInStock && found.size() < kMostInStock; ++size) {
    enumerate(store, closed, classes, {}, size, [&](Term term) {
      found.push_back(term);
      return found.size() < kMostInStock;
    });
  }
  return found;
}

JudgmentSource::Batch JudgmentSource::batch(Store& store, std::size_t number) const {
  Dice dice(seed_ * kSeedsApart + number);
  Batch made;
  TermSpace any = space_;
  const bool is_open = number % 2 == 1 && !space_.free_variables.empty();
  const std::size_t assumed = is_open && looked_up_ != 0 ? number / 2 % (kLongestContext + 1) : 0;
  while (made.context.size() < assumed)
    made.context.push_back(store.adopt(dice.among(variable_types_)));
  any.free_variables = first_variables(is_open ? assumed + 1 : 0);
  TermSpace typed = any;
  typed.typed = calculus_.types && overlap(space_.classes, calculus_.types->main->classes[0]);
  typed.free_variables = first_variables(assumed);
  typed.environment = environment_for(store, made.context);

  RandomTerms of_any(any, dice.below(SIZE_MAX));
  std::optional<RandomTerms> in_the_context;
  if (assumed > 0) in_the_context.emplace(typed, dice.below(SIZE_MAX));
  const auto with_a_type = [&](std::size_t size) {
    return in_the_context ? in_the_context->next(store, size)
                          : typed_term(store, typed, dice, size);
  };
  for (std::size_t i = 0; i < kTermsInAJudgmentBatch; ++i) {
    const std::size_t size = 1 + dice.below(kLargestJudged);
    try {
      Term term = typed.typed && i % 3 != 0 ? with_a_type(size) : of_any.next(store, size);
      if (term && i % 3 == 1) term = of_any.enlarge(store, term, term.size() + 1);
      if (term && admits(term)) made.terms.push_back(term);
    } catch (const LimitReached&) {
      // The draw is no term that could be tried.
    }
  }
  return made;
}

// A context says nothing of a free variable of another class, such as a type's.
bool JudgmentSource::admits(Term term) const { return looked_up_ == 0 || admits(term, looked_up_); }

bool JudgmentSource::admits(Term term, ClassSet place) const {
  if (term.kind() == Kind::free) return (place & ~looked_up_) == 0;
  for (std::size_t i = 0; i < term.arity() && term.has_free_variable(); ++i) {
    if (!admits(term.child(i), term.constructor()->children[i].variable_class)) return false;
  }
  return true;
}

}  // namespace certcheck::agda
