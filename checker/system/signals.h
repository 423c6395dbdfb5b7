// Putting off an interrupt until there is nothing left to clean up.
#pragma once

#include <csignal>
#include <exception>

namespace certcheck {

// While one exists, SIGINT, SIGTERM and SIGHUP wait. They take effect when the last one goes.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

  static bool one_is_waiting() {
    sigset_t waiting;
    sigpending(&waiting);
    return sigismember(&waiting, SIGINT) == 1 || sigismember(&waiting, SIGTERM) == 1 ||
           sigismember(&waiting, SIGHUP) == 1;
  }

 private:
  sigset_t before_{};
};

// Unwinds the stack up to the outermost HeldSignals, where the signal then ends the program.
struct Interrupted : std::exception {};

}  // namespace certcheck
