// Included first in a build whose core has every mutant behind a switch. MUTANT chooses one. With
// MUTANTS_REACHED, the numbers of those that the run has passed are appended to that file.
#pragma once

#include <cstdio>
#include <cstdlib>

namespace certcheck::bench {

inline constexpr int kMostMutants = 4000;

struct Mutation {
  ~Mutation() {
    const char* path = std::getenv("MUTANTS_REACHED");
    std::FILE* file = path != nullptr ? std::fopen(path, "a") : nullptr;
    if (file == nullptr) return;
    for (int number = 0; number < kMostMutants; ++number) {
      if (reached[number]) std::fprintf(file, "%d\n", number);
    }
    std::fclose(file);
  }

  int chosen = std::getenv("MUTANT") != nullptr ? std::atoi(std::getenv("MUTANT")) : 0;
  bool reached[kMostMutants] = {};
};
inline Mutation mutation;

inline bool is_on(int number) {
  mutation.reached[number] = true;
  return number == mutation.chosen;
}

}  // namespace certcheck::bench
