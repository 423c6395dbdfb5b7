#include "core/judgments/effects.h"

namespace certcheck {
namespace {

// Beyond these, comparing would cost more than it saves.
constexpr size_t kMostChangesCompared = 16;
constexpr size_t kMostEffectsKept = 16;

}  // namespace

bool Effects::has_been_tried(Goals& goals, const Agenda::Mark& before) {
  std::optional<Effect> effect = effect_since(goals, before);
  if (!effect) return false;
  if (is_among(*effect, tried_)) return true;
  if (tried_.size() < kMostEffectsKept) tried_.push_back(std::move(*effect));
  return false;
}

// Nothing if the way has left anything open.
std::optional<Effects::Effect> Effects::effect_since(Goals& goals, const Agenda::Mark& before) {
  Unifier& unifier = goals.unifier();
  const std::span<const Unifier::Change> changes =
      unifier.changes().subspan(before.unifier.changes);
  if (changes.size() > kMostChangesCompared) return std::nullopt;
  if (!goals.agenda().waiting_since(before).empty()) return std::nullopt;
  Effect effect;
  for (const Unifier::Change& change : changes) {
    const bool is_the_ways_own = change.cell >= before.unifier.cells;
    if (is_the_ways_own) continue;
    if (unifier.first_unknown(change.cell) != kNoCell) return std::nullopt;
    effect[change.cell] = unifier.to_term(change.cell);
  }
  return effect;
}

}  // namespace certcheck
