// Every bound on what an input may cost. Reaching one makes a verdict `undecided`.
#pragma once

#include <pthread.h>

#include <cstdint>
#include <future>
#include <stdexcept>
#include <string>

namespace certcheck {

struct Limits {
  uint64_t file_size = 500'000'000;       // bytes
  uint64_t nesting = 64;                  // YAML collections inside one another
  uint64_t alias_expansion = 50'000'000;  // bytes that aliases add to a file
  uint64_t term_size = 10'000'000;        // nodes of one term, written out
  uint64_t term_depth = 2'000'000;
  uint64_t stored_nodes = 5'000'000;  // distinct subterms alive in one claim
  uint64_t graph_size = 5'000'000;    // nodes and edges of one graph
  uint64_t fuel = 30'000'000;         // work for one step, translation or typing
  uint64_t premise_depth = 500;       // steps that are premises of steps
  uint64_t agda_seconds = 1'800;      // one run of Agda
};

struct LimitReached : std::runtime_error {
  using std::runtime_error::runtime_error;  // for a limit that no option raises
  [[gnu::cold]] LimitReached(const char* option, uint64_t value)
      : std::runtime_error("reached the limit of " + std::to_string(value) + " on " + option +
                           "; raise it with --max-" + option) {}
};

inline void require_within(uint64_t used, uint64_t limit, const char* option) {
  if (used > limit) throw LimitReached(option, limit);
}

// A term may be deeper than a stack. So each recursion over one goes through `deeper`, which waits
// for a new thread to go on when this one has used up its share.
inline constexpr size_t kNewStack = 32U << 20U, kShareOfAnyStack = 1U << 20U;

// A thread's first call sets how much further it may go.
inline bool has_stack_left(size_t share = kShareOfAnyStack) {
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
