#include "search/draws.h"

#include <algorithm>
#include <boost/container_hash/hash.hpp>

#include "search/typed_terms.h"

namespace certcheck {
namespace {

constexpr std::size_t kLargestCorpus = 4000;
constexpr std::size_t kLargestVariation = 4;  // in nodes that it must add

}  // namespace

// A shape is a node with its parent and its children, of which only the variables are told apart.
bool Corpus::note_shapes(Term term, const Constructor* parent) {
  std::size_t shape = 0;
  boost::hash_combine(shape, parent != nullptr ? parent->name : "");
  bool is_new = false;
  bool has_a_variable = false;
  for (std::size_t i = 0; i < term.arity(); ++i) {
    const Term child = term.child(i);
    has_a_variable = has_a_variable || child.kind() == Kind::bound;
    boost::hash_combine(shape, child.kind() == Kind::bound ? std::min<std::size_t>(child.index(), 1) : 2 + child.arity());
    is_new = note_shapes(child, term.constructor()) || is_new;
  }
  if (!has_a_variable) return is_new;
  boost::hash_combine(shape, term.constructor()->name);
  return shapes_.insert(shape).second || is_new;
}

void Corpus::consider(Term term, const RuleCounts& fired) {
  if (terms_.size() == kLargestCorpus) return;
  RuleCounts combination = fired;
  for (auto& entry : combination) entry.second = std::min<std::size_t>(entry.second, 2);
  store_.refuel();
  const bool has_a_new_shape = note_shapes(term);
  if (combinations_.insert(std::move(combination)).second || has_a_new_shape) terms_.push_back(store_.adopt(term));
}

Draws::Draws(const TermSpace& space, const TermSpace* values, const Corpus& corpus, std::uint64_t seed)
    : space_(space), corpus_(corpus), dice_(seed), terms_(space, ~seed) {
  if (values != nullptr) values_.emplace(*values, ~seed + 1);
}

Specimen Draws::next(Store& store, std::size_t most) {
  return {next_term(store, most), values_ ? values_->next(store, 1 + dice_.below(most / 2 + 1)) : Term()};
}

Term Draws::next_term(Store& store, std::size_t most) {
  const std::size_t size = 1 + dice_.below(most) + (space_.typed ? dice_.below(most / 2 + 1) : 0);
  const Term by_rules = space_.typed && space_.calculus->types ? typed_term(store, space_, dice_, size) : Term();
  // Rules that do not run well backwards give small terms, or none.
  if (by_rules && by_rules.size() >= size / 2) return by_rules;
  if (const Term varied = space_.typed && !dice_.one_in(4) ? variation(store, most) : Term()) return varied;
  return by_rules ? terms_.enlarge(store, by_rules, size) : terms_.next(store, size);
}

Term Draws::variation(Store& store, std::size_t most) {
  if (corpus_.terms().empty()) return {};
  const Term earlier = std::min({dice_.among(corpus_.terms()), dice_.among(corpus_.terms())},
                                [](Term a, Term b) { return a.size() < b.size(); });
  if (earlier.size() > 2 * most) return {};
  store.refuel();
  return terms_.enlarge(store, store.adopt(earlier), earlier.size() + 1 + dice_.below(kLargestVariation));
}

}  // namespace certcheck
