#include "core/basics/deep_recursion.h"

#include <pthread.h>

#include <exception>

#include "core/basics/limits.h"

namespace certcheck {
namespace {

constexpr std::uintptr_t kNewStack = 32U << 20U;
// For the frames between two calls of `deeper`, and for what they call.
constexpr std::uintptr_t kReserve = 4U << 20U;

struct Job {
  FunctionRef<void()> work;
  std::exception_ptr thrown = nullptr;
};

void* run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  end_of_stack = here - (kNewStack - kReserve);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  return nullptr;
}

}  // namespace

// std::thread cannot choose the size of its stack.
void run_on_a_new_stack(FunctionRef<void()> work) {
  Job job{work};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kNewStack);
  pthread_t thread{};
  const int error = pthread_create(&thread, &attributes, run_job, &job);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw LimitReached("the system has no room for recursion as deep as this");
  pthread_join(thread, nullptr);
  if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace certcheck
