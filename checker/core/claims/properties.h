// What a complete graph may be claimed to be. Termination and confluence are read off its strongly
// connected components, which Boost.Graph finds.
#pragma once

#include <array>
#include <string_view>

#include "core/claims/reduction_graph.h"

namespace certcheck {

enum class Property { deterministic, terminating, confluent, progress };
inline constexpr std::array<std::string_view, 4> kPropertyNames{"deterministic", "terminating",
                                                                "confluent", "progress"};

// A vertex where the property fails, and then others that show it. Empty if it holds.
Vertices violation(Store& store, const ReductionGraph& graph, Property property);

}  // namespace certcheck
