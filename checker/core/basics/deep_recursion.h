// A term may be deeper than a stack. So each recursion over one goes through `deeper`. When this
// thread has used up its share of stack, that waits while a new thread goes on with the work.
#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>

#include "core/basics/function_ref.h"

namespace certcheck {

// What may be used of a stack whose size we do not know.
inline constexpr std::uintptr_t kShareOfAnyStack = 1U << 20U;

// The lowest address that this thread's frames may have. It is 0 until the thread first asks.
inline thread_local std::uintptr_t end_of_stack = 0;

inline bool has_stack_left() {
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (end_of_stack == 0) end_of_stack = here - kShareOfAnyStack;
  return here > end_of_stack;
}

// Throws what the work throws, or LimitReached if the system has no thread to give.
void run_on_a_new_stack(FunctionRef<void()> work);

// Out of line, so that the frames of the recursion stay small.
template <class Result>
[[gnu::noinline]] Result on_a_new_stack(FunctionRef<Result()> work) {
  if constexpr (std::is_void_v<Result>) {
    run_on_a_new_stack(work);
  } else {
    std::optional<Result> result;
    run_on_a_new_stack([&] { result.emplace(work()); });
    return std::move(*result);
  }
}

template <class Work>
auto deeper(const Work& work) {
  if (has_stack_left()) return work();
  return on_a_new_stack<decltype(work())>(work);
}

}  // namespace certcheck
