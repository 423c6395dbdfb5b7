// Generated samples. Only the inputs come from the kernel: what is claimed of them is Agda's.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "agda/exporting/exporter.h"

namespace certcheck::agda {

struct Generated {
  std::vector<Sample> samples;
  AgdaCode code;
  std::size_t terms = 0;
};

// Shares `terms` among the calculi, and adds what it takes to use every rule in every position.
// Where a relation's steps are not the calculus's, the smallest such term is rejected in the
// report.
Generated generate_samples(const Checked& checked, Store& store, std::size_t terms,
                           std::uint64_t seed, Report& report);

// The samples of terms a little smaller than this sample's.
Generated smaller_samples(const Checked& checked, Store& store, const Sample& sample);

}  // namespace certcheck::agda
