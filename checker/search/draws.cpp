#include "search/draws.h"

#include <algorithm>
#include <boost/container_hash/hash.hpp>

#include "search/typed_terms.h"

namespace certcheck {
namespace {

constexpr std::size_t kLargestCorpus = 4000;
constexpr std::size_t kLargestVariation = 6;  // in nodes that it must add

}  // namespace

// A shape is a node with its parent and its children, of which only the variables are told apart.
void Corpus::note_shapes(Term part, const Constructor* parent, Term whole) {
  std::size_t shape = 0;
  bool has_a_variable = false;
  for (std::size_t i = 0; i < part.arity(); ++i) {
    const Term child = part.child(i);
    has_a_variable = has_a_variable || child.kind() == Kind::bound;
    boost::hash_combine(shape, child.kind() == Kind::bound ? std::min<std::size_t>(child.index(), 1)
                                                           : 2 + child.arity());
    note_shapes(child, part.constructor(), whole);
  }
  if (!has_a_variable) return;
  boost::hash_combine(shape, part.constructor()->name);
  boost::hash_combine(shape, parent != nullptr ? parent->name : "");
  note(shape, whole);
}

void Corpus::note(std::size_t feature, Term term) {
  const auto known = places_.find(feature);
  if (known != places_.end()) {
    if (term.size() < terms_[known->second].size()) terms_[known->second] = store_.adopt(term);
  } else if (terms_.size() < kLargestCorpus) {
    places_.emplace(feature, terms_.size());
    terms_.insert(terms_.end(), 2, store_.adopt(term));
  }
}

void Corpus::consider(Term term, const RuleCounts& fired) {
  store_.refuel();
  std::size_t combination = 0;  // a sum, since the order of the rules is that of their addresses
  for (const auto& [rule, count] : fired)
    combination += std::hash<std::string>()(rule->name) * std::min<std::size_t>(count, 2);
  note(combination, term);
  note_shapes(term, nullptr, term);
}

Draws::Draws(const TermSpace& space, const TermSpace* values, const Corpus& corpus,
             std::uint64_t seed)
    : space_(space), corpus_(corpus), dice_(seed), terms_(space, ~seed) {
  if (values != nullptr) values_.emplace(*values, ~seed + 1);
}

Specimen Draws::next(Store& store, std::size_t most) {
  return {next_term(store, most),
          values_ ? values_->next(store, 1 + dice_.below(most / 2 + 1)) : Term()};
}

Term Draws::next_term(Store& store, std::size_t most) {
  const std::size_t size = 1 + dice_.below(most) + (space_.typed ? dice_.below(most / 2 + 1) : 0);
  const Term by_rules =
      space_.typed && space_.calculus->types ? typed_term(store, space_, dice_, size) : Term();
  // Rules that do not run well backwards give small terms, or none.
  if (by_rules && by_rules.size() >= size / 2 && !dice_.one_in(4)) return by_rules;
  if (const Term varied = space_.typed && !dice_.one_in(4) ? variation(store, most) : Term())
    return varied;
  return by_rules ? terms_.enlarge(store, by_rules, size) : terms_.next(store, size);
}

Term Draws::variation(Store& store, std::size_t most) {
  if (corpus_.terms().empty()) return {};
  const Term earlier = dice_.among(corpus_.terms());
  if (earlier.size() > 2 * most) return {};
  store.refuel();
  return terms_.enlarge(store, store.adopt(earlier),
                        earlier.size() + 1 + dice_.below(kLargestVariation));
}

}  // namespace certcheck
