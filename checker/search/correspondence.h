// Chains of translations, and what may be claimed of one or two of them between graphs.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>
#include "core/claims/claim.h"

namespace certcheck {

// A simulation has no backward chain.
struct Correspondence {
  ClaimKind kind = ClaimKind::simulation;  // one that relates graphs
  Chain forward = {};
  Chain backward = {};
  Strength strength = Strength::weak;
};

struct ChainParameter {
  std::string key;  // the shortest that names it
  const Translation* owner;
  const Translation::Parameter* parameter;
};

// In the order of a chain's arguments.
inline std::vector<ChainParameter> parameters_of(const Chain& chain) {
  std::vector<ChainParameter> all;
  for (const auto& [owner, i] : chain.parameters())
    all.push_back({"", owner, &owner->parameters[i]});
  for (const auto& [key, position] : chain.positions()) {
    if (all[position].key.empty() || key.size() < all[position].key.size()) all[position].key = key;
  }
  return all;
}

}  // namespace certcheck
