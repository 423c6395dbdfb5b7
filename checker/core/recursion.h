// A term may be deeper than a stack. So each recursion over one goes through `deeper`, which waits
// for a new thread to go on when this one has used up its share.
#pragma once

#include <pthread.h>

#include <future>

#include "core/limits.h"

namespace certcheck {

inline constexpr std::size_t kNewStack = 32U << 20U, kShareOfAnyStack = 1U << 20U;

// A thread's first call sets how much further it may go.
inline bool has_stack_left(std::size_t share = kShareOfAnyStack) {
  thread_local std::uintptr_t end = 0;
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  return here > (end != 0 ? end : end = here - share);
}

[[gnu::noinline]] auto on_a_new_stack(const auto& work) {
  std::packaged_task<decltype(work())()> task(work);
  const auto start = [](void* own) -> void* {
    has_stack_left(kNewStack - 4 * kShareOfAnyStack);
    (*static_cast<decltype(task)*>(own))();
    return nullptr;
  };
  pthread_t thread{};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kNewStack);
  const bool has_started = pthread_create(&thread, &attributes, start, &task) == 0;
  pthread_attr_destroy(&attributes);
  if (!has_started) throw LimitReached("the system has no room for recursion as deep as this");
  pthread_join(thread, nullptr);
  return task.get_future().get();
}

auto deeper(const auto& work) { return has_stack_left() ? work() : on_a_new_stack(work); }

}  // namespace certcheck
