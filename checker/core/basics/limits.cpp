#include "core/basics/limits.h"

#include <string>

namespace certcheck {

LimitReached::LimitReached(const char* option, uint64_t limit)
    : std::runtime_error("reached the limit of " + std::to_string(limit) + " on " + option +
                         "; raise it with --max-" + option) {}

void reach_limit(const char* option, uint64_t limit) { throw LimitReached(option, limit); }

}  // namespace certcheck
