// Measures certcheck against the floor: yaml-cpp's event parser reading the same file and doing
// nothing. Both run as processes, in turn, and the best run counts. See docs/performance.md.
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <functional>
#include <stdexcept>

#include "inputs.h"
#include "system/files.h"

namespace certcheck::bench {
namespace {

struct Idle : YAML::EventHandler {
  using Mark = const YAML::Mark&;
  using Text = const std::string&;
  void OnDocumentStart(Mark /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnNull(Mark /*mark*/, YAML::anchor_t /*anchor*/) override {}
  void OnAlias(Mark /*mark*/, YAML::anchor_t /*anchor*/) override {}
  void OnScalar(Mark /*mark*/, Text /*tag*/, YAML::anchor_t /*anchor*/, Text /*value*/) override {}
  void OnSequenceStart(Mark /*mark*/, Text /*tag*/, YAML::anchor_t /*anchor*/,
                       YAML::EmitterStyle::value /*style*/) override {}
  void OnSequenceEnd() override {}
  void OnMapStart(Mark /*mark*/, Text /*tag*/, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {}
  void OnMapEnd() override {}
};

constexpr double kSecondsOfEvidence = 15;

struct Cost {
  double seconds = 1e9;
  double megabytes = 0;
};

// Each piece of work has a process of its own, so that memory is measured apart.
Cost measure(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    work();
    _exit(0);
  }
  int status = 0;
  rusage usage{};
  wait4(child, &status, 0, &usage);
  if (status != 0) throw std::runtime_error("a measured run failed");
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
          static_cast<double>(usage.ru_maxrss) / 1024};
}

Cost measure(std::vector<std::string> words) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  return measure([&] {
    execv(arguments[0], arguments.data());
    _exit(1);
  });
}

void report(const std::string& program, const std::string& name, const std::string& file) {
  Cost floor;
  Cost own;
  for (int round = 0; round < 3 || round * floor.seconds < kSecondsOfEvidence; ++round) {
    floor.seconds = std::min(floor.seconds, measure({"/proc/self/exe", "--floor", file}).seconds);
    const Cost run = measure({program, file});
    own = {std::min(own.seconds, run.seconds), std::max(own.megabytes, run.megabytes)};
  }
  const double size = static_cast<double>(std::filesystem::file_size(file)) / (1U << 20U);
  fmt::print("| {} | {:.1f} MB | {:.3f} s | {:.3f} s | {:.2f} | {:.0f} of {:.0f} MB |\n", name,
             size, floor.seconds, own.seconds, own.seconds / floor.seconds, own.megabytes,
             64 + 4 * size);
  std::fflush(stdout);
}

// The two take turns, so that the machine's moods fall on both.
void report_start(const std::string& program) {
  constexpr std::size_t kRuns = 201;
  std::vector<double> version;
  std::vector<double> small;
  while (small.size() < kRuns) {
    version.push_back(measure({program, "--version"}).seconds);
    small.push_back(measure({program, "certificates/shift-reflection/trace.yaml"}).seconds);
  }
  std::ranges::sort(version);
  std::ranges::sort(small);
  fmt::print("\nA small certificate takes {:.1f} ms, {:.2f} times as long as --version.\n",
             small[kRuns / 2] * 1000, small[kRuns / 2] / version[kRuns / 2]);
}

void run_all(const std::string& program) {
  const ScratchFolder scratch;
  const std::string file = scratch.path() / "input.yaml";
  const auto row = [&](const std::string& name, const std::function<std::string()>& text) {
    measure([&] { write_file(file, text()); });
    report(program, name, file);
  };
  fmt::print(
      "| input | file | floor | certcheck | ratio | peak memory, of the budget "
      "|\n|---|---|---|---|---|---|\n");
  row("1,000,000 steps with `rule` and `at`", [] { return small_term_trace(1'000'000, false); });
  row("a tenth of that", [] { return small_term_trace(100'000, false); });
  row("100,000 steps, each with its `to`", [] { return small_term_trace(100'000, true); });
  row("100,000 steps on a term with 100,000 leaves",
      [] { return large_term_trace(100'000, 100'000); });
  row("a tenth of that, in steps and leaves", [] { return large_term_trace(10'000, 10'000); });
  std::filesystem::remove(file);  // `-o` replaces only what certcheck wrote
  measure({program, "explore", "shift-to-cps", cube_term(13), "--backward", "shift-to-kernel",
           "--claim", "isomorphism", "--strength", "lockstep", "-q", "-o", file});
  report(program, "an isomorphism of two graphs of 8,192 nodes and 53,248 edges", file);
  row("1,000,000 steps whose terms never repeat", [] { return unrepeating_trace(1'000'000); });
  row("2 steps on a term with 1,000,000 different leaves",
      [] { return large_term_trace(2, 1'000'000); });
  report_start(program);
}

}  // namespace
}  // namespace certcheck::bench

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() == 2 && words[0] == "--floor") {
    std::ifstream stream(words[1]);
    YAML::Parser parser(stream);
    certcheck::bench::Idle idle;
    while (parser.HandleNextDocument(idle)) {
    }
  } else if (words.size() == 2 && words[0] == "--trace") {
    fmt::print("{}", certcheck::bench::small_term_trace(std::stoul(words[1]), false));
  } else if (words.size() == 2 && words[0] == "--start") {
    certcheck::bench::report_start(words[1]);
  } else if (words.size() == 1) {
    certcheck::bench::run_all(words[0]);
  } else {
    throw std::runtime_error(
        "usage: bench [--start] PATH/TO/certcheck | --floor FILE | --trace STEPS");
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
