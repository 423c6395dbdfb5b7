#include "system/in_parallel.h"

#include <atomic>
#include <latch>
#include <thread>

#include "support/support.h"

namespace certcheck::test {
namespace {

TEST(InParallel, DoesEachPieceOnce) {
  for (const std::size_t threads : {1, 2, 9}) {
    std::vector<std::atomic<int>> times(1000);
    in_parallel(
        times.size(), [&](std::size_t i) { ++times[i]; }, threads);
    EXPECT_EQ(std::vector<int>(times.begin(), times.end()), std::vector(1000, 1)) << threads;
  }
  in_parallel(0, [](std::size_t) { ADD_FAILURE(); });
}

TEST(InParallel, PassesOnAnExceptionOfEitherThread) {
  for (const bool in_the_caller : {true, false}) {
    std::latch both_at_work(2);
    const auto work = [&, caller = std::this_thread::get_id()](std::size_t) {
      both_at_work.arrive_and_wait();
      if ((std::this_thread::get_id() == caller) == in_the_caller) throw LimitReached("planted");
    };
    EXPECT_THAT([&] { in_parallel(2, work, 2); },
                testing::ThrowsMessage<LimitReached>(HasSubstr("planted")));
  }
}

TEST(InParallel, LeavesAHelperFreeToUseEveryCore) {
  std::latch both_at_work(2);
  std::array<std::size_t, 2> cores{};
  const auto work = [&](std::size_t i) {
    both_at_work.arrive_and_wait();
    cores.at(i) = usable_cores();
  };
  in_parallel(2, work, 2);
  EXPECT_THAT(cores, testing::Each(usable_cores()));
}

}  // namespace
}  // namespace certcheck::test
