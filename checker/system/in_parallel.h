// Work on every core.
#pragma once

#include <cstddef>
#include <functional>

namespace certcheck {

// Those that this process may use, which in a container are often fewer than the machine's.
std::size_t usable_cores();

// Calls `work` once for each number below `count`. An exception in any thread is passed on.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work,
                 std::size_t threads = usable_cores());

}  // namespace certcheck
